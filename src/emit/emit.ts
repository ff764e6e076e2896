// Prints the program with Babel, and joins it to the part of the runtime that it uses.
import { readData } from '#generated/data';
import { runtimePieces } from '#generated/runtime';
import { generate, type GeneratorResult } from '@babel/generator';
import type { Program, Statement } from '@babel/types';
import type { Source } from '../diagnostics/source.ts';
import * as js from '../lower/js.ts';
import { type PrintedStatement, type PrintMemory } from './reprint.ts';
import { helpersIn, runtimeFor } from './runtime.ts';

export interface Emitted {
  code: string;
  /** A source map, as JSON. */
  map?: string;
}

export interface EmitOptions {
  minify?: boolean;
  format?: 'esm' | 'cjs' | 'iife';
  globalName?: string;
  target?: 'node' | 'browser';
  /** The sources that nodes point to, if a source map is wanted. */
  mappedSources?: Source[];
  /** For one target. It is not used with a source map. */
  memory?: PrintMemory;
}

/** The large parts of the runtime that few programs use. They go around the output, so that esbuild never reads them. */
function piecesFor(program: string): typeof runtimePieces {
  return runtimePieces.filter(({ names }) => new RegExp(`\\b(${names.join('|')})\\(`).test(program));
}

function surroundings(format: EmitOptions['format'], used: typeof runtimePieces): { banner: string; footer?: string } {
  const pieces = used.map(({ scope }) => readData(scope).toString()).join('\n');
  if (format === 'esm') return { banner: pieces };
  // The code is a module's, and counts on strict mode. A script must not leave the pieces' names behind.
  const isScoped = format === 'iife' && pieces !== '';
  return isScoped ? { banner: `"use strict";{${pieces}`, footer: '}' } : { banner: `"use strict";${pieces}` };
}

type Printed = PrintedStatement & Pick<GeneratorResult, 'map'>;

const OPENING = '(() => {\n';
const CLOSING = '})();';
const SEPARATOR = { statement: { type: 'EmptyStatement' }, code: /^ {2};\n/m } as const;

const enclosed = (body: Statement[]): Statement[] => [js.statement(js.call(js.arrow([], body)))];

function printWithBabel(body: Statement[], { mappedSources }: EmitOptions): GeneratorResult {
  const program: Program = { type: 'Program', body, directives: [], sourceType: 'module' };
  const texts = Object.fromEntries(mappedSources?.map(({ path, text }) => [path, text]) ?? []);
  return generate(program, { sourceMaps: !!mappedSources, compact: false, jsescOption: { minimal: true } }, texts);
}

function printEach(body: Statement[], options: EmitOptions): PrintedStatement[] {
  const { code } = printWithBabel(enclosed(body.flatMap((each) => [each, SEPARATOR.statement])), options);
  const parts = code.slice(OPENING.length).split(SEPARATOR.code, body.length);
  return parts.map((part) => ({ code: part, helpers: helpersIn(part, options.target ?? 'node') }));
}

function print(body: Statement[], options: EmitOptions, isEnclosed: boolean): Printed {
  const { memory, mappedSources, target = 'node' } = options;
  if (!memory || mappedSources) {
    const { code, map } = printWithBabel(isEnclosed ? enclosed(body) : body, options);
    return { code, map, helpers: helpersIn(code, target) };
  }
  const parts = memory.print(body, (changed) => printEach(changed, options));
  const code = parts.map((part) => part.code).join('');
  return {
    code: isEnclosed ? OPENING + code + CLOSING : code,
    map: null,
    helpers: parts.flatMap(({ helpers }) => helpers),
  };
}

/** The map of the printed code, once `prefix` stands before it. */
function shiftedMap({ map }: Printed, prefix: string): string | undefined {
  return map
    ? JSON.stringify({ ...map, mappings: ';'.repeat(prefix.split('\n').length - 1) + map.mappings })
    : undefined;
}

/** Gives nothing if the code could not stand in a page as it is. */
function emitEnclosed(body: Statement[], options: EmitOptions): Emitted | undefined {
  const { format = 'esm', target = 'node' } = options;
  const printed = print(body, options, true);
  if (/<\/script/i.test(printed.code)) return undefined;
  const pieces = piecesFor(printed.code);
  const { banner, footer } = surroundings(format, pieces);
  const heading = banner && `${banner}\n`;
  const runtime = runtimeFor(printed.helpers, target) + pieces.map(({ exports }) => exports).join('');
  const code = `${heading}${OPENING}${runtime}${printed.code.slice(OPENING.length)}\n${footer ? `${footer}\n` : ''}`;
  const map = shiftedMap(printed, heading + runtime);
  return map ? { code, map } : { code };
}

/** Minifies, converts imports and exports, and drops the converters that nothing uses. */
async function emitThroughEsbuild(body: Statement[], options: EmitOptions, isEnclosed: boolean): Promise<Emitted> {
  const { minify, format = 'esm', globalName, target = 'node' } = options;
  const printed = print(body, options, false);
  const pieces = piecesFor(printed.code);
  const runtime = runtimeFor(printed.helpers, target) + pieces.map(({ exports }) => exports).join('');
  const inputMap = shiftedMap(printed, runtime);
  const mapComment =
    inputMap && `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(inputMap).toString('base64')}`;
  const { transform } = await import('esbuild');
  const { code, map } = await transform(runtime + printed.code + (mapComment ?? ''), {
    format: isEnclosed && format === 'esm' ? 'iife' : format,
    globalName,
    // Node finds the named exports of CommonJS only if they are listed for it.
    platform: format === 'cjs' ? target : 'neutral',
    ...surroundings(format, pieces),
    // Escapes `</script>` on every platform.
    supported: { 'inline-script': true },
    treeShaking: true,
    minify,
    charset: 'utf8',
    sourcemap: !!printed.map && 'external',
  });
  return printed.map ? { code, map } : { code };
}

export async function emit(body: Statement[], options: EmitOptions): Promise<Emitted> {
  // V8 takes the functions of a module for variables, and checks them at each call. Those of a function are constants to it.
  const isEnclosed = !body.some(({ type }) => /^(Import|Export)/.test(type));
  // Starting esbuild takes longer than all the rest of compiling a small program.
  const plain = isEnclosed && !options.minify && !options.globalName ? emitEnclosed(body, options) : undefined;
  return plain ?? emitThroughEsbuild(body, options, isEnclosed);
}
