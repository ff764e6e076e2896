// The fields and properties that derived code goes through.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Head, Name, TypeDecl } from '../../syntax/ast.ts';
import { modifierOf, refuse, refuseRepeats, takeMacros, type Expansion, type MacroUse } from '../expansion.ts';
import { bareName, namesIn } from '../macro-input.ts';

export interface DerivedMembers {
  included: Name[];
  excluded: Name[];
}

interface Candidate {
  name: Name;
  head: Head;
  isProperty: boolean;
}

function candidatesOf({ members }: TypeDecl): Candidate[] {
  return members.flatMap((head): Candidate[] => {
    if (head.kind === 'property') return [{ name: head.name, head, isProperty: true }];
    if (head.kind === 'variable')
      return head.pattern.kind === 'namePattern' ? [{ name: head.pattern.name, head, isProperty: false }] : [];
    const params = head.kind === 'function' && head.form === 'primaryInit' ? head.params : [];
    return params
      .filter(({ keyword }) => keyword)
      .map((param) => ({ name: param.name, head: param, isProperty: false }));
  });
}

function inWrittenOrder(expansion: Expansion, included: Name[], order: MacroUse): Name[] {
  const names = order.attribute && namesIn(expansion, order.attribute);
  if (!names)
    return refuse(expansion, order, problems.macroArguments(order.name, 'the names of members', '[last, first]')) ?? [];
  // An empty list asks for no order.
  if (names.length === 0) return included;
  const left = new Map(included.map((name) => [name.text, name]));
  const ordered = names.flatMap((token) => {
    const member = left.get(bareName(token));
    left.delete(bareName(token));
    return (
      member ??
      refuse(
        expansion,
        token,
        problems.invalidDerivation(token.text, 'is not among the derived members, or is listed twice'),
      ) ??
      []
    );
  });
  for (const { text } of left.values())
    refuse(expansion, order, problems.invalidDerivation(text, "is missing from '@DeriveOrder'"));
  return ordered;
}

export function takeMembers(expansion: Expansion, node: TypeDecl, order: MacroUse | undefined): DerivedMembers {
  const included: Name[] = [];
  const excluded: Name[] = [];
  for (const { name, head, isProperty } of candidatesOf(node)) {
    if (modifierOf(head, 'static')) {
      if (takeMacros(expansion, head, ['DeriveInclude', 'DeriveExclude']).length > 0)
        refuse(
          expansion,
          name,
          problems.invalidDerivation(name.text, 'is static, so it is never among the derived members'),
        );
      continue;
    }
    // The other macro is left, to be reported as misplaced.
    const uses = takeMacros(expansion, head, [isProperty ? 'DeriveInclude' : 'DeriveExclude']);
    refuseRepeats(expansion, uses, []);
    const isIncluded = isProperty === uses.length > 0;
    (isIncluded ? included : excluded).push(name);
    if (isIncluded && modifierOf(head, 'private')) {
      const hint = isProperty ? undefined : "make it internal, or mark it '@DeriveExclude'";
      refuse(
        expansion,
        name,
        problems.invalidDerivation(name.text, 'is private, so derived code cannot read it', hint),
      );
    }
  }
  return { included: order ? inWrittenOrder(expansion, included, order) : included, excluded };
}
