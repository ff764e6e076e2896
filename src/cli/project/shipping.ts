// The commands that move modules to and from the repository, and programs to and from the installation root.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findUpwards, isFile, shown } from '../../files/paths.ts';
import { onFile, UserError } from '../../files/user-error.ts';
import { gitOrigin } from '../../project/config/dependency.ts';
import { MANIFEST } from '../../project/config/manifest.ts';
import {
  homeFolder,
  readRepositorySettings,
  REPOSITORY_SETTINGS,
  type RepositorySettings,
} from '../../project/config/repository-settings.ts';
import { checkOut } from '../../project/dependencies/git.ts';
import { isSaved, makeBundle, moduleToBundle, saveBundle } from '../../project/distribution/bundle.ts';
import { install as installInto, installedIn, uninstall as uninstallFrom } from '../../project/distribution/install.ts';
import { newestNamed, releasesNamed } from '../../project/distribution/published-module.ts';
import { Project } from '../../project/project.ts';
import { Repository } from '../../project/repository/repository.ts';
import type { Bundle } from '../../project/repository/store.ts';
import { Session } from '../../project/session.ts';
import { requestOf, sessionOf, type Invocation } from './invocation.ts';
import { runTests } from './running.ts';

/** These commands work outside a project too. */
function settingsHere({ terminal }: Invocation): RepositorySettings {
  return readRepositorySettings(path.dirname(findUpwards(MANIFEST, '.') ?? MANIFEST), terminal);
}

async function bundleIn(session: Session, invocation: Invocation): Promise<Bundle> {
  const { project, builder } = session;
  const manifest = moduleToBundle(project);
  // What the manifest lacks is said before the slow part. A build script may add files, so the archive is made again.
  makeBundle(project, manifest);
  await session.build();
  if (!invocation.flags.skipTest) await runTests(session, 'test', {}, invocation);
  const made = makeBundle(project, manifest);
  await saveBundle(builder.output, made);
  return made;
}

export async function bundle(invocation: Invocation): Promise<void> {
  await bundleIn(sessionOf(invocation), invocation);
}

/** A bundle that is out of date is made again, so what is published is what is on the disk. */
export async function publish(invocation: Invocation): Promise<void> {
  const session = sessionOf(invocation);
  const { project, builder } = session;
  const settings = project.repositorySettings;
  const { store } = new Repository(settings, invocation.terminal);
  if (settings.registry instanceof URL && !settings.token)
    throw new UserError(`publishing needs a token: set 'token' under [repository.home] in ${REPOSITORY_SETTINGS}`);
  const current = makeBundle(project, moduleToBundle(project));
  const made = isSaved(builder.output, current) ? current : await bundleIn(session, invocation);
  await store.upload(made);
  invocation.terminal.print(`published ${made.name} ${made.version} to ${store.place}`);
}

export async function load(invocation: Invocation): Promise<void> {
  const { operands, flags, terminal } = invocation;
  if (operands.length === 0 && flags.path) throw new UserError('--path needs the name of a module');
  if (operands.length === 0) return sessionOf(invocation).fetchAll();
  const { path: copy } = flags;
  if (copy && fs.existsSync(copy) && onFile('read', copy, () => fs.readdirSync(copy)).length > 0)
    throw new UserError(`${copy} is not empty`);
  const repository = new Repository(settingsHere(invocation), terminal);
  const release = await newestNamed(repository, operands[0]);
  const folder = await repository.fetch(release);
  if (copy) onFile('write', copy, () => fs.cpSync(folder, copy, { recursive: true, force: false }));
  terminal.print(`${release.name} ${release.version} is in ${copy ?? folder}`);
}

export async function list(invocation: Invocation): Promise<void> {
  const { operands, terminal } = invocation;
  const repository = new Repository(settingsHere(invocation), terminal);
  const names = operands.length > 0 ? operands : repository.store.names?.();
  if (!names) throw new UserError('a server has only an index for each module; name one, as in: cjts list NAME');
  for (const written of names) {
    for (const { name, version, isYanked } of await releasesNamed(repository, written))
      terminal.print(`${name} ${version}${isYanked ? ' (yanked)' : ''}`);
  }
}

/** cjpm puts a program from the repository beside the cache, and any other in the home folder. */
function rootsOf(invocation: Invocation): string[] {
  const { root } = invocation.flags;
  return root ? [path.resolve(root)] : [...new Set([homeFolder(), settingsHere(invocation).cacheFolder])];
}

async function downloaded({ operands, flags, terminal }: Invocation, settings: RepositorySettings): Promise<string> {
  const { git, commit, branch, tag } = flags;
  if (git !== undefined)
    return (await checkOut(gitOrigin({ git, commitId: commit, branch, tag }), '.', settings.cacheFolder, terminal))
      .folder;
  const repository = new Repository(settings, terminal);
  return repository.fetch(await newestNamed(repository, operands[0]));
}

async function installProject(project: Project, root: string, { flags, terminal }: Invocation): Promise<void> {
  for (const program of await installInto(new Session(project), root, flags))
    terminal.print(`installed ${shown(program)}`);
  const bin = path.join(root, 'bin');
  if (!process.env.PATH?.split(path.delimiter).some((folder) => path.resolve(folder) === bin))
    terminal.warn(`${bin} is not on the PATH`);
}

export async function install(invocation: Invocation): Promise<void> {
  const { operands, flags, terminal } = invocation;
  const roots = rootsOf(invocation);
  if (flags.list) return roots.flatMap(installedIn).forEach((name) => terminal.print(name));
  const origins = [operands[0], flags.path, flags.git].filter((each) => each !== undefined);
  if (origins.length > 1) throw new UserError('give only one of a module, --path and --git');
  const request = requestOf(invocation);
  if (origins.length === 0) return installProject(Project.around('.', request, terminal), roots[0], invocation);
  if (flags.path !== undefined) {
    if (!isFile(path.join(flags.path, MANIFEST))) throw new UserError(`there is no ${MANIFEST} in ${flags.path}`);
    return installProject(new Project(flags.path, request, terminal), roots[0], invocation);
  }

  if (flags.skipBuild) throw new UserError('--skip-build is for a project on this disk');
  const repositorySettings = settingsHere(invocation);
  const source = await downloaded(invocation, repositorySettings);
  if (!isFile(path.join(source, MANIFEST)))
    throw new UserError(`there is no ${MANIFEST} at the top of that repository`);
  // It is built in a copy, so that the cache stays as it came and its target-dir leads nowhere.
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cjts-install-'));
  try {
    fs.cpSync(source, path.join(scratch, 'source'), { recursive: true, verbatimSymlinks: true });
    const folders = { targetDir: path.join(scratch, 'target'), scriptDir: path.join(scratch, 'scripts') };
    const project = new Project(path.join(scratch, 'source'), { ...request, ...folders, repositorySettings }, terminal);
    await installProject(project, flags.git === undefined ? roots.at(-1)! : roots[0], invocation);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

export const uninstall = (invocation: Invocation): Promise<void> =>
  uninstallFrom(rootsOf(invocation), invocation.operands);
