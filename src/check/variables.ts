// Checks the initial value of a global, static or instance variable when something first needs it.
import { problems } from '../diagnostics/catalogue.ts';
import { assign, block, read, temporary, unit } from '../ir/build.ts';
import type { Expr } from '../ir/nodes.ts';
import { report } from '../model/program.ts';
import type { VariableSymbol } from '../model/symbols.ts';
import { INVALID, UNIT, withoutThis, type Type } from '../model/types.ts';
import { resolveType } from '../resolve/type-annotations.ts';
import { contextFor } from './bodies.ts';
import { relocateAddressed } from './c/addresses.ts';
import type { Checker } from './context.ts';
import { infer } from './expression.ts';
import { checkStored } from './expressions/literals.ts';
import { checkIrrefutable } from './expressions/patterns.ts';

export function variableType(checker: Checker, symbol: VariableSymbol): Type {
  const { variableTypes } = checker;
  const { type, pattern } = symbol.node;
  if (!variableTypes.has(symbol)) {
    if (type && pattern.kind === 'namePattern') variableTypes.set(symbol, resolveType(symbol.scope, type));
    else initializerOf(checker, symbol);
  }
  return variableTypes.get(symbol) ?? INVALID;
}

function checkInitializer(checker: Checker, first: VariableSymbol): Expr {
  const { node, siblings } = first;
  if (!node.value) return unit(node);
  const cx = contextFor(checker, first);
  const written = node.type && resolveType(first.scope, node.type);
  const value = written ? checkStored(cx, node.value, written) : infer(cx, node.value);
  const whole = written ?? withoutThis(value.type);

  const store = (symbol: VariableSymbol, type: Type, stored: Expr): Expr => {
    checker.variableTypes.set(symbol, type);
    const { span } = symbol;
    const place: Expr = cx.self
      ? { kind: 'field', target: read(cx.self, span), symbol, type, span }
      : { kind: 'global', symbol, type, span };
    return assign(place, stored, node);
  };
  if (node.pattern.kind === 'namePattern') return store(first, whole, value);

  const stores: Expr[] = [];
  const pattern = checkIrrefutable(cx, node.pattern, whole, (name, type) => {
    const local = temporary(name.text, type, name);
    stores.push(
      store(
        siblings.find((each) => each.span === name)!,
        type,
        read(local),
      ),
    );
    return local;
  });
  return block([{ kind: 'destructure', pattern, value, type: UNIT, span: node }, ...stores], node);
}

/** The code that gives this variable, and the others of its declaration, their initial values. */
export function initializerOf(checker: Checker, symbol: VariableSymbol): Expr {
  const [first] = symbol.siblings;
  const known = checker.initializers.get(first);
  if (known === 'checking') {
    report(symbol.file, symbol.span, problems.recursiveInference(symbol.name));
    return unit(symbol.span);
  }
  if (known) return known;
  checker.initializers.set(first, 'checking');
  const initializer = relocateAddressed(checker, first, checkInitializer(checker, first));
  checker.initializers.set(first, initializer);
  return initializer;
}
