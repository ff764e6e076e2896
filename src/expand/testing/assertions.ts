// `@Assert`, `@Expect` and their relatives. Each becomes a call on a `Check` of std.unittest.expansion.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Expr } from '../../syntax/ast.ts';
import { between, type Part } from '../../syntax/edits.ts';
import { code, joined, quotation, refuse, replace, stringLiteral, type Expansion } from '../expansion.ts';
import { argumentsIn, spanOf, splitTokens, tokensIn, typesIn, type MacroCall } from '../macro-input.ts';
import { comparisonOperators, traced, withTracedOperands } from './traced-values.ts';

const isFatal = ({ name }: MacroCall): boolean => !name.includes('Expect');

function checkAt({ source }: Expansion, call: MacroCall): string {
  const place = `${source.path}:${source.positionOf(call.start).line}`;
  return `__test.Check(${stringLiteral(place)}, ${isFatal(call)})`;
}

const isComparison = (expr: Expr): expr is Expr & { kind: 'binary' } =>
  expr.kind === 'binary' && comparisonOperators.includes(expr.operator);

function comparison(expansion: Expansion, call: MacroCall): Part[] | undefined {
  const isPower = call.name === 'PowerAssert';
  const args = argumentsIn(expansion, call.input) ?? [];
  const delta = args.at(-1)?.label?.text === 'delta' ? args.pop()!.value : undefined;
  const [first, second] = args.map(({ value }) => value);
  const isWellFormed = args.length <= 2 && args.every(({ label, inout }) => !label && !inout);
  const sides = second ? { left: first, operator: '==', right: second } : first && isComparison(first) && first;
  if (!first || !isWellFormed || (delta && !sides) || call.attribute) {
    const wanted = "a condition or two values, and perhaps a 'delta' for a comparison";
    return refuse(expansion, call, problems.macroArguments(call.name, wanted, '(actual, expected)'));
  }

  const check = checkAt(expansion, call);
  // A `match` binds the trace without a lambda, which could not hold a `return` or change a struct.
  const withTrace = (text: string, verdict: Part[]): Part[] => {
    const guarded = code`try { ${verdict} } catch (__thrown: __test.AnyException) { __trace.abandon(${text}, __thrown) }`;
    return code`__test.done(match (${check}) { case __trace => ${isPower ? guarded : verdict} })`;
  };
  if (!sides || (!second && !delta)) {
    const text = quotation(expansion, first);
    if (!isPower && !sides) return code`${check}.holds(${text}, ${first})`;
    return withTrace(
      text,
      code`__trace.holds(${text}, ${withTracedOperands(expansion, first, isPower ? Infinity : 1)})`,
    );
  }
  const { left, operator, right } = sides;
  const text = `${quotation(expansion, left).slice(0, -1)} ${operator} ${quotation(expansion, right).slice(1)}`;
  const values = joined(
    [left, right].map((side) => (isPower ? traced(expansion, side, Infinity) : side)),
    ', ',
  );
  const method = operator === '==' || operator === '!=' ? 'near' : 'ordered';
  const test = delta ? code`${method}(${text}, "${operator}", ${values}, ${delta})` : code`equal(${text}, ${values})`;
  return isPower ? withTrace(text, code`__trace.${test}`) : code`${check}.${test}`;
}

function customAssertion(expansion: Expansion, call: MacroCall, attribute: Span): Part[] | undefined {
  const args = argumentsIn(expansion, call.input);
  if (!args || argumentsIn(expansion, attribute)?.length !== 1)
    return refuse(
      expansion,
      call,
      problems.macroArguments(call.name, 'a custom assertion and its arguments', '[isSorted](list)'),
    );
  const texts = args.map(({ label, value }) => `(${stringLiteral(label?.text ?? '')}, ${quotation(expansion, value)})`);
  const run = code`{ __context => ${attribute}(${joined(['__context', ...args], ', ')}) }`;
  const method = isFatal(call) ? 'assertCustom' : 'expectCustom';
  return code`${checkAt(expansion, call)}.${method}(${quotation(expansion, attribute)}, [${texts.join(', ')}], ${run})`;
}

/** One expression, or the inside of a block. */
function throwingCode(expansion: Expansion, input: Span): Span | undefined {
  const tokens = tokensIn(expansion, input);
  if (tokens[0]?.text === '{' && tokens[0].closer === tokens.at(-1))
    return between(tokens[tokens[1].text === '=>' ? 1 : 0].end, tokens.at(-1)!.start);
  const args = argumentsIn(expansion, input);
  return args?.length === 1 && !args[0].label ? args[0].value : undefined;
}

function expectedException(expansion: Expansion, call: MacroCall): Part[] | undefined {
  const { attribute } = call;
  const listed = attribute ? splitTokens(tokensIn(expansion, attribute), ({ text }) => text === '|') : [];
  const body = throwingCode(expansion, call.input);
  if (!body || listed.some((tokens) => tokens.length === 0 || typesIn(expansion, spanOf(tokens))?.length !== 1)) {
    const wanted = 'an expression or a block, and perhaps the types of exception';
    return refuse(
      expansion,
      call,
      problems.macroArguments(call.name, wanted, '[IllegalStateException | NoneValueException](f())'),
    );
  }
  const caught = ['AnyException', 'AnyError'].map(
    (type) => ` catch (__thrown: __test.${type}) { __test.Outcome(__thrown) }`,
  );
  const outcome = code`try { ${body}\n__test.Outcome() }${caught.join('')}`;
  const types = attribute ? joined(listed.map(spanOf), ' | ') : '__test.AnyException';
  const select = code`{ __outcome: __test.Outcome => try { __outcome.rethrow() } catch (__thrown: ${types}) { __thrown } }`;
  const method = isFatal(call)
    ? 'assertThrows'
    : listed.length > 1
      ? 'expectThrows<__test.AnyException>'
      : 'expectThrows';
  const texts = `${quotation(expansion, call.input)}, ${attribute ? quotation(expansion, attribute) : '"Exception"'}`;
  return code`${checkAt(expansion, call)}.${method}(${texts}, ${outcome}, ${select})`;
}

function failure(expansion: Expansion, call: MacroCall): Part[] | undefined {
  const args = argumentsIn(expansion, call.input);
  if (args?.length !== 1 || call.attribute)
    return refuse(expansion, call, problems.macroArguments(call.name, 'a message', '("not reached")'));
  return code`${checkAt(expansion, call)}.${isFatal(call) ? 'fail' : 'failExpect'}(${args[0]})`;
}

function assertionCode(expansion: Expansion, call: MacroCall): Part[] | undefined {
  if (call.name.endsWith('Throws')) return expectedException(expansion, call);
  if (call.name.startsWith('Fail')) return failure(expansion, call);
  return call.attribute && call.name !== 'PowerAssert'
    ? customAssertion(expansion, call, call.attribute)
    : comparison(expansion, call);
}

export function expandAssertion(expansion: Expansion, call: MacroCall): void {
  const parts = assertionCode(expansion, call);
  // An exception cannot be indexed, so brackets after one of these are a statement of their own, as they are to cjc.
  const endsStatement = call.name.endsWith('Throws') && expansion.source.text[call.end] === '[';
  if (parts) replace(expansion, call, endsStatement ? [...parts, '\n'] : parts);
}
