// The bounds of each integer expression in one function, from those of its variables and of the cells that it reads. With
// `i` in 0..9, `i % 6 + 1` is in 1..6, and storing it in a field makes that field's cell hold at least 1..6.
import type { Expr, ExprOf, FunctionBody, Local, Pattern } from '../../ir/nodes.ts';
import { operationOf } from '../../ir/intrinsics.ts';
import { assigns, someChild } from '../../ir/traverse.ts';
import type { Call } from '../../link/code.ts';
import { isFloat, isInteger } from '../../model/numbers.ts';
import { componentsOf, isNothing, type Type } from '../../model/types.ts';
import { payloadIn } from '../../resolve/signatures.ts';
import type { Facts } from '../facts.ts';
import { erasedKey, type Cell, type Cells, type Holder } from './cells.ts';
import { ControlFlow } from './control-flow.ts';
import { joined, joinedValue, sequencesAbove, withBelow, type Value } from './environment.ts';
import {
  ANYTHING,
  clipped,
  EMPTY,
  exactly,
  fitted,
  intervalOfLiteral,
  intervalOfType,
  isEmpty,
  resultInterval,
  SIZE,
  type Interval,
} from './intervals.ts';
import { Sequences, type Sequence } from './sequences.ts';

/** What one function needs of the whole analysis. */
export interface Surroundings {
  cells: Cells;
  facts: Pick<Facts, 'intervals' | 'inBounds'>;
  read(cell: Cell): Interval;
  /** What the cells of the parameters and the result of a call belong to. */
  calleeOf(call: Call): object;
  /** Its arguments have been stored. */
  called(callee: object, needsResult: boolean): void;
}

export class Evaluation extends ControlFlow {
  /** Where a `return` puts its value. */
  private result: Cell | undefined;
  private sequences?: Sequences;
  private readonly evaluateChild = (child: Expr): void => void this.evaluate(child);

  constructor(
    private readonly around: Surroundings,
    shared: Set<Local>,
  ) {
    super(shared);
  }

  /** Without a signature, nothing is known of the caller. */
  run({ params, result, body }: FunctionBody, signature?: Holder): void {
    const outer = this.result;
    for (let i = 0; signature && i < params.length; i++) {
      const { type } = params[i];
      if (isInteger(type)) this.declare(params[i], this.around.read(signature.at(i, type)));
    }
    this.result = isInteger(result) ? signature?.at('result', result) : undefined;
    this.deliver(this.evaluate(body));
    this.result = outer;
  }

  private deliver(value: Value): void {
    if (this.result) this.store(this.result, value);
  }

  private store(cell: Cell, value: Value): void {
    if (!this.isTrial && this.environment && !isEmpty(value)) cell.write(clipped(value, cell.type));
  }

  protected record(key: Expr | Local, value: Value): void {
    if (this.isTrial) return;
    if (isEmpty(value)) this.around.facts.intervals.delete(key);
    else this.around.facts.intervals.set(key, value);
  }

  protected evaluate(expr: Expr): Value {
    if (!this.environment) return EMPTY;
    const { kind, type } = expr;
    // `intervalOf` knows a literal, and takes whatever is not recorded to fill its type.
    if (kind === 'literal')
      return typeof expr.value === 'bigint' ? intervalOfLiteral(Number(expr.value), type) : ANYTHING;
    if (kind === 'local' && !isInteger(type)) return ANYTHING;
    const value = kind === 'local' ? this.valueOf(expr.local) : this.compute(expr);
    if (!this.environment) return EMPTY;
    if (!isInteger(type)) return ANYTHING;
    const all = intervalOfType(type);
    const known = value === ANYTHING ? all : value;
    this.record(expr, known === all ? EMPTY : known);
    return known;
  }

  protected bind(pattern: Pattern, subject: Type, value: Value): void {
    const { cells } = this.around;
    const parts = (patterns: Pattern[], types: Type[], cell: (index: number) => Cell): void =>
      patterns.forEach(
        (part, i) => types[i] && this.bind(part, types[i], isInteger(types[i]) ? this.around.read(cell(i)) : ANYTHING),
      );
    if (pattern.kind === 'bind')
      this.declare(pattern.local, value === ANYTHING ? intervalOfType(pattern.local.type) : value);
    else if (pattern.kind === 'tuple')
      parts(pattern.elements, componentsOf(subject), (i) => cells.component(subject, i));
    else if (pattern.kind === 'case') {
      const types = payloadIn(pattern.symbol, subject);
      parts(pattern.payload, types, (i) => cells.stored(pattern.symbol).at(i, types[i]));
    } else if (pattern.kind === 'type' && pattern.inner.kind !== 'any') {
      for (const type of [subject, pattern.target]) cells.expose(type);
      this.bind(pattern.inner, pattern.target, ANYTHING);
    }
  }

