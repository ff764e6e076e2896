// Reads and writes of C's memory, as typed code over the runtime's scalar primitives. Later phases thus see every store.
import type { RuntimeName } from '#generated/runtime-names';
import type { Span } from '../../../diagnostics/source.ts';
import { assign, block, callCore, declare, intrinsic, literal, read, temporary, unit } from '../../../ir/build.ts';
import type { Expr, Local } from '../../../ir/nodes.ts';
import type { Program } from '../../../model/program.ts';
import { INT64, namedType, UNIT, type Type } from '../../../model/types.ts';
import type { CLayout } from './layout.ts';

/** Writes the code of one place in the source. An `address` must be free of effects, and may be used repeatedly. */
export class MemoryCode {
  constructor(
    readonly program: Program,
    readonly span: Span,
  ) {}

  primitive(name: RuntimeName, args: Expr[], type: Type): Expr {
    const declared = { params: args.map((arg) => arg.type), result: type };
    return { kind: 'runtimeCall', name, args, declared, type, span: this.span };
  }

  text(value: string): Expr {
    return literal(value, namedType(this.program.core.String), this.span);
  }

  number(value: number, type = INT64): Expr {
    return literal(BigInt(value), type, this.span);
  }

  private advanced(address: Expr, count: Expr, size: number): Expr {
    const isStart = count.kind === 'literal' && count.value === 0n;
    return isStart ? address : this.primitive('cAdvance', [address, count, this.number(size)], INT64);
  }

  /** The code for a struct or an array is written once, in the instance of a library function. */
  load(layout: CLayout, address: Expr): Expr {
    const { type, size } = layout;
    if (size === 0) return intrinsic('zeroValue', [], type, this.span);
    if (layout.kind === 'scalar') return this.primitive('cRead', [this.text(layout.name), address], type);
    return callCore(this.program, 'readWhole', [type], [address], type, this.span);
  }

  store(layout: CLayout, address: Expr, value: Expr): Expr {
    if (layout.size === 0) return block([value, unit(this.span)], this.span);
    if (layout.kind === 'scalar') return this.primitive('cWrite', [this.text(layout.name), address, value], UNIT);
    return callCore(this.program, 'writeWhole', [layout.type], [address, value], UNIT, this.span);
  }

  /** Runs `move` for each field or element of `whole`, with its address. */
  private eachPart(
    layout: CLayout & { kind: 'array' | 'struct' },
    address: Expr,
    whole: Expr,
    move: (part: Expr, layout: CLayout, address: Expr) => Expr,
  ): Expr[] {
    const { span } = this;
    if (layout.kind === 'struct') {
      return layout.fields.map(({ symbol, offset, layout: field }) => {
        const part: Expr = { kind: 'field', target: whole, symbol, type: field.type, span };
        return move(part, field, this.advanced(address, this.number(offset), 1));
      });
    }
    const { element, length } = layout;
    const local = temporary('i', INT64, span);
    const part: Expr = { kind: 'varrayElement', target: whole, index: read(local), type: element.type, span };
    const body = move(part, element, this.advanced(address, read(local), element.size));
    const [from, to, step] = [0, length, 1].map((each) => this.number(each));
    return [{ kind: 'count', local, from, to, step, closed: false, body, type: UNIT, span }];
  }

  /** No constructor runs: a struct starts as zeros. */
  loadParts(layout: CLayout, address: Expr): Expr {
    if (layout.kind === 'scalar') return this.load(layout, address);
    const { span } = this;
    const whole: Local = { ...temporary('whole', layout.type, span), mutable: true };
    const loads = this.eachPart(layout, address, read(whole), (part, inner, at) =>
      assign(part, this.load(inner, at), span),
    );
    return block([declare(whole, intrinsic('zeroValue', [], layout.type, span)), ...loads, read(whole)], span);
  }

  storeParts(layout: CLayout, address: Expr, whole: Expr): Expr {
    if (layout.kind === 'scalar') return this.store(layout, address, whole);
    const stores = this.eachPart(layout, address, whole, (part, inner, at) => this.store(inner, at, part));
    return block([...stores, unit(this.span)], this.span);
  }
}
