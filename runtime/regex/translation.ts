// Turns a pattern of std.regex into the source of a RegExp. Every group gets a name, `g1` and so on, because atomic
// matching adds groups of its own, which would shift the numbers.
import { characterSource, readCharacterClass, readCharacterEscape } from './character-sets.ts';
import { type PatternOptions, PatternReader } from './pattern-reader.ts';

const ESCAPED_ANCHORS: Readonly<Record<string, string>> = { A: '^', z: '$', Z: '(?=\\n?$)', b: '\\b', B: '\\B' };

export class PatternTranslation {
  readonly source: string;
  readonly groupNumbers = new Map<string, number>();
  groupCount = 0;
  /** `(?i)` anywhere holds for the whole pattern, as the manual says. */
  ignoreCase: boolean;

  private readonly reader: PatternReader;
  /** The letters of the other inline options that hold here, and `<` inside a lookbehind. */
  private modes: string;
  private atomicCount = 0;

  constructor(pattern: string, { ignoreCase, multiLine, unicode }: PatternOptions) {
    this.reader = new PatternReader(pattern, unicode);
    this.ignoreCase = ignoreCase;
    this.modes = multiLine ? 'm' : '';
    const source = this.alternatives();
    if (!this.reader.isAtEnd) this.reader.fail('a parenthesis closes nothing');
    this.source = source.replace(/\\k<(\w+)>/g, (_, group: string) => `\\k<g${this.numberOf(group)}>`);
  }

  private numberOf(group: string): number {
    const number = this.groupNumbers.get(group) ?? Number(group);
    return number >= 1 && number <= this.groupCount ? number : this.reader.fail(`there is no group ${group}`);
  }

  private skipComments(): void {
    this.reader.take(this.modes.includes('x') ? /(?:\(\?#[^)]*\)|[\t-\r ]|#[^\n]*)*/y : /(?:\(\?#[^)]*\))*/y);
  }

  private alternatives(): string {
    let source = '';
    for (let isFirst = true; ;) {
      this.skipComments();
      if (this.reader.take(/(?=\))|$/y)) return source;
      // The manual's rule for a quantifier with nothing to repeat: a leading star is itself, and any other is ignored.
      if (isFirst && this.reader.take(/\*/y)) source += this.quantified('\\*');
      else if (this.reader.take(/\|/y)) source += '|';
      else if (!this.reader.take(/[*+?]/y)) source += this.assertion() ?? this.quantified(this.atom());
      isFirst = source.endsWith('|');
    }
  }

  /** Something that matches no character, and so cannot be repeated. */
  private assertion(): string | undefined {
    const { reader } = this;
    const isMultiLine = this.modes.includes('m');
    if (reader.take(/\^/y)) return isMultiLine ? '(?:^|(?<=\\n|\\r(?!\\n))(?!$))' : '^';
    if (reader.take(/\$/y)) return isMultiLine ? '(?![^\\n])' : ESCAPED_ANCHORS['Z'];
    const anchor = reader.take(/\\([AzZbB])/y);
    if (anchor) return ESCAPED_ANCHORS[anchor[1]];
    const options = reader.take(/\(\?([imsx]*)(?:-([imsx]*))?\)/y);
    if (options) this.setModes(options[1], options[2]);
    // The start of a quotation, up to its last character, which a quantifier may follow.
    const quoted = reader.take(/\\Q((?:(?!\\E)[^])*?)(?=(?:(?!\\E)[^])?(?:\\E|$))/uy);
    if (quoted) return this.quotation(quoted[1]);
    return options ? '' : undefined;
  }

  private quotation(start: string): string {
    const literal = (text: string): string =>
      Array.from(text, (character) => characterSource(this.reader, character.codePointAt(0) ?? 0)).join('');
    const last = this.reader.take(/([^]??)(?:\\E|$)/uy)?.[1];
    return literal(start) + (last ? this.quantified(literal(last)) : '');
  }

  private setModes(on: string, off = ''): void {
    if (on.includes('i')) this.ignoreCase = true;
    this.modes = Array.from(this.modes + on, (mode) => (off.includes(mode) ? '' : mode)).join('');
  }

  private quantified(atom: string): string {
    this.skipComments();
    const quantifier = this.reader.take(/([*+?]|\{\d+(?:,\d*)?\})([?+]?)/y);
    if (!quantifier) return atom;
    const repeated = `(?:${atom})${quantifier[1]}`;
    const source = quantifier[2] === '+' ? this.atomic(repeated) : repeated + quantifier[2];
    return this.reader.take(/(?=\{\d)/y) ? this.quantified(source) : source;
  }

  /** A lookahead is never backtracked into, so consuming what one captured is an atomic group. */
  private atomic(source: string): string {
    if (this.modes.includes('<')) this.reader.refuse('atomic matching in a lookbehind');
    const name = `$${++this.atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  private atom(): string {
    const { reader } = this;
    if (reader.take(/\(\?P=(?=\w+\))/y)) return `\\k<${reader.take(/(\w+)\)/y)?.[1]}>`;
    if (reader.take(/\(/y)) return this.group();
    if (reader.take(/\[/y)) return readCharacterClass(reader);
    if (reader.take(/\./y)) return this.modes.includes('s') ? '[^]' : '[^\\n]';
    return reader.take(/\\/y) ? this.escape() : characterSource(reader, reader.takeCode());
  }

  private escape(): string {
    const { reader } = this;
    const reference = reader.take(/([1-9]\d*)|g(\d+)|g\{(\w+)\}|k[<{'](\w+)[>}']/y);
    if (reference) return `\\k<${reference.slice(1).join('')}>`;
    if (reader.take(/N/y)) return '[^\\n]';
    if (reader.take(/R/y)) {
      const breaks = readCharacterEscape(new PatternReader('v', reader.unicode));
      return `(?:\\r\\n|(?!\\r\\n)[${breaks}])`;
    }
    const escaped = readCharacterEscape(reader);
    return typeof escaped === 'number' ? characterSource(reader, escaped) : `[${escaped}]`;
  }

  private group(): string {
    const { reader, modes } = this;
    const isAtomic = reader.take(/\?>/y);
    const opening = isAtomic ? '?:' : this.groupOpening();
    const source = `(${opening}${this.alternatives()})`;
    if (!reader.take(/\)/y)) reader.fail('a parenthesis is not closed');
    this.modes = modes;
    return isAtomic ? this.atomic(source) : source;
  }

  private groupOpening(): string {
    const { reader } = this;
    const lookaround = reader.take(/\?(<?)[=!]/y);
    if (lookaround) {
      this.setModes(lookaround[1], lookaround[1] ? '' : '<');
      return lookaround[0];
    }
    const options = reader.take(/\?([imsx]*)(?:-([imsx]*))?:/y);
    if (options) {
      this.setModes(options[1], options[2]);
      return '?:';
    }
    const name = reader.take(/\?(?:P?<|')([A-Za-z_]\w*)[>']/y)?.[1];
    const unknown = reader.take(/\?.?|\*[A-Z]+/y);
    if (unknown) reader.refuse(`a group that starts with (${unknown[0]}`);
    this.groupCount++;
    if (name && this.groupNumbers.has(name)) reader.fail(`two groups are named ${name}`);
    if (name) this.groupNumbers.set(name, this.groupCount);
    return `?<g${this.groupCount}>`;
  }
}
