// `@Strategy`: the function's name becomes that of a source of values, which calls the function for each.
import type { FunctionDecl } from '../../syntax/ast.ts';
import { at } from '../../syntax/edits.ts';
import { code, joined, modifierOf, placed, replace, type Expansion } from '../expansion.ts';
import { refuseForm, requireBody, type Marks } from './marks.ts';
import { inputsOf, valueListings } from './parameters.ts';

export function expandStrategy(expansion: Expansion, node: FunctionDecl, marks: Marks, isMember: boolean): void {
  const { name, returnType, typeParams } = node;
  requireBody(expansion, node, marks);
  if (!returnType) return refuseForm(expansion, node, "needs its return type written to be marked '@Strategy'");
  if (typeParams.length > 0) return refuseForm(expansion, node, "cannot be generic to be marked '@Strategy'");
  const listings = valueListings(expansion, node, marks.role);
  if (!listings) return;

  const { processor, args } = inputsOf(expansion, node, listings, new Map(), false);
  const renamed = `__strategy_${name.text}`;
  const type = code`__test.DataStrategyProcessor<${returnType}>`;
  const value = code`${processor}.map({ __input => ${renamed}(${args}) })`;
  const modifiers = joined(
    [modifierOf(node, 'public', 'protected', 'internal', 'private') ?? '', modifierOf(node, 'static') ?? ''],
    ' ',
  );
  // A field's initial value could not call a member.
  const source = isMember ? code`prop ${name}: ${type} { get() { ${value} } }` : code`let ${name}: ${type} = ${value}`;
  replace(expansion, name, [renamed]);
  replace(expansion, at(node.end), placed(marks.role, code`\n${modifiers} ${source}`));
}
