// Calls between Cangjie and C. The runtime deals in scalars alone (common/c-wire.ts), so structs and arrays are
// copied to and from memory here.
import type { Span } from '../../../diagnostics/source.ts';
import { after, block, intrinsic, saved, wrapper } from '../../../ir/build.ts';
import type { Expr, ExprOf } from '../../../ir/nodes.ts';
import { functionType, INT64, UNIT, type Type, type TypeOf } from '../../../model/types.ts';
import type { WireSignature, WireType } from '../../../../common/c-wire.ts';
import type { SpecializationContext } from '../context.ts';
import { cLayoutOf, wireTypeOf, type CLayout } from './layout.ts';
import { MemoryCode } from './memory.ts';

const isPassedInMemory = ({ kind, size }: CLayout): boolean => kind === 'struct' && size > 0;

/** A parameter that is declared as an array is a pointer, and an empty struct is not passed at all. */
const isPassed = ({ kind, size }: CLayout): boolean => kind === 'array' || size > 0;
const wireParameter = (layout: CLayout): WireType => (layout.kind === 'array' ? 'int64' : wireTypeOf(layout));
const carrierOf = (layout: CLayout): Type => (layout.kind === 'scalar' ? layout.type : INT64);

export class CallCode extends MemoryCode {
  private readonly params: CLayout[];
  private readonly result: CLayout;

  /** `fixedCount` is the number of parameters before `...`. */
  constructor(
    cx: SpecializationContext,
    span: Span,
    { params, result }: Pick<TypeOf<'function'>, 'params' | 'result'>,
    private readonly fixedCount?: number,
  ) {
    super(cx.program, span);
    this.params = params.map((type) => cLayoutOf(cx, type));
    this.result = cLayoutOf(cx, result);
  }

  private signature(): Expr {
    const { params, fixedCount } = this;
    const wire = (layouts: CLayout[]): WireType[] => layouts.filter(isPassed).map(wireParameter);
    const fixed: WireSignature = [wireTypeOf(this.result), wire(params.slice(0, fixedCount))];
    return this.text(JSON.stringify(fixedCount === undefined ? fixed : [...fixed, wire(params.slice(fixedCount))]));
  }

  /** `callee` is a name or an address. */
  call(callee: Expr, args: Expr[]): Expr {
    const { span, params, result } = this;
    const setup: Expr[] = [];
    const isDirect = [...params, result].every(({ kind }) => kind !== 'struct');
    const [target, ...values] = [callee, ...args].map((each) => (isDirect ? each : saved(each, 'argument', setup)));
    const buffers: Expr[] = [];
    const allocate = ({ size }: CLayout): Expr => {
      buffers.push(saved(this.primitive('cAllocate', [this.number(size)], INT64), 'buffer', setup));
      return buffers.at(-1)!;
    };
    const destination = isPassedInMemory(result) ? [allocate(result)] : [];
    const passed = params.flatMap((layout, i) => {
      if (!isPassedInMemory(layout)) return isPassed(layout) ? values[i] : [];
      const buffer = allocate(layout);
      setup.push(this.store(layout, buffer, values[i]));
      return buffer;
    });
    const type = result.kind === 'scalar' ? result.type : UNIT;
    const carried = functionType([...destination.map(() => INT64), ...params.filter(isPassed).map(carrierOf)], type);
    const invoked: Expr = {
      kind: 'invoke',
      target: this.primitive('cFunction', [target, this.signature()], carried),
      args: [...destination, ...passed],
      type,
      span,
    };
    const body = result.kind === 'scalar' ? invoked : after([invoked], this.load(result, destination[0]));
    if (buffers.length === 0) return after(setup, body);
    const finalizer = block(
      buffers.map((buffer) => this.primitive('cFree', [buffer], UNIT)),
      span,
    );
    return after(setup, { kind: 'try', body, handlers: [], finalizer, type: body.type, span });
  }

  /** The address at which C can call the lambda. Lambdas of one key are the same, since none captures anything. */
  callback(key: string, lambda: ExprOf<'lambda'>, type: Type): Expr {
    const { span, params, result } = this;
    const destination = isPassedInMemory(result) ? [INT64] : [];
    const adapter = (): Expr =>
      wrapper([...destination, ...params.filter(isPassed).map(carrierOf)], span, (given) => {
        const rest = given.slice(destination.length);
        const args = params.map((layout) => {
          if (!isPassed(layout)) return intrinsic('zeroValue', [], layout.type, span);
          return layout.kind === 'scalar' ? rest.shift()! : this.load(layout, rest.shift()!);
        });
        const outcome: Expr = { kind: 'invoke', target: lambda, args, type: result.type, span };
        return result.kind === 'scalar' ? outcome : this.store(result, given[0], outcome);
      });
    const isDirect = [...params, result].every(({ kind }) => kind === 'scalar');
    return this.primitive('cCallback', [this.text(key), this.signature(), isDirect ? lambda : adapter()], type);
  }
}
