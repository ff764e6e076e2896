// Compiles a pattern for the matcher in backtracking.ts. Each instruction names the one that comes after it, so a pattern
// is compiled from its end to its start; and the other way round in a lookbehind, which reads the text backwards.
import { characterTest, type PatternNode, type PatternTree, type RepeatNode } from './pattern-tree.ts';

export type MatchOperation =
  | { readonly kind: 'accept' }
  | { readonly kind: 'take'; readonly test: (code: number) => boolean; readonly isBackward: boolean }
  | { readonly kind: 'anchor'; readonly expression: RegExp }
  /** Goes on, and comes back to `other` if that fails. */
  | { readonly kind: 'fork'; readonly other: number }
  /** Notes the position. */
  | { readonly kind: 'mark'; readonly register: number }
  /** A group has three registers: its start, its end, and the position at which it was entered. */
  | { readonly kind: 'capture'; readonly register: number }
  | { readonly kind: 'reference'; readonly register: number; readonly isBackward: boolean }
  | { readonly kind: 'lookaround'; readonly body: number; readonly isNegated: boolean }
  /** A loop has two registers: the rounds done, and the position at which this one began. */
  | { readonly kind: 'enterLoop'; readonly register: number }
  | { readonly kind: 'loop'; readonly register: number; readonly repeat: RepeatNode; readonly exit: number }
  | { readonly kind: 'beginRound'; readonly register: number; readonly groups: readonly number[] }
  | { readonly kind: 'endRound'; readonly register: number; readonly min: number };

export class MatchProgram {
  readonly operations: MatchOperation[] = [{ kind: 'accept' }];
  /** For each operation, the index of the next. */
  readonly successors: number[] = [0];
  readonly groupRegisters: ReadonlyMap<string, number>;
  readonly start: number;
  registerCount: number;

  /** The registers of the groups compiled so far. */
  private readonly compiledGroups: number[] = [];
  private readonly tests = new Map<string, (code: number) => boolean>();

  constructor(private readonly tree: PatternTree) {
    this.groupRegisters = new Map([...tree.groups.keys()].map((name, index) => [name, 3 * index]));
    this.registerCount = 3 * tree.groups.size;
    this.start = this.compile(tree.root, 0, false);
  }

  private add(operation: MatchOperation, next: number): number {
    this.successors.push(next);
    return this.operations.push(operation) - 1;
  }

  /** Gives the index of the node's first operation. */
  private compile(node: PatternNode, next: number, isBackward: boolean): number {
    const { flags } = this.tree;
    switch (node.kind) {
      case 'set':
        if (!this.tests.has(node.source)) this.tests.set(node.source, characterTest(node.source, flags));
        return this.add({ kind: 'take', test: this.tests.get(node.source)!, isBackward }, next);
      case 'anchor':
        return this.add({ kind: 'anchor', expression: new RegExp(node.source, `${flags}y`) }, next);
      case 'sequence':
        return (isBackward ? node.parts : [...node.parts].reverse()).reduce(
          (rest, part) => this.compile(part, rest, isBackward),
          next,
        );
      case 'choice':
        return node.parts
          .map((part) => this.compile(part, next, isBackward))
          .reduceRight((other, first) => this.add({ kind: 'fork', other }, first));
      case 'group': {
        const register = this.groupRegisters.get(node.name)!;
        this.compiledGroups.push(register);
        const body = this.compile(node.body, this.add({ kind: 'capture', register }, next), isBackward);
        return this.add({ kind: 'mark', register: register + 2 }, body);
      }
      case 'reference':
        return this.add({ kind: 'reference', register: this.groupRegisters.get(node.name)!, isBackward }, next);
      case 'lookaround':
        return this.add(
          { kind: 'lookaround', body: this.compile(node.body, 0, node.isBehind), isNegated: node.isNegated },
          next,
        );
      case 'repeat':
        return this.repeat(node, next, isBackward);
    }
  }

  private repeat(repeat: RepeatNode, exit: number, isBackward: boolean): number {
    const { min, max, isLazy, body } = repeat;
    // The commonest loops, such as `\w+`, need no registers.
    if (body.kind === 'set' && min <= 1 && max === Infinity && !isLazy) {
      const fork = this.add({ kind: 'fork', other: exit }, 0);
      const take = this.compile(body, fork, isBackward);
      this.successors[fork] = take;
      return min === 0 ? fork : take;
    }
    const register = this.registerCount;
    this.registerCount += 2;
    const loop = this.add({ kind: 'loop', register, repeat, exit }, 0);
    const groupsOutside = this.compiledGroups.length;
    const round = this.compile(body, this.add({ kind: 'endRound', register, min }, loop), isBackward);
    const groups = this.compiledGroups.slice(groupsOutside);
    this.successors[loop] = this.add({ kind: 'beginRound', register, groups }, round);
    return this.add({ kind: 'enterLoop', register }, loop);
  }
}
