// Everything that can carry modifiers and annotations, with what it is and where it stands. Both names appear in messages.
import type * as ast from '../../syntax/ast.ts';
import { membersOfForeignBlock } from '../../syntax/foreign-blocks.ts';

export interface Site {
  head: ast.Head;
  place: 'file' | 'block' | 'extension' | ast.TypeDecl['form'];
  role:
    | ast.TypeDecl['form']
    | 'package'
    | 'import'
    | 'extension'
    | 'type alias'
    | 'function'
    | 'main'
    | 'macro'
    | 'lambda'
    | 'constructor'
    | 'static initialiser'
    | 'finaliser'
    | 'property'
    | 'accessor'
    | 'variable'
    | 'parameter'
    | 'member parameter'
    | 'enum case';
}

export function roleOfFunction({ form, modifiers }: ast.FunctionDecl): Site['role'] {
  switch (form) {
    case 'func':
      return 'function';
    case 'init':
      return modifiers.some(({ text }) => text === 'static') ? 'static initialiser' : 'constructor';
    case 'primaryInit':
      return 'constructor';
    case 'finalizer':
      return 'finaliser';
    case 'getter':
    case 'setter':
      return 'accessor';
    case 'main':
    case 'macro':
      return form;
  }
}

/** The declaration and its parts, without what the bodies of functions hold. */
export function declarationSites(node: ast.Declaration, place: Site['place']): Site[] {
  const site = (head: ast.Head, role: Site['role']): Site => ({ head, role, place });
  switch (node.kind) {
    case 'function':
      return [
        site(node, roleOfFunction(node)),
        ...node.params.map((param) => site(param, param.keyword ? 'member parameter' : 'parameter')),
      ];
    case 'variable':
      return [site(node, 'variable')];
    case 'property':
      return [site(node, 'property'), ...(node.accessors ?? []).map((accessor) => site(accessor, 'accessor'))];
    case 'alias':
      return [site(node, 'type alias')];
    case 'typeDecl':
      return [
        site(node, node.form),
        ...node.cases.map((each) => site(each, 'enum case')),
        ...node.members.flatMap((member) => declarationSites(member, node.form)),
      ];
    case 'extend':
      return [site(node, 'extension'), ...node.members.flatMap((member) => declarationSites(member, 'extension'))];
    case 'foreignBlock':
      return membersOfForeignBlock(node).flatMap((member) => declarationSites(member, place));
    case 'macroDecl':
    case 'error':
      return [];
  }
}

export function sitesIn(tree: ast.File): Site[] {
  return [
    ...(tree.package ? [{ head: tree.package, role: 'package', place: 'file' } as const] : []),
    ...tree.imports.map((head): Site => ({ head, role: 'import', place: 'file' })),
    ...tree.declarations.flatMap((node) => declarationSites(node, 'file')),
  ];
}
