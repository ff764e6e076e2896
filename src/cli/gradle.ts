// An article says that modules are declared in build.gradle, which no Cangjie tool reads.
import fs from 'node:fs';
import path from 'node:path';
import { problems } from '../diagnostics/catalogue.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';

function gradleFileNaming(module: string, folder: string): string | undefined {
  const file = path.join(folder, 'build.gradle');
  const isReadable = fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  const projects = isReadable ? fs.readFileSync(file, 'utf8').matchAll(/project\s*\([^)]*?([\w-]+)['"]\s*\)/g) : [];
  if ([...projects].some(([, name]) => [name.replaceAll('-', '_'), name.replace(/^module[-_]/, '')].includes(module)))
    return file;
  return path.dirname(folder) === folder ? undefined : gradleFileNaming(module, path.dirname(folder));
}

export function withGradleHint(diagnostic: Diagnostic): Diagnostic {
  if (diagnostic.code !== problems.unknownPackage.code) return diagnostic;
  const module = /'([^'.]+)/.exec(diagnostic.message)![1];
  const file = gradleFileNaming(module, path.dirname(path.resolve(diagnostic.file)));
  const hint = `only ${path.relative('.', file ?? '')} names '${module}', and Cangjie does not read it: dependencies belong in cjpm.toml, and cjts needs their sources among its arguments`;
  return file ? { ...diagnostic, hint } : diagnostic;
}
