// A module of the repository that the command line names.
import { UserError } from '../../files/user-error.ts';
import { isModuleName } from '../config/module-names.ts';
import { parseRange } from '../config/versions.ts';
import type { Release } from '../repository/releases.ts';
import type { Repository } from '../repository/repository.ts';

/** `NAME`, or `NAME-VERSION` as cjpm writes it. The newest first. */
export async function releasesNamed(repository: Repository, written: string): Promise<Release[]> {
  const [name, wanted = '(,)'] = written.split(/-(.*)/);
  const range = parseRange(wanted);
  if (!isModuleName(name) || !range)
    throw new UserError(`'${written}' is not a module; write NAME, NAME-1.0.0 or ORGANIZATION::NAME-1.0.0`);
  const all = await repository.releases(name);
  if (all.length === 0) throw new UserError(`the repository has no module '${name}'`);
  const releases = all.filter(({ version }) => range.includes(version));
  if (releases.length > 0) return releases;
  throw new UserError(
    `the repository has no version ${wanted} of '${name}'; it has ${all.map(({ version }) => version).join(', ')}`,
  );
}

export async function newestNamed(repository: Repository, written: string): Promise<Release> {
  const release = (await releasesNamed(repository, written)).find(({ isYanked }) => !isYanked);
  if (release) return release;
  throw new UserError(`${written} has been yanked from the repository`);
}
