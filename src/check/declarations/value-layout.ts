// Structs, tuples and VArrays hold their parts in place, so a struct cannot hold itself, and a VArray, which lies
// outside the collected heap, cannot hold a reference however deep.
import { problems } from '../../diagnostics/catalogue.ts';
import { report } from '../../model/program.ts';
import type { TypeSymbol } from '../../model/symbols.ts';
import { bindParams, componentsOf, hasForm, substitute, type Type } from '../../model/types.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';

export class ValueLayouts {
  private readonly byStruct = new Map<TypeSymbol, Type[] | 'measuring'>();

  constructor(private readonly checker: Checker) {}

  /** The references, enums and type parameters that a value of the type holds in place. */
  indirectParts(type: Type): Type[] {
    const { String, Array } = this.checker.program.core;
    if (type.kind === 'tuple' || type.kind === 'varray')
      return componentsOf(type).flatMap((part) => this.indirectParts(part));
    if (type.kind === 'primitive' || type.kind === 'invalid') return [];
    if (type.kind !== 'named' || !hasForm(type, 'struct') || [String, Array].includes(type.symbol)) return [type];
    const bound = bindParams(type.symbol.typeParams, type.args);
    return this.measure(type.symbol).flatMap((part) =>
      part.kind === 'param' ? this.indirectParts(substitute(part, bound)) : [part],
    );
  }

  /** Reports the struct if it holds itself. Gives the type parameters that it holds, and one other indirect part. */
  measure(struct: TypeSymbol): Type[] {
    const known = this.byStruct.get(struct);
    if (known === 'measuring') report(struct.file, struct.span, problems.recursiveStruct(struct.name));
    if (known) return known === 'measuring' ? [] : known;
    this.byStruct.set(struct, 'measuring');
    const parts = struct.fields.flatMap((field) => this.indirectParts(variableType(this.checker, field)));
    const distinct = [...new Map(parts.map((part) => [part.kind === 'param' ? part.key : '', part])).values()];
    this.byStruct.set(struct, distinct);
    return distinct;
  }
}
