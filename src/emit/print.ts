// Prints statements with Babel.
import { generate, type GeneratorResult } from '@babel/generator';
import type { Program, Statement } from '@babel/types';
import type { Source } from '../diagnostics/source.ts';
import * as js from '../lower/js.ts';
import type { PrintMemory } from './memory.ts';

export interface PrintOptions {
  /** The sources that nodes point to, if a source map is wanted. */
  mappedSources?: Source[];
  /** It is not used with a source map. */
  memory?: PrintMemory;
}

export type Printed = Pick<GeneratorResult, 'code' | 'map'>;

export const OPENING = '(() => {\n';
const CLOSING = '})();';
/** Goes between statements that are printed at once, and then taken apart. */
const SEPARATOR = { type: 'EmptyStatement' } as const;

const enclosed = (body: Statement[]): Statement[] => [js.statement(js.call(js.arrow([], body)))];

function printWithBabel(body: Statement[], { mappedSources }: PrintOptions): GeneratorResult {
  const program: Program = { type: 'Program', body, directives: [], sourceType: 'module' };
  const texts = Object.fromEntries(mappedSources?.map(({ path, text }) => [path, text]) ?? []);
  return generate(program, { sourceMaps: !!mappedSources, compact: false, jsescOption: { minimal: true } }, texts);
}

function printEach(body: Statement[], options: PrintOptions, isEnclosed: boolean): string[] {
  const separated = body.flatMap((each) => [each, SEPARATOR]);
  if (!isEnclosed) return `${printWithBabel(separated, options).code}\n`.split(/^;\n/m, body.length);
  return printWithBabel(enclosed(separated), options)
    .code.slice(OPENING.length)
    .split(/^ {2};\n/m, body.length);
}

export function print(body: Statement[], options: PrintOptions, isEnclosed: boolean): Printed {
  const { memory, mappedSources } = options;
  if (!memory || mappedSources) return printWithBabel(isEnclosed ? enclosed(body) : body, options);
  const code = memory.print(body, isEnclosed, (changed) => printEach(changed, options, isEnclosed)).join('');
  return { code: isEnclosed ? OPENING + code + CLOSING : code.trimEnd(), map: null };
}
