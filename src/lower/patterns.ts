// Turns a pattern into the tests that it makes of a value and the variables that it binds.
import type { ExprOf, Local, Pattern } from '../ir/nodes.ts';
import type { TypeTest } from '../link/linked.ts';
import { isUnit, type Type } from '../model/types.ts';
import { payloadIn } from '../resolve/signatures.ts';
import { nameLocal, spill, type Emitter } from './context.ts';
import { copyOf, lowerValue } from './copies.ts';
import { lowerLiteral } from './expression.ts';
import * as js from './js.ts';
import { convertValue, isOptionCase, optionIsWrapped, tagOf, vacantValue } from './values.ts';

export interface Breakdown {
  tests: js.Expression[];
  bindings: [Local, js.Expression][];
}

export function typeTestOf(em: Emitter, test: TypeTest, value: js.Expression): js.Expression[] {
  switch (test.kind) {
    case 'always':
      return [];
    case 'never':
      return [js.boolean(false)];
    case 'instanceOf':
      return [js.binary(value, 'instanceof', em.module.identifiers.get(test.shape)!)];
    case 'marker':
      return [js.binary(js.member(value, em.module.members.slots.get(test.slot)!), '===', js.boolean(true))];
    case 'function':
      return [js.binary(js.member(value, test.marker), '===', js.boolean(true))];
    case 'elements':
      return test.tests.flatMap((each, i) => typeTestOf(em, each, js.index(value, js.number(i))));
  }
}

const partOf = (tuple: js.Expression, index: number): js.Expression =>
  tuple.type === 'ArrayExpression' ? (tuple.elements[index] as js.Expression) : js.index(tuple, js.number(index));

/** `value` must be a path, or what `holdSubject` gives, as it is repeated. The first test of an enum case is that of its tag. */
export function breakDown(
  em: Emitter,
  pattern: Pattern,
  value: js.Expression,
  type: Type,
  into: Breakdown = { tests: [], bindings: [] },
): Breakdown {
  const { module } = em;
  switch (pattern.kind) {
    case 'any':
      break;
    case 'bind':
      into.bindings.push([pattern.local, value]);
      break;
    case 'constant':
      if (!isUnit(type)) into.tests.push(js.binary(value, '===', lowerLiteral(em, pattern.value)));
      break;
    case 'tuple':
      pattern.elements.forEach((element, i) =>
        breakDown(em, element, partOf(value, i), type.kind === 'tuple' ? type.elements[i] : type, into),
      );
      break;
    case 'case': {
      const isOption = isOptionCase(module, pattern.symbol);
      const isNone = pattern.payload.length === 0;
      into.tests.push(
        isOption
          ? js.binary(value, isNone ? '===' : '!==', js.undefinedValue())
          : js.binary(js.member(value, 'tag'), '===', js.string(tagOf(pattern.symbol))),
      );
      payloadIn(pattern.symbol, type).forEach((part, i) => {
        const inner = !isOption
          ? js.member(value, `_${i}`)
          : optionIsWrapped(module, type)
            ? js.member(value, 'value')
            : value;
        breakDown(em, pattern.payload[i], inner, part, into);
      });
      break;
    }
    case 'type': {
      const test = module.linked.typeTests.get(pattern)!;
      into.tests.push(...typeTestOf(em, test, value));
      if (pattern.inner.kind !== 'bind') break;
      into.bindings.push([
        pattern.inner.local,
        test.kind === 'never' ? vacantValue(module, pattern.target) : convertValue(em, value, type, pattern.target),
      ]);
      break;
    }
    case 'or':
      into.tests.push(js.any(pattern.options.map((option) => js.all(breakDown(em, option, value, type).tests))));
      break;
  }
  return into;
}

/** Lets the local be another name for a value that already has one, if neither can change. */
export function aliases(em: Emitter, local: Local, value: js.Expression): boolean {
  const isFixed = value.type === 'ThisExpression' || (value.type === 'Identifier' && !em.module.variables.has(value));
  if (isFixed && !local.mutable) em.locals.set(local, value);
  return isFixed && !local.mutable;
}

export function bind(em: Emitter, bindings: Breakdown['bindings']): js.Statement[] {
  return bindings.flatMap(([local, value]) => {
    if (local.isUnused || aliases(em, local, value)) return [];
    return local.mutable
      ? js.declare('let', nameLocal(em, local), copyOf(value, local.type))
      : js.declare('const', nameLocal(em, local), value);
  });
}

const takesApart = (pattern: Pattern): boolean =>
  pattern.kind === 'or' ? pattern.options.every(takesApart) : pattern.kind === 'tuple' || pattern.kind === 'any';

/**
 * Holds the value that patterns look at. An Option that is bound whole takes the name of its variable from the start, and a
 * tuple that is written only to be taken apart is never made.
 */
export function holdSubject(em: Emitter, value: js.Expression, patterns: Pattern[], mayChange: boolean): js.Expression {
  // `lowerOperands` has already saved a variable that a later part may change.
  const isFixed = (part: js.Expression): boolean =>
    js.isSimple(part) && !(mayChange && part.type === 'Identifier' && em.module.variables.has(part));
  if (isFixed(value)) return value;
  if (value.type === 'ArrayExpression' && patterns.every(takesApart)) {
    const parts = value.elements as js.Expression[];
    return js.array(parts.map((part) => (isFixed(part) ? part : spill(em, part, 'part'))));
  }
  const [pattern] = patterns;
  const inner = pattern.kind === 'case' && isOptionCase(em.module, pattern.symbol) ? pattern.payload[0] : undefined;
  return spill(em, value, inner?.kind === 'bind' ? inner.local.name : 'subject');
}

export function lowerDestructure(em: Emitter, { pattern, value }: ExprOf<'destructure'>): void {
  const subject = holdSubject(em, lowerValue(em, value), [pattern], false);
  em.out.push(...bind(em, breakDown(em, pattern, subject, value.type).bindings));
}
