// What a declaration or an extension may list after `<:`.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { report } from '../../model/program.ts';
import { isInheritable, type Container } from '../../model/symbols.ts';
import { showType, type NamedType } from '../../model/types.ts';
import { declaredSupertypes, ownerType } from '../../resolve/signatures.ts';

/** The supertypes that are written, with their places. Empty if one of them has an error already. */
export function listedSupertypes(owner: Container): { type: NamedType; span: Span }[] {
  const nodes = owner.node.supertypes;
  const types = declaredSupertypes(owner);
  const { Object } = owner.file.package.program.core;
  const written = types.length > nodes.length && types[0].symbol === Object ? types.slice(1) : types;
  return written.length === nodes.length ? written.map((type, i) => ({ type, span: nodes[i] })) : [];
}

export function checkSupertypes(owner: Container): void {
  const { file } = owner;
  const seen = new Map<string, Span>();
  for (const { type, span } of listedSupertypes(owner)) {
    const { symbol } = type;
    const earlier = seen.get(type.key);
    seen.set(type.key, span);
    if (earlier) {
      const name = showType(ownerType(owner));
      report(file, span, problems.duplicateInterface(name, showType(type), { file, span: earlier }));
    } else if (!isInheritable(symbol)) {
      report(file, span, problems.closedSuperclass(symbol.name, symbol));
    } else if (symbol.modifiers.has('sealed') && symbol.file.package !== file.package) {
      report(file, span, problems.sealedSupertype(symbol.name, symbol.file.package.name, symbol));
    }
  }
}
