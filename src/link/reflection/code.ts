// Builds the typed code of the rows. It is still to be specialised, which is what reaches all that it uses.
import type { Span } from '../../diagnostics/source.ts';
import { ANY_PATTERN, assign, callCore, intrinsic, literal, read, temporary, wrapper } from '../../ir/build.ts';
import type { Expr, Pattern } from '../../ir/nodes.ts';
import type { Program } from '../../model/program.ts';
import { isChangeableStruct, isFactory, type EnumCase, type FunctionSymbol } from '../../model/symbols.ts';
import {
  BOOL,
  INT64,
  namedType,
  sameType,
  tupleType,
  UNIT,
  withoutThis,
  type NamedType,
  type Type,
  type TypeOf,
} from '../../model/types.ts';
import type { MemberEntity } from './entities.ts';
import type { Signature } from './members.ts';

/** Literals, and the values that are made of them. */
export class DataCode {
  constructor(
    readonly program: Program,
    readonly span: Span,
  ) {}

  number(value: number): Expr & { kind: 'literal' } {
    return literal(BigInt(value), INT64, this.span);
  }

  text(value: string): Expr & { kind: 'literal' } {
    return literal(value, namedType(this.program.core.String), this.span);
  }

  flag(value: boolean): Expr {
    return literal(value, BOOL, this.span);
  }

  tuple(...elements: Expr[]): Expr {
    return { kind: 'tuple', elements, type: tupleType(elements.map(({ type }) => type)), span: this.span };
  }

  array(element: Type, elements: Expr[]): Expr {
    return { kind: 'array', elements, type: namedType(this.program.core.Array, [element]), span: this.span };
  }

  numbers(values: number[]): Expr {
    return this.array(
      INT64,
      values.map((value) => this.number(value)),
    );
  }

  /** The case is named without regard to capitals, so a keyword names one too. */
  enumValue(type: NamedType, name: string, args: Expr[] = []): Expr {
    const symbol = type.symbol.cases.find((each) => each.name.toLowerCase() === name)!;
    return { kind: 'enumValue', symbol, args, type, span: this.span };
  }

  some(value: Expr): Expr {
    return this.enumValue(namedType(this.program.core.Option, [value.type]), 'some', [value]);
  }

  none(payload: Type): Expr {
    return this.enumValue(namedType(this.program.core.Option, [payload]), 'none');
  }

  upcast(operand: Expr, type: Type): Expr {
    return sameType(operand.type, type) ? operand : { kind: 'upcast', operand, type, span: this.span };
  }
}

/**
 * The lambdas that get, set, call and construct. Most take a receiver and a list of arguments, whose types the library has
 * checked: for `func move(by: Int64)` of `Point`, `{ point, args => valueAs<Point>(point).move(argumentAs<Int64>(args, 0)) }`.
 */
export class AccessCode extends DataCode {
  private readonly any = namedType(this.program.core.Any);
  private readonly anyArray = namedType(this.program.core.Array, [this.any]);

  call(member: MemberEntity, symbol: FunctionSymbol, { type, params }: Signature): Expr {
    const { bound, selfType, role } = member;
    return this.accessor(params, (instance, args) => {
      const call = { callee: { symbol, bound, selfType }, args, type: withoutThis(type), span: this.span };
      if (role === 'constructor' && !isFactory(symbol)) return { kind: 'construct', ...call };
      return { kind: 'call', receiver: this.receiver(member, instance), ...call };
    });
  }

  get(member: MemberEntity, type: Type): Expr {
    const { symbol } = member;
    if (symbol.kind === 'property') return this.call(member, symbol.getter, { type, params: [] });
    return this.accessor([], (instance) => this.place(member, type, instance));
  }

  set(member: MemberEntity, type: Type): Expr {
    const { symbol } = member;
    if (symbol.kind === 'property') return this.call(member, symbol.setter!, { type: UNIT, params: [type] });
    return this.accessor([type], (instance, [value]) => assign(this.place(member, type, instance), value, this.span));
  }

  invoke(type: TypeOf<'function'>): Expr {
    return this.accessor(type.params, (closure, args) => ({
      kind: 'invoke',
      target: this.valueAs(closure, type),
      args,
      type: type.result,
      span: this.span,
    }));
  }

  makeTuple(elements: Type[]): Expr {
    return this.accessor(elements, (_, args) => this.tuple(...args));
  }

  makeCase(symbol: EnumCase, { type, params }: Signature): Expr {
    return this.accessor(params, (_, args) => ({ kind: 'enumValue', symbol, args, type, span: this.span }));
  }

  readElements(type: TypeOf<'tuple'>): Expr {
    return this.partsReader(type, type.elements, (elements) => ({ kind: 'tuple', elements }));
  }

  readPayload(symbol: EnumCase, { type, params }: Signature): Expr {
    return this.partsReader(type, params, (payload) => ({ kind: 'case', symbol, payload }));
  }

  /** `{ value => match (valueAs<Shape>(value)) { case Circle(part) => Some([part]); case _ => None } }` */
  private partsReader(type: Type, parts: Type[], patternOf: (parts: Pattern[]) => Pattern): Expr {
    const { span } = this;
    const locals = parts.map((part) => temporary('part', part, span));
    const pattern = patternOf(locals.map((local) => ({ kind: 'bind', local })));
    const values = locals.map((local) => this.upcast(read(local), this.any));
    const body = this.some(this.array(this.any, values));
    const arms = [{ pattern, guard: null, body }];
    if (pattern.kind === 'case') arms.push({ pattern: ANY_PATTERN, guard: null, body: this.none(this.anyArray) });
    return wrapper([this.any], span, ([value]) => ({
      kind: 'match',
      subject: this.valueAs(value, type),
      arms,
      type: body.type,
      span,
    }));
  }

  private accessor(params: Type[], build: (instance: Expr, args: Expr[]) => Expr): Expr {
    const { program, span } = this;
    return wrapper([this.any, this.anyArray], span, ([instance, list]) => {
      const args = params.map((type, i) => callCore(program, 'argumentAs', [type], [list, this.number(i)], type, span));
      return this.upcast(build(instance, args), this.any);
    });
  }

  private valueAs(value: Expr, type: Type): Expr {
    return callCore(this.program, 'valueAs', [type], [value], type, this.span);
  }

  /** A struct is changed in its box, as it is by a `mut` function of an interface. */
  private receiver({ role, selfType }: MemberEntity, instance: Expr): Expr | null {
    if (!role.startsWith('instance')) return null;
    const staysInBox = selfType?.kind === 'named' && isChangeableStruct(selfType.symbol);
    return staysInBox ? intrinsic('unbox', [instance], selfType, this.span) : this.valueAs(instance, selfType!);
  }

  private place(member: MemberEntity, type: Type, instance: Expr): Expr {
    const { symbol } = member;
    if (symbol.kind !== 'variable') throw new Error('only a variable is a place');
    const target = this.receiver(member, instance);
    const { span } = this;
    return target ? { kind: 'field', target, symbol, type, span } : { kind: 'global', symbol, type, span };
  }
}
