// `@When` is applied before macros are expanded, so it can stand before a call, but not in its input or in what it gives.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding } from '../../diagnostics/diagnostic.ts';
import type { Source } from '../../diagnostics/source.ts';
import type { Annotation } from '../../syntax/ast.ts';
import { parseFile } from '../../syntax/parse.ts';
import { walkSyntax } from '../../syntax/traverse.ts';
import { isWhen } from '../conditional-compilation.ts';
import { findSites } from './sites.ts';

/** Reads the text again, since the tree has lost what a condition excludes. */
export function checkConditions(source: Source, isMacro: (name: string) => boolean, findings: Finding[]): void {
  const file = source.text.includes('@When') && parseFile(source, []);
  if (!file) return;
  for (const { annotations, start } of findSites(file, isMacro, []))
    for (const span of annotations.filter((each) => isWhen(each) && each.start > start))
      findings.push({ source, span, problem: problems.conditionalMacro() });
}

export function conditionIn(nodes: unknown): Annotation | undefined {
  let found: Annotation | undefined;
  walkSyntax(nodes, (node) => {
    if ('annotations' in node) found ??= node.annotations.find(isWhen);
  });
  return found;
}
