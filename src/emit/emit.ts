// Prints the program with Babel, then has esbuild join it to the runtime and drop what it does not use.
import { runtimeCode, runtimePieces } from '#generated/runtime';
import { generate } from '@babel/generator';
import type { Program, Statement } from '@babel/types';
import { transform } from 'esbuild';
import type { Source } from '../diagnostics/source.ts';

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
}

/** The large parts of the runtime that few programs use. They go around the output, so that esbuild never reads them. */
function piecesFor(program: string): typeof runtimePieces {
  return runtimePieces.filter(({ names }) => new RegExp(`\\b(${names.join('|')})\\(`).test(program));
}

function surroundings(format: EmitOptions['format'], pieces: string): { banner: string; footer?: string } {
  if (format === 'esm') return { banner: pieces };
  // The code is a module's, and counts on strict mode. A script must not leave the pieces' names behind.
  const isScoped = format === 'iife' && pieces !== '';
  return isScoped ? { banner: `"use strict";{${pieces}`, footer: '}' } : { banner: `"use strict";${pieces}` };
}

export async function emit(body: Statement[], options: EmitOptions): Promise<Emitted> {
  const { minify, mappedSources, format = 'esm', globalName, target = 'node' } = options;
  const program: Program = { type: 'Program', body, directives: [], sourceType: 'module' };
  const texts = Object.fromEntries(mappedSources?.map(({ path, text }) => [path, text]) ?? []);
  const printed = generate(
    program,
    { sourceMaps: !!mappedSources, compact: false, jsescOption: { minimal: true } },
    texts,
  );
  const pieces = piecesFor(printed.code);
  const runtime = runtimeCode[target] + pieces.map(({ exports }) => exports).join('');
  let input = runtime + printed.code;
  if (printed.map) {
    const mappings = ';'.repeat(runtime.split('\n').length - 1) + printed.map.mappings;
    const encoded = Buffer.from(JSON.stringify({ ...printed.map, mappings })).toString('base64');
    input += `\n//# sourceMappingURL=data:application/json;base64,${encoded}`;
  }
  // V8 takes the functions of a module for variables, and checks them at each call. Those of a function are constants to it.
  const isEnclosed = format === 'esm' && !body.some(({ type }) => /^(Import|Export)/.test(type));
  const { code, map } = await transform(input, {
    format: isEnclosed ? 'iife' : format,
    globalName,
    // Node finds the named exports of CommonJS only if they are listed for it.
    platform: format === 'cjs' ? target : 'neutral',
    ...surroundings(format, pieces.map(({ script }) => script).join('\n')),
    // Escapes `</script>` on every platform.
    supported: { 'inline-script': true },
    treeShaking: true,
    minify,
    charset: 'utf8',
    sourcemap: !!printed.map && 'external',
  });
  return printed.map ? { code, map } : { code };
}
