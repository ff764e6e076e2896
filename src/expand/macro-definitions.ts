import type { Declaration, FunctionDecl } from '../syntax/ast.ts';
import type { ParsedFile } from '../syntax/parse.ts';

export const isInMacroPackage = ({ tree }: ParsedFile): boolean => tree.package?.macro ?? false;

export const isMacroDefinition = (node: Declaration): node is FunctionDecl & { form: 'macro' } =>
  node.kind === 'function' && node.form === 'macro';

/** A macro gives `Tokens`, whether it says so or not. */
export function withResultType(node: FunctionDecl): FunctionDecl {
  const { start, end } = node.name;
  const name = { text: 'Tokens', start, end };
  return { ...node, returnType: node.returnType ?? { kind: 'namedType', qualifier: [], name, args: [], start, end } };
}
