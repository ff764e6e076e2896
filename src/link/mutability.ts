import type { Type } from '../model/types.ts';
import { payloadIn } from '../resolve/signatures.ts';
import { isStandIn } from './erasure/erasure.ts';
import type { Linked } from './linked.ts';

/** Gives what tells whether a value of a type may lead to anything that can change. */
export function mutabilityTester({ program, shapes }: Linked): (type: Type) => boolean {
  const known = new Map<string, boolean>();
  function isMutable(type: Type): boolean {
    if (type.kind === 'tuple') return type.elements.some(test);
    if (type.kind !== 'named' || isStandIn(type)) return true;
    const { symbol } = type;
    if (symbol === program.core.String) return false;
    // An enum whose payloads name ever larger instances of itself would have no end.
    if (symbol.form === 'enum' && type.args.length > 0) return symbol !== program.core.Option || test(type.args[0]);
    if (symbol.form === 'enum') return symbol.cases.some((each) => payloadIn(each, type).some(test));
    const fields = symbol.form === 'struct' && symbol !== program.core.Array && shapes.get(type.key)?.fields;
    return !fields || fields.some((field) => field.symbol.node.keyword === 'var' || test(field.type));
  }
  function test(type: Type): boolean {
    if (type.kind === 'primitive') return false;
    let answer = known.get(type.key);
    if (answer === undefined) {
      // A recursive type meets this cautious answer.
      known.set(type.key, true);
      known.set(type.key, (answer = isMutable(type)));
    }
    return answer;
  }
  return test;
}
