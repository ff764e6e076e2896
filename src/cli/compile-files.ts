// `cjts compile`.
import path from 'node:path';
import type { compile } from '../node-host/compiler.ts';
import { relocateSources, withSlashes } from '../files/output-paths.ts';
import { build } from './build.ts';
import type { FileFlags } from './flags.ts';
import { writeWhole } from '../files/write-whole.ts';
import { readSources } from './files.ts';
import { UserError } from '../files/user-error.ts';

const extensions = { esm: '.mjs', cjs: '.cjs', iife: '.js' };

/** Resolves to the file that was written, or to nothing after an error. */
export async function compileFiles(
  paths: string[],
  flags: FileFlags,
  compiler?: typeof compile,
): Promise<string | undefined> {
  const { lib, minify, sourcemap, target, globalName } = flags;
  const format = flags.format ?? (flags.output?.endsWith('.cjs') ? 'cjs' : 'esm');
  const output = flags.output ?? `${lib ? 'lib' : 'main'}${extensions[format]}`;
  const sources = readSources(paths);
  if (sources.some((source) => path.resolve(source.path) === path.resolve(output)))
    throw new UserError(`the output would overwrite the source ${output}`);
  if (output.endsWith('.cj')) throw new UserError(`the output ${output} is named like a source; end it in .mjs`);
  if (globalName && !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(globalName))
    throw new UserError(`${globalName} is not a JavaScript name`);
  const chosen = { sources, minify, sourcemap, format, target, globalName, outputFolder: path.dirname(output) };
  const { code, map, declarations } = await build(
    flags,
    { ...chosen, output: lib ? 'library' : 'executable' },
    'folded',
    compiler,
  );
  if (code === undefined) return undefined;
  // A map's paths are relative to the map, and are URLs.
  const fromOutput = (file: string): string => withSlashes(path.relative(chosen.outputFolder, file));
  const own = sources.map((source) => source.path);
  if (map) writeWhole(`${output}.map`, relocateSources(map, own, fromOutput));
  if (declarations && /\.[cm]?js$/.test(output)) writeWhole(output.replace(/\.([cm]?)js$/, '.d.$1ts'), declarations);
  writeWhole(output, map ? `${code}//# sourceMappingURL=${encodeURIComponent(path.basename(output))}.map\n` : code);
  return output;
}
