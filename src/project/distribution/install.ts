// Programs under an installation root: `bin/NAME` starts `libs/NAME/main.mjs`.
import path from 'node:path';
import { quoted } from '../../diagnostics/wording.ts';
import { readBytes, shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { OutputFolder, type OutputFiles } from '../build/output-folder.ts';
import { executablesOf } from '../build/products.ts';
import { checkProgramName, launcherOf, readProgram, type BuiltProgram } from '../build/program-files.ts';
import type { Session } from '../session.ts';

export interface InstallOptions {
  /** Renames the only program, or chooses one of several. */
  name?: string;
  skipBuild?: boolean;
}

function installedFiles(name: string, { file, imports }: BuiltProgram): OutputFiles {
  const outside = imports.find((each) => each.startsWith('.'));
  if (outside)
    throw new UserError(`${name} cannot be installed, since it imports the JavaScript file ${path.basename(outside)}`);
  const code = readBytes(file)
    .toString()
    .replace(/^\/\/# sourceMappingURL=.*\n$/m, '');
  return {
    [`libs/${name}/main.mjs`]: { content: code },
    [`bin/${name}`]: launcherOf(`../libs/${encodeURIComponent(name)}/main.mjs`),
    ...(process.platform === 'win32' && { [`bin/${name}.cmd`]: { content: `@node "%~dp0${name}" %*\r\n` } }),
  };
}

/** Resolves to the paths of the programs. */
export async function install(session: Session, root: string, { name, skipBuild }: InstallOptions): Promise<string[]> {
  const { project, scripts, builder } = session;
  const roots = project.chosen('build');
  const all = executablesOf(project, roots).map((each) => ({
    ...each,
    installed: each.packageName.replace(/^.*::/, ''),
  }));
  if (all.length === 0)
    throw new UserError(
      `there is no program to install: the output-type of ${quoted(roots.map((each) => each.name))} is not 'executable'`,
    );
  const chosen = name === undefined || all.length === 1 ? all : all.filter(({ installed }) => installed === name);
  if (chosen.length === 0)
    throw new UserError(`there is no program '${name}'; there are ${quoted(all.map(({ installed }) => installed))}`);
  const folder = new OutputFolder(root);
  return scripts.around('install', roots, async () => {
    if (!skipBuild) await session.build();
    const paths: string[] = [];
    for (const program of chosen) {
      const installed = checkProgramName(name ?? program.installed);
      await folder.write(installed, installedFiles(installed, readProgram(builder.output, program.name)));
      paths.push(folder.pathOf(`bin/${installed}`));
    }
    return paths;
  });
}

/** A build's own products, if the root is also a target folder, have slashes in their names. */
export const installedIn = (root: string): string[] =>
  new OutputFolder(root).products.filter((name) => !name.includes('/')).sort();

export async function uninstall(roots: string[], names: string[]): Promise<void> {
  const absent = names.find((name) => !roots.some((root) => installedIn(root).includes(name)));
  if (absent !== undefined)
    throw new UserError(`cjts has not installed '${absent}' in ${roots.map(shown).join(' or ')}`);
  for (const root of roots) await new OutputFolder(root).remove((product) => names.includes(product));
}
