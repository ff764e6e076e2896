// A backtracking matcher that counts its steps, for the patterns on which the engine might never come back. It finds what
// RegExp would find. Its stack is an array, so a long text cannot overflow the call stack.
import { MatchProgram } from './match-program.ts';
import type { PatternTree } from './pattern-tree.ts';

/** From one start in the text. This is the default match limit of PCRE2. */
export const MATCH_STEP_LIMIT = 10_000_000;
/** So that a long text which is only read through does not reach the limit. */
const MATCH_STEPS_PER_CHARACTER = 20;

export class BacktrackingMatcher {
  private readonly program: MatchProgram;
  private readonly registers: Int32Array;
  /** Matches two characters that differ at most in case, if the pattern ignores that. */
  private readonly sameLetter: RegExp | undefined;
  /** Pairs: an operation and the position to resume it at, or the complement of a register and the value to restore. */
  private stack = new Int32Array(0);
  private height = 0;
  private stepsLeft = 0;
  private text = '';

  constructor(tree: PatternTree) {
    this.program = new MatchProgram(tree);
    this.registers = new Int32Array(this.program.registerCount);
    this.sameLetter = tree.flags.includes('i') ? new RegExp('^([^])\\1$', tree.flags) : undefined;
  }

  /** The start and end of the match and of its first groups, as for `regexSearch`, but in indices of the text. */
  search(text: string, from: number, atStart: boolean, atEnd: boolean, groupCount: number): number[] | undefined {
    this.text = text;
    this.registers.fill(-1);
    this.height = 0;
    try {
      for (let start = from; start <= text.length; start += text.codePointAt(start)! > 0xffff ? 2 : 1) {
        this.stepsLeft = MATCH_STEP_LIMIT + MATCH_STEPS_PER_CHARACTER * text.length;
        const end = this.run(this.program.start, start, atEnd);
        if (this.stepsLeft < 0) return [];
        if (end >= 0) return [start, end, ...this.groupBounds(groupCount)];
        if (atStart) break;
      }
      return undefined;
    } finally {
      // The matcher outlives the search, and must not hold on to its memory.
      this.text = '';
      if (this.stack.length > 0x10000) this.stack = new Int32Array(0);
    }
  }

  private groupBounds(count: number): number[] {
    const bounds: number[] = [];
    for (let group = 1; group <= count; group++) {
      const register = this.program.groupRegisters.get(`g${group}`)!;
      bounds.push(this.registers[register], this.registers[register + 1]);
    }
    return bounds;
  }

  private push(first: number, second: number): void {
    if (this.height === this.stack.length) {
      const larger = new Int32Array(2 * this.height + 256);
      larger.set(this.stack);
      this.stack = larger;
    }
    this.stack[this.height++] = first;
    this.stack[this.height++] = second;
  }

  private store(register: number, value: number): void {
    if (this.registers[register] === value) return;
    this.push(~register, this.registers[register]);
    this.registers[register] = value;
  }

  /** Gives the position after the group's text, or -1 if that does not come next. */
  private repeatGroup(register: number, position: number, isBackward: boolean): number {
    const { text, registers, sameLetter } = this;
    const wanted = text.slice(registers[register], registers[register + 1]);
    const start = isBackward ? position - wanted.length : position;
    if (start < 0 || start + wanted.length > text.length) return -1;
    if (!text.startsWith(wanted, start)) {
      if (!sameLetter) return -1;
      let index = start;
      for (const letter of wanted) {
        if (!sameLetter.test(letter + text.slice(index, (index += letter.length)))) return -1;
      }
    }
    return isBackward ? start : start + wanted.length;
  }

  /** A lookaround is never resumed, so its choices are dropped. What it captured must still be undone later. */
  private looksAround(body: number, position: number): boolean {
    const base = this.height;
    if (this.run(body, position, false) < 0) return false;
    const { stack, height } = this;
    this.height = base;
    for (let index = base; index < height; index += 2) if (stack[index] < 0) this.push(stack[index], stack[index + 1]);
    return true;
  }

  /** Gives the position at which the program accepts, or -1 if it fails or runs out of steps. */
  private run(start: number, from: number, atEnd: boolean): number {
    const { text, registers, height: base } = this;
    const { operations, successors } = this.program;
    let position = from;
    for (let current = start; this.stepsLeft >= 0;) {
      const operation = operations[current];
      let next = successors[current];
      let holds = true;
      switch (operation.kind) {
        case 'accept':
          if (!atEnd || position === text.length) return position;
          holds = false;
          break;
        case 'take': {
          const { isBackward } = operation;
          const index = isBackward ? position - (text.codePointAt(position - 2)! > 0xffff ? 2 : 1) : position;
          const code = text.codePointAt(index);
          holds = code !== undefined && operation.test(code);
          position = isBackward ? index : index + (code! > 0xffff ? 2 : 1);
          break;
        }
        case 'anchor':
          operation.expression.lastIndex = position;
          holds = operation.expression.test(text);
          break;
        case 'fork':
          this.stepsLeft--;
          this.push(operation.other, position);
          break;
        case 'mark':
          this.store(operation.register, position);
          break;
        case 'capture': {
          const entered = registers[operation.register + 2];
          this.store(operation.register, Math.min(entered, position));
          this.store(operation.register + 1, Math.max(entered, position));
          break;
        }
        case 'reference':
          position = this.repeatGroup(operation.register, position, operation.isBackward);
          holds = position >= 0;
          break;
        case 'lookaround':
          holds = this.looksAround(operation.body, position) !== operation.isNegated;
          break;
        case 'enterLoop':
          this.store(operation.register, 0);
          break;
        case 'loop': {
          const { repeat, exit } = operation;
          const rounds = registers[operation.register];
          this.stepsLeft--;
          if (rounds < repeat.min) break;
          if (rounds < repeat.max) this.push(repeat.isLazy ? next : exit, position);
          if (rounds >= repeat.max || repeat.isLazy) next = exit;
          break;
        }
        case 'beginRound':
          this.store(operation.register + 1, position);
          for (const group of operation.groups) {
            this.store(group, -1);
            this.store(group + 1, -1);
          }
          break;
        case 'endRound': {
          const rounds = registers[operation.register];
          // An optional round that took nothing would repeat for ever.
          holds = rounds < operation.min || position !== registers[operation.register + 1];
          this.store(operation.register, rounds + 1);
          break;
        }
      }
      while (!holds) {
        if (this.height === base) return -1;
        const saved = this.stack[--this.height];
        next = this.stack[--this.height];
        holds = next >= 0;
        if (holds) position = saved;
        else registers[~next] = saved;
      }
      current = next;
    }
    return -1;
  }
}
