import { limits } from './limits.ts';

export type Construct = 'expression' | 'function' | 'type' | 'typeArguments' | 'pattern' | 'tokens';

/**
 * Guards the recursive rules of the grammar. It bounds their depth, and remembers where each has failed, so that no
 * failure is worked out twice: in `[a < b, a < b, …]` every `<` would start type arguments that run to the end.
 */
export class Nesting {
  private readonly open: { construct: Construct; offset: number }[] = [];
  private readonly failures = new Set<string>();
  private furthestFailure = -1;

  hasRoom(): boolean {
    return this.open.length < limits.nesting;
  }

  /** False if the construct has already failed here. */
  enter(construct: Construct, offset: number): boolean {
    if (offset <= this.furthestFailure && this.failures.has(construct + offset)) return false;
    this.open.push({ construct, offset });
    return true;
  }

  leave(): void {
    this.open.pop();
  }

  abandon(): void {
    const { construct, offset } = this.open.pop()!;
    this.failures.add(construct + offset);
    this.furthestFailure = Math.max(this.furthestFailure, offset);
  }
}
