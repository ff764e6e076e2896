// `@When` is applied before macros are expanded, so it can be neither on a macro or a call, nor in what a call gives.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding } from '../../diagnostics/diagnostic.ts';
import type { Source } from '../../diagnostics/source.ts';
import type { Annotation } from '../../syntax/ast.ts';
import { parseFile } from '../../syntax/parse.ts';
import { walkSyntax } from '../../syntax/traverse.ts';
import { isWhen } from '../conditional-compilation.ts';
import { isMacroDefinition } from '../macro-definitions.ts';
import { findSites } from './sites.ts';

/** Reads the text again, since the tree has lost what a condition excludes. */
export function checkConditions(source: Source, isMacro: (name: string) => boolean, findings: Finding[]): void {
  const file = source.text.includes('@When') && parseFile(source, []);
  if (!file) return;
  const heads = [...file.tree.declarations.filter(isMacroDefinition), ...findSites(file, isMacro, [])];
  for (const span of heads.flatMap(({ annotations }) => annotations.filter(isWhen)))
    findings.push({ source, span, problem: problems.conditionalMacro() });
}

export function conditionIn(nodes: unknown): Annotation | undefined {
  let found: Annotation | undefined;
  walkSyntax(nodes, (node) => {
    if ('annotations' in node) found ??= node.annotations.find(isWhen);
  });
  return found;
}
