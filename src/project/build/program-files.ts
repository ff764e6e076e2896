// What a build writes for a program: `NAME.mjs`, and `NAME`, which starts it.
import fs from 'node:fs';
import path from 'node:path';
import type { FunctionRange } from '../../../common/stack-frames.ts';
import { relocateSources, withSlashes } from '../../files/output-paths.ts';
import { isFile, readBytes, shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import type { CompileResult } from '../../driver/options.ts';
import { PRIVATE, type OutputFile, type OutputFiles, type OutputFolder } from './output-folder.ts';

/** A program on the disk, with what gives its stack frames their Cangjie names. */
export interface BuiltProgram {
  file: string;
  map: string;
  functions: FunctionRange[];
  imports: string[];
}

export function checkProgramName(name: string): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{N}_.@+ -]*$/u.test(name)) return name;
  throw new UserError(`'${name}' cannot be the name of a program; give a name, not a path`);
}

/** A dynamic import works whether the nearest package.json makes this file CommonJS or a module. */
export const launcherOf = (specifier: string): OutputFile => ({
  content: `#!/usr/bin/env node\nimport(${JSON.stringify(specifier)});\n`,
  isExecutable: true,
});

/** The code, and a source map beside it if one is wanted. */
export function moduleFiles(
  name: string,
  { code, map }: CompileResult,
  sources: string[],
  folder: string | undefined,
): OutputFiles {
  if (!map || folder === undefined) return { [name]: { content: code! } };
  const relocated = relocateSources(map, sources, (file) => withSlashes(path.relative(folder, file)));
  return {
    [name]: { content: `${code}//# sourceMappingURL=${encodeURIComponent(path.basename(name))}.map\n` },
    [`${name}.map`]: { content: relocated },
  };
}

const framesFile = (name: string): string => `${PRIVATE}/${name}.json`;

/** `name` is the path in the output folder. A native program of that name is cjpm's, and stays. */
export function programFiles(name: string, result: CompileResult): OutputFiles {
  const { map, functions, imports } = result;
  return {
    [name]: { ...launcherOf(`./${encodeURIComponent(path.basename(name))}.mjs`), ifTaken: 'skip' },
    [framesFile(name)]: { content: JSON.stringify({ map, functions, imports }), ifTaken: 'replace' },
  };
}

export function readProgram(output: OutputFolder, name: string): BuiltProgram {
  const [file, frames] = [`${name}.mjs`, framesFile(name)].map((each) => output.pathOf(each));
  if (!isFile(file) || !isFile(frames))
    throw new UserError(`${shown(file)} has not been built; leave out --skip-build`);
  return { ...JSON.parse(readBytes(frames).toString()), file: fs.realpathSync(file) };
}
