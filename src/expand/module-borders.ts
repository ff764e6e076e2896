import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { ParsedFile } from '../syntax/parse.ts';

const ownModule = ({ tree }: ParsedFile): string => tree.package?.path[0].text ?? 'default';

/** Refuses the import of a module that is among the sources, but not among those that the file may import. */
export function checkModuleBorders(
  files: ParsedFile[],
  importableBy: (path: string) => string[] | undefined,
  findings: Finding[],
): void {
  const present = new Set(files.map(ownModule));
  for (const file of files) {
    const allowed = importableBy(file.source.path);
    if (!allowed) continue;
    for (const item of file.tree.imports.flatMap(({ items }) => items)) {
      const module = item.path[0].text;
      if (present.has(module) && module !== ownModule(file) && !allowed.includes(module))
        findings.push({ source: file.source, span: item, problem: problems.undeclaredDependency(module) });
    }
  }
}
