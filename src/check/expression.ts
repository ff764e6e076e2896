// Expressions are checked bidirectionally. `infer` lets a hint flow into literals, lambdas and generic calls, and
// returns the expression's own type; `check` also converts the result, or reports that it does not fit.
import { problems } from '../diagnostics/catalogue.ts';
import type { Expr } from '../ir/nodes.ts';
import { memoized } from '../model/program.ts';
import { NOTHING, type Type } from '../model/types.ts';
import { inferInout } from './c/inout.ts';
import { inferCall, inferIndex } from './calls/calls.ts';
import { inferFlow } from './calls/flow-operators.ts';
import { coerce } from './coercion.ts';
import { fail, speculate, type Attempt, type Context, type Operand } from './context.ts';
import { inferAssignment, inferIncrement } from './expressions/assignment.ts';
import { inferBlock } from './expressions/blocks.ts';
import { inferConditionMatch, inferIf, inferMatch, inferTypeTest } from './expressions/branches.ts';
import { inferArray, inferRange, inferTuple } from './expressions/collections.ts';
import { inferError } from './expressions/errors.ts';
import { inferThrow, inferTry } from './expressions/exceptions.ts';
import { inferLambda, inferReturn } from './expressions/functions.ts';
import { inferInterpolation, inferLiteral, inferMacroCall } from './expressions/literals.ts';
import { inferFor, inferWhile } from './expressions/loops.ts';
import { inferReceiver } from './expressions/members.ts';
import { inferThis, meaningOf, valueOf } from './expressions/names.ts';
import { inferBinary, inferUnary } from './expressions/operators.ts';
import { inferCoalescing, inferOptionalChain } from './expressions/options.ts';
import { inferQuote } from './expressions/quotes.ts';
import { inferSpawn, inferSynchronized } from './expressions/threads.ts';

/** What is wanted of a block or a branch: a value, perhaps of a known type, or none at all. */
export type Wanted = Type | undefined | 'discard';

export function check(cx: Context, node: Operand, type: Type): Expr {
  return coerce(cx, infer(cx, node, type), type);
}

/** `infer`, with the findings held back and the outcome remembered. */
export function attempt(cx: Context, node: Operand, hint?: Type): Attempt {
  if (node.kind === 'checked') return { expr: node.expr, findings: [], ok: true };
  const byHint = memoized((cx.scope.attempts ??= new Map()), node, () => new Map<string, Attempt>());
  return memoized(byHint, hint?.key ?? '', () => speculate(cx, (inner) => infer(inner, node, hint)));
}

export function infer(cx: Context, node: Operand, wanted?: Wanted): Expr {
  const hint = wanted === 'discard' ? undefined : wanted;
  switch (node.kind) {
    case 'checked':
      return node.expr;
    case 'integer':
    case 'float':
    case 'bool':
    case 'unit':
    case 'rune':
    case 'string':
      return inferLiteral(cx, node, hint);
    case 'interpolation':
      return inferInterpolation(cx, node);
    case 'name':
    case 'member':
    case 'typeExpr':
      return valueOf(cx, meaningOf(cx, node), node, hint);
    case 'this':
      return inferThis(cx, node);
    case 'paren':
      return infer(cx, node.inner, wanted);
    case 'tuple':
      return inferTuple(cx, node, hint);
    case 'array':
    case 'variadic':
      return inferArray(cx, node.elements, node, hint);
    case 'range':
      return inferRange(cx, node, hint);
    case 'call':
      return inferCall(cx, node, hint);
    case 'inout':
      return inferInout(cx, node.place, hint);
    case 'index':
      return inferIndex(cx, inferReceiver(cx, node.target), node.indices, node, hint);
    case 'optionalChain':
      return inferOptionalChain(cx, node, hint);
    case 'unwrap':
      return cx.unwrapped!.get(node)!;
    case 'unary':
      return inferUnary(cx, node, hint);
    case 'binary':
      if (node.operator === '??') return inferCoalescing(cx, node, hint);
      if (node.operator === '|>' || node.operator === '~>') return inferFlow(cx, node, hint);
      return inferBinary(cx, node.operator, node.left, node.right, node, hint);
    case 'typeTest':
      return inferTypeTest(cx, node);
    case 'assign':
      return inferAssignment(cx, node);
    case 'increment':
      return inferIncrement(cx, node);
    case 'lambda':
      return inferLambda(cx, node, hint);
    case 'if':
      return inferIf(cx, node, wanted);
    case 'match':
      return inferMatch(cx, node, wanted);
    case 'conditionMatch':
      return inferConditionMatch(cx, node, wanted);
    case 'while':
    case 'doWhile':
      return inferWhile(cx, node);
    case 'for':
      return inferFor(cx, node);
    case 'try':
      return inferTry(cx, node, wanted);
    case 'throw':
      return inferThrow(cx, node);
    case 'return':
      return inferReturn(cx, node);
    case 'break':
    case 'continue':
      return cx.inLoop
        ? { kind: node.kind, type: NOTHING, span: node }
        : fail(cx, node, problems.outsideLoop(node.kind));
    case 'unsafe':
      return inferBlock({ ...cx, isUnsafe: true }, node.body, wanted);
    case 'macroCall':
      return inferMacroCall(cx, node, hint);
    case 'annotated':
      return fail(cx, node.annotations[0], problems.unknownMacro(node.annotations[0].name.text));
    case 'super':
      return fail(cx, node, problems.notAValue("'super'"));
    case 'wildcard':
      return fail(cx, node, problems.notAValue("'_'"));
    case 'letCondition':
      return fail(cx, node, problems.misplacedLetPattern());
    case 'spawn':
      return inferSpawn(cx, node, hint);
    case 'synchronized':
      return inferSynchronized(cx, node, wanted);
    case 'error':
      return inferError(cx, node);
    case 'quote':
      return inferQuote(cx, node);
  }
}
