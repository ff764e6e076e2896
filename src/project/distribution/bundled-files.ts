// Which of a module's files go into its archive.
import fs from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import { withSlashes } from '../../files/output-paths.ts';
import { isFile, readBytes, shown, visibleEntries } from '../../files/paths.ts';
import { scriptFolderOf } from '../build/scripts.ts';
import type { Field } from '../config/field.ts';
import { MANIFEST, targetFolderOf, type ModuleManifest } from '../config/manifest.ts';
import { REPOSITORY_SETTINGS } from '../config/repository-settings.ts';
import { LOCK_FILE } from '../dependencies/lock-file.ts';
import { SCRIPT_CACHE } from '../packages/folders.ts';
import type { Project } from '../project.ts';
import type { ArchivedFile } from '../repository/archive.ts';

export const readmes = ['README.md', 'README_zh.md'];

/** gitignore's rules, after cjpm's tidying of their paths. Nothing if there are none. */
function matcherOf(field: Field): ((name: string) => boolean) | undefined {
  const rules = field.items().flatMap((item) => {
    const rule = path.posix.normalize(item.text()!);
    if (rule.startsWith('!')) item.warn(`'${rule}' is ignored: a rule cannot be negated`);
    return rule.startsWith('!') ? [] : /^\.\/?$/.test(rule) ? '*' : rule;
  });
  const matcher = ignore({ ignorecase: false }).add(rules);
  return rules.length > 0 ? (name) => matcher.ignores(name) : undefined;
}

/** Text in UTF-16 has zero bytes too, but starts with a mark. */
const isBinary = (content: Buffer): boolean =>
  content.subarray(0, 8000).includes(0) && !/^(fffe|feff)/.test(content.toString('hex', 0, 2));

export function bundledFiles(project: Project, manifest: ModuleManifest): ArchivedFile[] {
  const { folder, head } = manifest;
  const [includes, excludes] = ['include', 'exclude'].map((key) => matcherOf(head.get(key)));
  const outputs = [
    project.targetFolder,
    targetFolderOf(manifest),
    path.join(folder, 'target'),
    scriptFolderOf(project),
  ];
  const never = [...outputs, ...[LOCK_FILE, SCRIPT_CACHE, 'node_modules'].map((name) => path.join(folder, name))];

  function filesUnder(parent: string): ArchivedFile[] {
    // A token may be in any file of that name, not only in the one at the top.
    const entries = visibleEntries(parent).filter(
      (entry) => !never.includes(entry) && path.basename(entry) !== REPOSITORY_SETTINGS,
    );
    return entries.flatMap((entry) => {
      const status = fs.lstatSync(entry);
      if (status.isDirectory()) return filesUnder(entry);
      const name = withSlashes(path.relative(folder, entry));
      if (![MANIFEST, ...readmes].includes(name) && (includes?.(name) === false || excludes?.(name))) return [];
      const isPlain = status.isFile() || (isFile(entry) && [MANIFEST, ...readmes].includes(name));
      if (!isPlain || /[\\:\p{Cc}]/u.test(name)) {
        project.reporter.warn(
          `${shown(entry)} is not bundled: ${isPlain ? 'not every system allows its name' : 'it is not a plain file'}`,
        );
        return [];
      }
      const content = readBytes(entry);
      return isBinary(content) ? [] : { name, content, isExecutable: (status.mode & 0o100) !== 0 };
    });
  }

  return filesUnder(folder);
}
