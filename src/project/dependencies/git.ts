// Copies of git repositories in the cache, one for each commit.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isFolder } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import type { GitOrigin } from '../config/dependency.ts';
import { printable, withoutCredentials, type Reporter } from '../reporter.ts';
import { addToCache } from './cache-folder.ts';

const TIMEOUT_MILLISECONDS = 10 * 60_000;

export const isWholeCommitId = (text: string): boolean => /^([0-9a-f]{40}|[0-9a-f]{64})$/.test(text);

export function describeGit({ git, commitId, branch, tag }: GitOrigin): string {
  const reference = commitId ? `, commit ${commitId}` : branch ? `, branch ${branch}` : tag ? `, tag ${tag}` : '';
  return printable(withoutCredentials(git) + reference);
}

/** What git would take for an option, a command to run, or a pattern. */
function objectionTo({ git, commitId, branch, tag }: GitOrigin): string | undefined {
  if (/^-|^[\w+.-]+::|\p{Cc}/u.test(git) || /(:\/\/|@)-/.test(git)) return 'that is not the URL of a repository';
  if (commitId !== undefined && !/^[0-9a-f]{4,64}$/i.test(commitId)) return 'a commit is 4 to 64 hexadecimal digits';
  const name = branch ?? tag;
  return name !== undefined && /^[-+]|[\s\p{Cc}~^:?*[\\]|\.\.|@\{/u.test(name)
    ? 'that is not the name of a branch or a tag'
    : undefined;
}

/** No shell is involved. Inside a git hook these variables would point git at the user's own repository. */
function runGit(folder: string, ...args: string[]): Promise<string> {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|NAMESPACE)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0' };
  const settings = [
    'protocol.ext.allow=never',
    'core.autocrlf=false',
    'core.hooksPath=/dev/null',
    'gc.auto=0',
    'maintenance.auto=false',
  ];
  const command = [...settings.flatMap((setting) => ['-c', setting]), ...args];
  return new Promise((resolve, reject) => {
    execFile('git', command, { cwd: folder, env, timeout: TIMEOUT_MILLISECONDS }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout.trim());
      const cause = error.code === 'ENOENT' ? 'git is not installed' : error.killed ? 'git took too long' : stderr;
      reject(new UserError(printable(withoutCredentials(cause)).split('\n\n')[0]));
    });
  });
}

/** Resolves to the id of the commit that was asked for. */
async function fetchInto(folder: string, url: string, { commitId, branch, tag }: GitOrigin): Promise<string> {
  const fetch = (options: string[], ...references: string[]): Promise<string> =>
    runGit(folder, 'fetch', '--quiet', '--no-tags', ...options, '--', url, ...references);
  const idOf = (revision: string): Promise<string> => runGit(folder, 'rev-parse', '--verify', `${revision}^{commit}`);
  const reference = commitId ?? (branch ? `refs/heads/${branch}` : tag ? `refs/tags/${tag}` : 'HEAD');
  try {
    await fetch(['--depth=1'], reference);
    return await idOf(commitId ?? 'FETCH_HEAD');
  } catch {
    // Not every server gives a part of the history, or a commit by its id.
    await fetch(
      [],
      ...(commitId ? ['+refs/heads/*:refs/remotes/origin/*', '+refs/tags/*:refs/remotes/tags/*'] : [reference]),
    );
    return idOf(commitId ?? 'FETCH_HEAD').catch(() =>
      Promise.reject(new UserError('the repository has no such commit')),
    );
  }
}

export interface Checkout {
  folder: string;
  commitId: string;
}

/** A commit that is in the cache needs no network. A URL that is a relative path starts from `base`. */
export async function checkOut(
  origin: GitOrigin,
  base: string,
  cacheFolder: string,
  reporter: Reporter,
): Promise<Checkout> {
  const refuse = (cause: string): UserError => new UserError(`cannot fetch ${describeGit(origin)}: ${cause}`);
  const objection = objectionTo(origin);
  if (objection) throw refuse(objection);
  const parent = path.join(cacheFolder, 'git');
  const known = origin.commitId?.toLowerCase() ?? '';
  if (isWholeCommitId(known) && isFolder(path.join(parent, known)))
    return { folder: path.join(parent, known), commitId: known };

  reporter.log(`fetch ${describeGit(origin)}`);
  reporter.progress(`fetching ${describeGit(origin)}`);
  const url = /^[^/\\]*:/.test(origin.git) ? origin.git : path.resolve(base, origin.git);
  try {
    const folder = await addToCache(parent, async (draft) => {
      await runGit(draft, 'init', '--quiet', '--template=');
      const commitId = await fetchInto(draft, url, origin);
      await runGit(draft, 'checkout', '--quiet', '--detach', commitId);
      fs.rmSync(path.join(draft, '.git'), { recursive: true, force: true });
      return commitId;
    });
    return { folder, commitId: path.basename(folder) };
  } catch (error) {
    throw error instanceof UserError ? refuse(error.message) : error;
  } finally {
    reporter.progress(undefined);
  }
}