  private sequenceOf(expr: Expr): Sequence | undefined {
    return (this.sequences ??= new Sequences()).nameOf(expr);
  }

  private arithmetic({ operator, left, right, type, overflow }: ExprOf<'binary'>): Value {
    const a = this.evaluate(left);
    const b = this.evaluate(right);
    if (!isInteger(type)) return ANYTHING;
    const { low, high } = resultInterval(operator, a, b, type, overflow);
    const result: Value = { low, high, below: undefined };
    if (a.low < 0 || b.low < 0) return result;
    // Neither is negative, so none of these can wrap around unless the result may be negative.
    if (operator === '%') result.below = withBelow(a, sequencesAbove(b));
    else if (operator === '/' || operator === '>>') result.below = a.below;
    else if (operator === '-' && overflow === 'throwing') result.below = b.low > 0 ? sequencesAbove(a) : a.below;
    return result;
  }

  private call(expr: Call | ExprOf<'invoke'>): Value {
    const { args, type } = expr;
    const head = expr.kind === 'invoke' ? expr.target : expr.kind === 'construct' ? null : expr.receiver;
    if (head) this.evaluate(head);
    const values: Value[] = [];
    for (let i = 0; i < args.length; i++) values.push(this.evaluate(args[i]));
    const needsResult = isInteger(type);
    if (this.isTrial && !needsResult) return ANYTHING;
    const callee = expr.kind === 'invoke' ? erasedKey(expr.target.type) : this.around.calleeOf(expr);
    const signature = this.around.cells.passed(callee);
    for (let i = 0; i < args.length; i++)
      if (isInteger(args[i].type)) this.store(signature.at(i, args[i].type), values[i]);
    if (!this.isTrial && typeof callee !== 'string') this.around.called(callee, needsResult);
    return needsResult ? this.around.read(signature.at('result', type)) : ANYTHING;
  }

  /** A checked access that has succeeded says something about its index. */
  private access(expr: ExprOf<'intrinsic'>, evaluated: Value): void {
    const [sequence, at] = [this.sequenceOf(expr.args[0]), expr.args[1]];
    const isSteady = at.kind === 'local' && !expr.args.slice(2).some((later) => assigns(later, at.local));
    // The value to store is computed before the check, and may have made the same one: `a[i] = a[i] + 1`.
    const index = isSteady ? this.valueOf(at.local) : evaluated;
    const isSafe = index.low >= 0 && !!sequence && !!index.below?.includes(sequence);
    if (!this.isTrial) this.around.facts.inBounds[isSafe ? 'add' : 'delete'](expr);
    if (!isSteady) return;
    const below = withBelow(index, sequence ? [sequence] : []);
    this.set(at.local, { low: Math.max(index.low, 0), high: Math.min(index.high, SIZE.high - 1), below });
  }

  private intrinsic(expr: ExprOf<'intrinsic'>): Value {
    const { name, args, type } = expr;
    const { cells } = this.around;
    const values = args.map((arg) => this.evaluate(arg));
    const operation = operationOf(expr);
    if (!operation) {
      if (name === 'vacant' || name === 'zeroValue') return exactly(0);
      cells.exposeAll(expr);
      return ANYTHING;
    }
    const { on, action, isChecked } = operation;
    if (action === 'measure')
      return { low: SIZE.low, high: SIZE.high, below: undefined, sizeOf: this.sequenceOf(args[0]) };
    if (isChecked) this.access(expr, values[1]);
    if (action === 'read' && on === 'array' && isInteger(type)) return this.around.read(cells.element(type));
    const stored = action === 'store' || action === 'fill' ? args.at(-1)!.type : undefined;
    if (stored && isInteger(stored)) this.store(cells.element(stored), values.at(-1)!);
    return ANYTHING;
  }

  private assign({ target, value }: ExprOf<'assign'>): void {
    const assigned = this.evaluate(value);
    if (target.kind === 'local') return this.set(target.local, assigned);
    someChild(target, this.evaluateChild);
    if ((target.kind === 'field' || target.kind === 'global') && isInteger(target.type))
      this.store(this.around.cells.variable(target), assigned);
  }

  private build(expr: ExprOf<'tuple' | 'array' | 'enumValue'>): Value {
    const { cells } = this.around;
    const parts = expr.kind === 'enumValue' ? expr.args : expr.elements;
    for (let i = 0; i < parts.length; i++) {
      const { type } = parts[i];
      const value = this.evaluate(parts[i]);
      if (!isInteger(type)) continue;
      if (expr.kind === 'enumValue') this.store(cells.stored(expr.symbol).at(i, type), value);
      else this.store(expr.kind === 'tuple' ? cells.component(expr.type, i) : cells.element(type), value);
    }
    return ANYTHING;
  }

