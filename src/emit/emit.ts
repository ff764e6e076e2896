// Joins the printed program to the part of the runtime that it uses.
import { runtimeBundles } from '#generated/runtime';
import type { TransformOptions } from 'esbuild';
import { headingLine } from '../lower/js.ts';
import type { Arranged } from '../lower/layout.ts';
import { dataLoader, textOfData, type DataFiles } from '../model/data-files.ts';
import { OPENING, print, type Printed, type PrintOptions } from './print.ts';
import { loadRuntime, runtimeFor } from './runtime.ts';

export interface EmitHost extends DataFiles {
  /**
   * esbuild's function of this name. Without it nothing can be minified, and a program that imports or exports can only be an
   * ES module.
   */
  transform?(code: string, options: TransformOptions): Promise<{ code: string; map: string }>;
}

export interface Emitted {
  code: string;
  /** A source map, as JSON. */
  map?: string;
}

export interface EmitOptions extends PrintOptions {
  target?: 'node' | 'browser';
  minify?: boolean;
  format?: 'esm' | 'cjs' | 'iife';
  globalName?: string;
}

/** The printed program, and the runtime's code for it. */
interface Output {
  printed: Printed;
  /** Stands in the program's scope. */
  runtime: string;
  /** These go around it all. */
  banner: string;
  footer?: string;
}

const loadScript = dataLoader(textOfData);

function surroundings(format: EmitOptions['format'], scripts: string): Pick<Output, 'banner' | 'footer'> {
  if (format === 'esm') return { banner: scripts };
  // The code is a module's, and counts on strict mode. A script must not leave the bundles' names behind.
  const isScoped = format === 'iife' && scripts !== '';
  return isScoped ? { banner: `"use strict";{${scripts}`, footer: '}' } : { banner: `"use strict";${scripts}` };
}

async function printOutput(
  host: EmitHost,
  { statements, helpers }: Arranged,
  options: EmitOptions,
  isEnclosed: boolean,
): Promise<Output> {
  const { format = 'esm', target = 'node', mappedSources, memory } = options;
  const runtime = await loadRuntime(host, target, isEnclosed);
  const printed = print(statements, { mappedSources, memory }, isEnclosed);
  // The large parts of the runtime that few programs use. They go around the output, so that esbuild never reads them.
  const bundles = runtimeBundles.filter(({ names }) => names.some((name) => helpers.has(name)));
  const scripts = await Promise.all(bundles.map(({ scope }) => loadScript(host, scope)));
  const code = runtimeFor(helpers, runtime) + bundles.map(({ exports }) => exports).join('');
  return {
    printed,
    runtime: code && `${isEnclosed ? '  ' : ''}//${headingLine('The runtime')}\n${code}`,
    ...surroundings(format, scripts.join('\n')),
  };
}

/** The map of the printed code, once `prefix` stands before it. */
function shiftedMap({ map }: Printed, prefix: string): string | undefined {
  return map
    ? JSON.stringify({ ...map, mappings: ';'.repeat(prefix.split('\n').length - 1) + map.mappings })
    : undefined;
}

function concatenate({ printed, runtime, banner, footer }: Output, isEnclosed: boolean): Emitted {
  const heading = banner && `${banner}\n`;
  const opening = isEnclosed ? OPENING : '';
  const code = `${heading}${opening}${runtime}${printed.code.slice(opening.length)}\n${footer ? `${footer}\n` : ''}`;
  const map = shiftedMap(printed, heading + runtime);
  return map ? { code, map } : { code };
}

/** Minifies, converts imports and exports, and escapes what would end a `<script>`. */
async function transform(
  host: Required<EmitHost>,
  { printed, runtime, banner, footer }: Output,
  options: EmitOptions,
  isEnclosed: boolean,
): Promise<Emitted> {
  const { minify, format = 'esm', globalName, target = 'node' } = options;
  const inputMap = shiftedMap(printed, runtime);
  // Apart, since tools would take a line of cjts's bundle that starts so for the bundle's own source map.
  const mark = '//# sourceMappingURL=';
  const mapComment = inputMap ? `\n${mark}data:application/json,${encodeURIComponent(inputMap)}` : '';
  const { code, map } = await host.transform(runtime + printed.code + mapComment, {
    format: isEnclosed && format === 'esm' ? 'iife' : format,
    globalName,
    // Node finds the named exports of CommonJS only if they are listed for it.
    platform: format === 'cjs' ? target : 'neutral',
    banner,
    footer,
    // Escapes `</script>` on every platform.
    supported: { 'inline-script': true },
    treeShaking: true,
    minify,
    charset: 'utf8',
    sourcemap: !!printed.map && 'external',
  });
  return printed.map ? { code, map } : { code };
}

const canTransform = (host: EmitHost): host is Required<EmitHost> => host.transform !== undefined;

export async function emit(host: EmitHost, program: Arranged, options: EmitOptions): Promise<Emitted> {
  const { minify, globalName, format = 'esm' } = options;
  // V8 takes the functions of a module for variables, and checks them at each call. Those of a function are constants to it.
  const isEnclosed = !program.statements.some(({ type }) => /^(Import|Export)/.test(type));
  // Starting esbuild takes longer than all the rest of compiling a small program, and it drops comments.
  if (!minify && !globalName && (isEnclosed || format === 'esm')) {
    const output = await printOutput(host, program, options, isEnclosed);
    // Otherwise the code could not stand in a page as it is.
    if (!canTransform(host) || !/<\/script/i.test(output.printed.code)) return concatenate(output, isEnclosed);
  }
  if (!canTransform(host)) throw new TypeError("this output needs a host that has 'transform'");
  return transform(host, await printOutput(host, program, options, false), options, isEnclosed);
}
