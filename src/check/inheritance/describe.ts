// Members, as messages name them.
import type { Inherited } from '../../diagnostics/messages/inheritance.ts';
import type { Member } from '../../model/program.ts';
import { isStatic, type MemberSymbol } from '../../model/symbols.ts';
import { showType, substitute } from '../../model/types.ts';
import { declaringType } from '../../resolve/members.ts';
import { parametersOf } from '../../resolve/signatures.ts';

export function asInherited(member: Member): Inherited {
  const { name, file, span } = member.symbol;
  return { name, file, span, from: showType(declaringType(member)) };
}

export function showKind(symbol: MemberSymbol): string {
  return `${isStatic(symbol) ? 'a static' : 'an instance'} ${symbol.kind}`;
}

export function showSignature({ symbol, bound }: Member): string {
  if (symbol.kind !== 'function') return symbol.name;
  const generics = symbol.typeParams.length > 0 ? `<${symbol.typeParams.map(({ name }) => name).join(', ')}>` : '';
  const params = parametersOf(symbol).map(
    ({ name, named, type }) => `${named ? `${name}!: ` : ''}${showType(substitute(type, bound))}`,
  );
  return `${symbol.name}${generics}(${params.join(', ')})`;
}
