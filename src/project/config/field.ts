// A value in a TOML file that knows its place, so that whatever reads it can say where it is wrong.
import path from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { problems } from '../../diagnostics/catalogue.ts';
import { toDiagnostics, type Diagnostic, type Finding, type Problem } from '../../diagnostics/diagnostic.ts';
import type { Source } from '../../diagnostics/source.ts';
import { nearestSpelling } from '../../diagnostics/spelling.ts';
import { didYouMean, quoted } from '../../diagnostics/wording.ts';
import { failWith } from '../reporter.ts';
import { positionOfKey } from './key-position.ts';
import { readText } from './read-text.ts';

interface TomlFile {
  folder: string;
  text: string;
  quotable: Source;
  warn: (diagnostics: Diagnostic[]) => void;
}

export const isTable = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);

export class Field {
  constructor(
    private readonly file: TomlFile,
    private readonly keys: string[],
    readonly value: unknown,
  ) {}

  get name(): string {
    return this.keys.at(-1)!;
  }

  /** That of its file. */
  get folder(): string {
    return this.file.folder;
  }

  /** cjpm writes an empty string for what is not set. */
  get isSet(): boolean {
    return this.value !== undefined && !(typeof this.value === 'string' && this.value.trim() === '');
  }

  private finding(problem: Problem): Finding {
    return { source: this.file.quotable, span: positionOfKey(this.file.text, this.keys), problem };
  }

  fail(message: string, hint?: string): never {
    return failWith(this.finding(problems.invalidConfiguration(message, hint)));
  }

  warn(message: string, hint?: string): void {
    this.file.warn(toDiagnostics([this.finding(problems.doubtfulConfiguration(message, hint))], []));
  }

  private table(): Record<string, unknown> {
    if (!this.isSet) return {};
    return isTable(this.value) ? this.value : this.fail(`'${this.name}' must be a table`);
  }

  get(key: string): Field {
    const table = this.table();
    return new Field(this.file, [...this.keys, key], Object.hasOwn(table, key) ? table[key] : undefined);
  }

  entries(): Field[] {
    return Object.keys(this.table()).map((key) => this.get(key));
  }

  warnOfUnknown(known: string[]): void {
    const nearest = nearestSpelling(this.name.trim().toLowerCase(), known);
    this.warn(
      `the ${isTable(this.value) ? 'table' : 'key'} '${this.name}' is unknown, and is ignored`,
      didYouMean(nearest),
    );
  }

  /** Warns of every other key. */
  expect(...known: string[]): this {
    for (const entry of this.entries()) if (!known.includes(entry.name)) entry.warnOfUnknown(known);
    return this;
  }

  text(): string | undefined {
    if (!this.isSet) return undefined;
    return typeof this.value === 'string' ? this.value.trim() : this.fail(`'${this.name}' must be a string, in quotes`);
  }

  oneOf<Choice extends string>(...choices: Choice[]): Choice | undefined {
    const text = this.text();
    if (text === undefined || choices.includes(text as Choice)) return text as Choice | undefined;
    return this.fail(`'${this.name}' must be one of ${quoted(choices)}, not '${text}'`);
  }

  flag(): boolean | undefined {
    if (!this.isSet) return undefined;
    return typeof this.value === 'boolean'
      ? this.value
      : this.fail(`'${this.name}' must be true or false, without quotes`);
  }

  /** One string stands for a list of it. */
  items(): Field[] {
    const values: unknown[] = Array.isArray(this.value) ? this.value : [this.value];
    const items = values.map((value) => new Field(this.file, this.keys, value)).filter(({ isSet }) => isSet);
    return items.every(({ value }) => typeof value === 'string')
      ? items
      : this.fail(`'${this.name}' must be a list of strings`);
  }

  texts(): string[] {
    return this.items().map((item) => item.text()!);
  }

  /** With each `${NAME}` replaced from the environment. `unset` gives the text for a variable that is not there. */
  expanded(unset: (message: string) => string = (message) => this.fail(message)): string | undefined {
    return this.text()?.replace(
      /\$\{([^{}]*)\}/g,
      (_, name: string) => process.env[name] ?? unset(`the environment variable ${name} is not set`),
    );
  }

  /** An absolute path. One that was written on Windows works everywhere. */
  path(unset?: (message: string) => string): string | undefined {
    const written = this.expanded(unset);
    return written ? path.resolve(this.folder, written.replaceAll('\\', '/')) : undefined;
  }
}

function syntaxHint(line: string): string | undefined {
  if (/^(<{7}|={7}|>{7})/.test(line)) return 'this is a merge conflict';
  if (line.startsWith('```')) return 'remove the code fence that was copied with the text';
  if (/(?! )[\p{Zs}\p{Cf}]/u.test(line))
    return 'this line has a no-break, wide or invisible space; type an ordinary one';
  if (/[“”‘’＂＝，]/.test(line)) return 'this line has typographic or full-width punctuation; TOML takes " = and ,';
  if (/^\s*[\w-]+::/.test(line)) return 'a key with :: needs quotes: "org::name" = …';
  if (/"[^"]*\\[^"\\]/.test(line)) return "a backslash starts an escape; write the path with /, or in 'single quotes'";
  return /=\s*[^\s"'[{]/.test(line) ? 'a string needs quotes' : undefined;
}

/** The values of a secret file appear in no message. */
export function readToml(file: string, warn: TomlFile['warn'], isSecret = false): Field {
  const { text, quotable } = readText(file, isSecret);
  try {
    return new Field({ folder: path.dirname(file), text, quotable, warn }, [], parse(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const lines = text.split('\n');
    const start = lines.slice(0, error.line - 1).reduce((sum, line) => sum + line.length + 1, error.column - 1);
    const cause = error.message.split('\n')[0].replace(/^Invalid TOML document: /, '');
    const problem = problems.invalidConfiguration(
      `this is not valid TOML: ${cause}`,
      syntaxHint(lines[error.line - 1] ?? ''),
    );
    return failWith({ source: quotable, span: { start, end: start + 1 }, problem });
  }
}