  private closure(func: FunctionBody, type: Type): Value {
    if (this.isTrial) return ANYTHING;
    // One that never returns can be called as a function of any result type, whose arguments go to other cells.
    const neverReturns = type.kind === 'function' && isNothing(type.result);
    const signature = neverReturns ? undefined : this.around.cells.passed(erasedKey(type));
    this.enclosed(func, (inner) => this.run(inner, signature));
    return ANYTHING;
  }

  private block({ statements }: ExprOf<'block'>): Value {
    let value: Value = ANYTHING;
    for (let i = 0; i < statements.length; i++) value = this.evaluate(statements[i]);
    if (this.environment?.size)
      for (const each of statements) if (each.kind === 'declare') this.environment.delete(each.local);
    return value;
  }

  /** Has no closure, which would make every call allocate a context. */
  private compute(expr: Exclude<Expr, { kind: 'literal' | 'local' }>): Value {
    const { cells } = this.around;
    switch (expr.kind) {
      case 'block':
        return this.block(expr);
      case 'call':
      case 'construct':
      case 'invoke':
      case 'delegate':
        return this.call(expr);
      case 'binary':
        return this.arithmetic(expr);
      case 'field':
      case 'global':
        if (expr.kind === 'field') this.evaluate(expr.target);
        return isInteger(expr.type) ? this.around.read(cells.variable(expr)) : ANYTHING;
      case 'declare':
        this.declare(expr.local, expr.value ? this.evaluate(expr.value) : EMPTY);
        return ANYTHING;
      case 'assign':
        this.assign(expr);
        return ANYTHING;
      case 'zero':
        return exactly(0);
      case 'omitted':
        return EMPTY;
      case 'tupleElement':
        this.evaluate(expr.target);
        return isInteger(expr.type) ? this.around.read(cells.component(expr.target.type, expr.index)) : ANYTHING;
      case 'tuple':
      case 'array':
      case 'enumValue':
        return this.build(expr);
      case 'lambda':
        return this.closure(expr.func, expr.type);
      case 'declareFunction':
        return this.closure(expr.func, expr.local.type);
      case 'intrinsic':
        return this.intrinsic(expr);
      case 'runtimeCall':
        cells.exposeAll(expr);
        break;
      case 'jsFunction':
        cells.expose(expr.type);
        break;
      case 'upcast':
        cells.convert(expr.operand.type, expr.type);
        break;
      case 'unary': {
        const operand = this.evaluate(expr.operand);
        const isSignedNot = expr.operator === '!' && intervalOfType(expr.type).low < 0;
        if (!isInteger(expr.type) || (expr.operator === '!' && !isSignedNot)) return ANYTHING;
        return resultInterval('-', exactly(isSignedNot ? -1 : 0), operand, expr.type, expr.overflow);
      }
      case 'numericCast': {
        const operand = this.evaluate(expr.operand);
        if (isFloat(expr.operand.type) || !isInteger(expr.type)) return ANYTHING;
        return isEmpty(operand)
          ? EMPTY
          : fitted(operand === ANYTHING ? intervalOfType(expr.operand.type) : operand, expr.type, expr.overflow);
      }
      case 'logical':
      case 'matches':
        this.environment = joined(...this.branch(expr));
        return ANYTHING;
      case 'destructure':
        this.bind(expr.pattern, expr.value.type, this.evaluate(expr.value));
        return ANYTHING;
      case 'applyDefault': {
        const skipped = new Map(this.environment);
        const value = joinedValue(this.valueOf(expr.local), this.evaluate(expr.value));
        this.environment = joined(skipped, this.environment);
        this.declare(expr.local, value);
        return ANYTHING;
      }
      case 'if':
        return this.choose(expr);
      case 'match':
        return this.match(expr);
      case 'try':
        return this.attempt(expr);
      case 'loop':
      case 'count':
        this.repeat(expr);
        return ANYTHING;
      case 'return':
      case 'throw': {
        const value = this.evaluate(expr.value);
        if (expr.kind === 'return') this.deliver(value);
        this.environment = undefined;
        return EMPTY;
      }
      case 'break':
      case 'continue':
        this.jump(`${expr.kind}s`);
        return EMPTY;
      case 'varrayElement':
      case 'concat':
      case 'for':
      case 'invalid':
        break;
    }
    someChild(expr, this.evaluateChild);
    return ANYTHING;
  }
}
