// Gives each call its target, and each class the methods that calls can reach on it.
//
// A dispatched call names a slot, as in a vtable, and a class fills the slot only once the program both makes such a call
// and creates such an object. With `shape.area()` and `Circle()` reached, `Circle.area` is linked; `Square.area` is not.
import { intrinsic, read, temporary } from '../ir/build.ts';
import type { ExprOf, FunctionRef, Local } from '../ir/nodes.ts';
import { memoized } from '../model/program.ts';
import { isInheritable, isStatic } from '../model/symbols.ts';
import { keysOf, type NamedType } from '../model/types.ts';
import { declaringType } from '../resolve/members.ts';
import { parametersOf } from '../resolve/signatures.ts';
import type { CallTarget, Instance, Shape, Slot } from './linked.ts';
import { contextOf, reachInstance, type Caller, type Linker } from './linker.ts';
import { bindingsForCall, hasShape, implementationIn, isMethod, memberOf, rootOf, typeArgsOf } from './methods.ts';
import { plainName } from './plain-names.ts';
import { meetRequirements } from './reach.ts';
import { forEachSubtypeShape, instantiate, newSlot, shapeOf } from './shapes.ts';
import { resultIn, specializeCall } from './specialize/calls.ts';
import { limitGrowth } from './specialize/growth.ts';

function slotOf(linker: Linker, ref: FunctionRef): { slot: Slot; key: string } {
  const root = rootOf(linker.program, ref);
  const holder = declaringType(memberOf(root));
  const key = `${root.symbol.id} ${holder.key} ${keysOf(typeArgsOf(root))}`;
  const slot = memoized(linker.slots, key, () => {
    limitGrowth(root.symbol, [holder, ...typeArgsOf(root)]);
    return newSlot(
      plainName(root.symbol),
      hasShape(linker.program, holder) ? shapeOf(linker, holder) : undefined,
      root.symbol,
    );
  });
  return { slot, key };
}

function reachMethod(from: Caller, ref: FunctionRef, slot: Slot): void {
  reachInstance(from, ref.symbol, ref.bound, (instance) => {
    instance.home = { shape: shapeOf(from.linker, instance.selfType as NamedType), slot };
    instance.home.shape.methods.push(instance);
  });
}

/** Gives a shape its code for a dispatched call. */
function fillSlot(linker: Linker, shape: Shape, slot: Slot, ref: FunctionRef): void {
  const from = { linker, file: ref.symbol.file, uses: slot.uses };
  const implementation = implementationIn(linker.program, shape.type, ref);
  const isOwn =
    shape.form === 'class' && isMethod(linker.program, implementation) && slotOf(linker, implementation).slot === slot;
  if (isOwn) return reachMethod(from, implementation, slot);
  if (slot.entries.has(shape)) return;

  const { span } = ref.symbol;
  const self: Local = { name: 'this', span, type: shape.type, role: 'this', mutable: false };
  const params = parametersOf(ref.symbol).map(({ name, type }) =>
    temporary(name, linker.erasure.typeIn(type, ref.bound), span),
  );
  const cx = contextOf(from);
  const result = resultIn(cx, ref);
  const receiver = shape.form === 'box' ? intrinsic('unbox', [read(self)], shape.type, span) : read(self);
  const call: ExprOf<'call'> = {
    kind: 'call',
    callee: { ...ref, selfType: shape.type, overflow: undefined },
    receiver: isStatic(ref.symbol) ? null : receiver,
    args: params.map((param) => read(param)),
    type: result,
    span,
  };
  const body = specializeCall(cx, call, true);
  const func = meetRequirements(from, cx.finish({ self, params, result, body }));
  const target = body.kind === 'call' && shape.form === 'class' ? linker.targets.get(body.callee) : undefined;
  const to = target?.kind === 'method' ? target.slot : undefined;
  slot.entries.set(shape, { kind: 'forward', func, file: from.file, to });
}

export function dispatchedTarget(from: Caller, ref: FunctionRef): CallTarget {
  const { linker } = from;
  const { slot, key } = slotOf(linker, ref);
  const holder = slot.root ? ref.selfType! : declaringType(memberOf(ref));
  forEachSubtypeShape(linker, `${key} on ${holder.key}`, holder, (shape) => fillSlot(linker, shape, slot, ref));
  from.uses.add(slot);
  return { kind: 'method', slot };
}

export function fixedTarget(from: Caller, ref: FunctionRef): CallTarget {
  const { symbol, viaSuper } = ref;
  if (isMethod(from.linker.program, ref)) {
    const { slot } = slotOf(from.linker, ref);
    reachMethod(from, ref, slot);
    return { kind: viaSuper ? 'super' : 'method', slot };
  }
  return { kind: 'direct', instance: reachInstance(from, symbol, bindingsForCall(ref)) };
}

export function constructorTarget(from: Caller, callee: FunctionRef, creates: boolean): CallTarget {
  const { linker } = from;
  const shape = shapeOf(linker, callee.selfType as NamedType);
  const { symbol } = callee.selfType as NamedType;
  if (creates) instantiate(linker, shape);
  const instance: Instance = reachInstance(from, callee.symbol, callee.bound, (created) => {
    const slot = newSlot(isInheritable(symbol) ? `init${symbol.name}` : 'init', shape);
    linker.slots.set(`${callee.symbol.id} ${shape.type.key}`, slot);
    created.home = { shape, slot };
    shape.constructors.push(created);
  });
  return { kind: 'direct', instance };
}
