// A value of a primitive type, an enum, a String or a Range never changes, so nothing may assign through one.
import { problems } from '../../diagnostics/catalogue.ts';
import { report, type Program } from '../../model/program.ts';
import { isStatic, type Container, type MemberSymbol } from '../../model/symbols.ts';
import { hasForm, showType, type Type } from '../../model/types.ts';
import { ownerType } from '../../resolve/signatures.ts';
import { supertypesOf } from '../../resolve/subtyping.ts';
import { listedSupertypes } from './supertypes.ts';

function isImmutable({ core }: Program, type: Type): boolean {
  if (type.kind !== 'named') return type.kind === 'primitive';
  return hasForm(type, 'enum') || type.symbol === core.String || type.symbol === core.Range;
}

const membersOf = (owner: Container): MemberSymbol[] => [...owner.members.values()].flat();
const isMutProperty = (symbol: MemberSymbol): boolean => symbol.kind === 'property' && symbol.modifiers.has('mut');
const isIndexSetter = (symbol: MemberSymbol): boolean =>
  symbol.kind === 'function' && symbol.name === '[]' && symbol.node.params.some(({ named }) => named);

export function checkImmutableType(program: Program, owner: Container): void {
  const type = ownerType(owner);
  if (!isImmutable(program, type)) return;
  const name = showType(type);
  for (const symbol of membersOf(owner)) {
    if (isMutProperty(symbol)) report(owner.file, symbol.span, problems.immutableType(name, "a 'mut' property"));
    if (isIndexSetter(symbol) && !hasForm(type, 'enum'))
      report(owner.file, symbol.span, problems.immutableType(name, 'an index assignment'));
  }
  if (owner.kind !== 'extension') return;
  for (const listed of listedSupertypes(owner)) {
    const property = supertypesOf(program, listed.type)
      .flatMap(({ symbol }) => membersOf(symbol))
      .find((symbol) => isMutProperty(symbol) && !isStatic(symbol) && !owner.members.has(symbol.name));
    if (property)
      report(owner.file, listed.span, problems.immutableType(name, `the 'mut' property '${property.name}'`, property));
  }
}
