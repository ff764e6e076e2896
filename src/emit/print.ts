// Prints statements with Babel, and finds the helpers that they use.
import { generate, type GeneratorResult } from '@babel/generator';
import type { Program, Statement } from '@babel/types';
import type { Source } from '../diagnostics/source.ts';
import * as js from '../lower/js.ts';
import type { PrintedStatement, PrintMemory } from './memory.ts';
import { helpersIn, type Runtime } from './runtime.ts';

export interface PrintOptions {
  runtime: Runtime;
  /** The sources that nodes point to, if a source map is wanted. */
  mappedSources?: Source[];
  /** For one target. It is not used with a source map. */
  memory?: PrintMemory;
}

export type Printed = PrintedStatement & Pick<GeneratorResult, 'map'>;

export const OPENING = '(() => {\n';
const CLOSING = '})();';
/** Goes between statements that are printed at once, and then taken apart. */
const SEPARATOR = { statement: { type: 'EmptyStatement' }, code: /^ {2};\n/m } as const;

const enclosed = (body: Statement[]): Statement[] => [js.statement(js.call(js.arrow([], body)))];

function printWithBabel(body: Statement[], { mappedSources }: PrintOptions): GeneratorResult {
  const program: Program = { type: 'Program', body, directives: [], sourceType: 'module' };
  const texts = Object.fromEntries(mappedSources?.map(({ path, text }) => [path, text]) ?? []);
  return generate(program, { sourceMaps: !!mappedSources, compact: false, jsescOption: { minimal: true } }, texts);
}

function printEach(body: Statement[], options: PrintOptions): PrintedStatement[] {
  const { code } = printWithBabel(enclosed(body.flatMap((each) => [each, SEPARATOR.statement])), options);
  const parts = code.slice(OPENING.length).split(SEPARATOR.code, body.length);
  return parts.map((part) => ({ code: part, helpers: helpersIn(part, options.runtime) }));
}

export function print(body: Statement[], options: PrintOptions, isEnclosed: boolean): Printed {
  const { memory, mappedSources, runtime } = options;
  if (!memory || mappedSources) {
    const { code, map } = printWithBabel(isEnclosed ? enclosed(body) : body, options);
    return { code, map, helpers: helpersIn(code, runtime) };
  }
  const parts = memory.print(body, (changed) => printEach(changed, options));
  const code = parts.map((part) => part.code).join('');
  return {
    code: isEnclosed ? OPENING + code + CLOSING : code,
    map: null,
    helpers: parts.flatMap(({ helpers }) => helpers),
  };
}
