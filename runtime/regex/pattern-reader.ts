export interface PatternOptions {
  readonly ignoreCase: boolean;
  readonly multiLine: boolean;
  /** Without this a character is a byte. */
  readonly unicode: boolean;
}

export class PatternReader {
  position = 0;

  constructor(
    readonly text: string,
    readonly unicode: boolean,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Takes what a sticky expression matches here. */
  take(expected: RegExp): RegExpExecArray | null {
    expected.lastIndex = this.position;
    const found = expected.exec(this.text);
    if (found) this.position = expected.lastIndex;
    return found;
  }

  takeCode(): number {
    return this.take(/[^]/uy)?.[0].codePointAt(0) ?? this.fail('the pattern ends too early');
  }

  fail(reason: string): never {
    throw new SyntaxError(`${reason}, at position ${this.position}`);
  }

  refuse(construct: string): never {
    return this.fail(`cjts cannot translate ${construct}`);
  }
}
