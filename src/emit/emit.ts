// Joins the printed program to the part of the runtime that it uses.
import { readData } from '#generated/data';
import { runtimePieces } from '#generated/runtime';
import type { Statement } from '@babel/types';
import { OPENING, print, type Printed, type PrintOptions } from './print.ts';
import { runtimeFor } from './runtime.ts';

export interface Emitted {
  code: string;
  /** A source map, as JSON. */
  map?: string;
}

export interface EmitOptions extends PrintOptions {
  minify?: boolean;
  format?: 'esm' | 'cjs' | 'iife';
  globalName?: string;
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
