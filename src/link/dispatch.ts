// Decides what a call runs, now that the receiver's type is concrete.
import { resultTypeOf } from '../check/bodies.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { FatalProblem } from '../diagnostics/diagnostic.ts';
import { intrinsic, read, temporary } from '../ir/build.ts';
import type { Expr, ExprOf, FunctionRef, Local } from '../ir/nodes.ts';
import { builtInResult } from '../model/operators.ts';
import { memoized, type Member } from '../model/program.ts';
import {
  formOf,
  isAbstract,
  isInheritable,
  isInstanceMember,
  isOverridable,
  isStatic,
  nativeBinding,
  type FunctionSymbol,
} from '../model/symbols.ts';
import {
  bindParams,
  hasForm,
  isNothing,
  keysOf,
  sameType,
  showType,
  type NamedType,
  type Substitution,
  type Type,
} from '../model/types.ts';
import {
  allMembersNamed,
  declaringType,
  findImplementation,
  parameterTypes,
  sameSignature,
} from '../resolve/members.ts';
import { calledClassOf } from '../resolve/redefinition.ts';
import { ownerType, parametersOf, superclassOf } from '../resolve/signatures.ts';
import { isSubtype } from '../resolve/subtyping.ts';
import { reachConverted } from './border/imports.ts';
import { ErasureNoticed, hasStandIn, requireUnerased } from './erasure/erasure.ts';
import { inlineAccessor, inlineExtreme } from './inlining.ts';
import type { CallTarget, Instance, Shape, Slot } from './linked.ts';
import { limitGrowth, reachInstance, type Linker, type Reacher } from './linker.ts';
import { takeStep } from './memory.ts';
import { demand, hasShape, instantiate, newSlot, reachConversion, reachZeroValue, shapeOf } from './shapes.ts';

type Call = ExprOf<'call'>;

const operatorNames: Record<string, string> = {
  '+': 'plus',
  '-': 'minus',
  '*': 'times',
  '/': 'dividedBy',
  '%': 'remainder',
  '**': 'power',
  '!': 'not',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
  '==': 'equals',
  '!=': 'notEquals',
  '<': 'less',
  '<=': 'lessOrEqual',
  '>': 'greater',
  '>=': 'greaterOrEqual',
  '()': 'call',
  '[]': 'get',
};

/** What to call a function in JavaScript. */
export function plainName({ name, node }: FunctionSymbol): string {
  if (node.form === 'setter') return `set${name[0].toUpperCase()}${name.slice(1)}`;
  if (node.form === 'primaryInit') return 'init';
  if (name === '[]' && node.params.at(-1)?.named) return 'set';
  if (name === '-' && node.params.length === 0) return 'negate';
  return Object.hasOwn(operatorNames, name) ? operatorNames[name] : name;
}

const memberOf = ({ symbol, bound }: FunctionRef): Member => ({ symbol: symbol.property ?? symbol, bound });
const typeArgsOf = ({ symbol, bound }: FunctionRef): Type[] => symbol.typeParams.map((param) => bound.get(param)!);

/** The same call, of another member with the same signature. */
function redirect(ref: FunctionRef, { symbol, bound }: Member): FunctionRef {
  const accessor =
    symbol.kind === 'property' ? (ref.symbol.node.form === 'setter' ? symbol.setter : symbol.getter) : symbol;
  if (accessor?.kind !== 'function') return ref;
  return { ...ref, symbol: accessor, bound: bindParams(accessor.typeParams, typeArgsOf(ref), bound) };
}

/** The member as its signature is compared: its own type parameters stay open. */
function unapplied(ref: FunctionRef): Member {
  if (ref.symbol.typeParams.length === 0) return memberOf(ref);
  const bound = new Map(ref.bound);
  for (const param of ref.symbol.typeParams) bound.delete(param);
  return memberOf({ ...ref, bound });
}

/** Whether the class itself declares the function, and nothing else of its name. */
function isSoleMemberOf(type: Type, { owner, name }: FunctionSymbol): boolean {
  return (
    type.kind === 'named' && type.symbol === owner && owner.form === 'class' && owner.members.get(name)?.length === 1
  );
}

function implementationIn(linker: Linker, type: Type, ref: FunctionRef): FunctionRef {
  if (type === ref.selfType && isSoleMemberOf(type, ref.symbol)) return ref;
  const wanted = unapplied(ref);
  // It may have the interface only for the type argument that was erased.
  if (hasStandIn(type) && !isSubtype(linker.program, type, declaringType(wanted))) throw new ErasureNoticed();
  const { symbol, bound } = redirect(ref, findImplementation(linker.program, type, wanted));
  return { symbol, bound, selfType: type, viaSuper: ref.viaSuper, overflow: ref.overflow };
}

/** The furthest method of a superclass that this one overrides, or the method itself. */
function rootOf(linker: Linker, ref: FunctionRef): FunctionRef {
  if (formOf(ref.symbol.owner) !== 'class' || ref.symbol.access === 'private') return ref;
  const member = unapplied(ref);
  const holder = declaringType(member);
  if (isSoleMemberOf(holder, ref.symbol) && superclassOf(holder)?.symbol === linker.program.core.Object) return ref;
  const root = allMembersNamed(linker.program, holder, member.symbol.name).findLast(
    (other) => formOf(other.symbol.owner) === 'class' && isOverridable(other.symbol) && sameSignature(member, other),
  );
  return root ? redirect(ref, root) : ref;
}

function slotOf(linker: Linker, ref: FunctionRef): { slot: Slot; key: string } {
  const root = rootOf(linker, ref);
  const holder = declaringType(memberOf(root));
  const key = `${root.symbol.id} ${holder.key} ${keysOf(typeArgsOf(root))}`;
  const slot = memoized(linker.slots, key, () => {
    limitGrowth(root.symbol, [holder, ...typeArgsOf(root)]);
    return newSlot(plainName(root.symbol), hasShape(linker, holder) ? shapeOf(linker, holder) : undefined, root.symbol);
  });
  return { slot, key };
}

function reachMethod(from: Reacher, ref: FunctionRef, slot: Slot): void {
  reachInstance(from, ref.symbol, ref.bound, (instance) => {
    instance.home = { shape: shapeOf(from.linker, instance.selfType as NamedType), slot };
    instance.home.shape.methods.push(instance);
  });
}

function isMethod(linker: Linker, ref: FunctionRef): boolean {
  const { symbol } = ref;
  return (
    isInstanceMember(symbol) &&
    symbol.owner?.kind === 'type' &&
    !nativeBinding(symbol) &&
    hasShape(linker, declaringType(memberOf(ref)))
  );
}

function resultIn({ checker, erasure }: Linker, { symbol, bound }: FunctionRef): Type {
  return erasure.typeIn(resultTypeOf(checker, symbol)!, bound);
}

/** Gives a shape its code for a dispatched call. */
function answer(linker: Linker, shape: Shape, slot: Slot, ref: FunctionRef): void {
  const from = { linker, file: ref.symbol.file, uses: slot.uses };
  const implementation = implementationIn(linker, shape.type, ref);
  const isOwn =
    shape.form === 'class' && isMethod(linker, implementation) && slotOf(linker, implementation).slot === slot;
  if (isOwn) return reachMethod(from, implementation, slot);
  if (slot.answers.has(shape)) return;

  const { span } = ref.symbol;
  const self: Local = { name: 'this', span, type: shape.type, role: 'this', mutable: false };
  const params = parametersOf(ref.symbol).map(({ name, type }) =>
    temporary(name, linker.erasure.typeIn(type, ref.bound), span),
  );
  const result = resultIn(linker, ref);
  const receiver = shape.form === 'box' ? intrinsic('unbox', [read(self)], shape.type, span) : read(self);
  const call: Call = {
    kind: 'call',
    callee: { ...ref, selfType: shape.type, overflow: undefined },
    receiver: isStatic(ref.symbol) ? null : receiver,
    args: params.map((param) => read(param)),
    type: result,
    span,
  };
  const body = linkCall(from, call, true);
  const target = body.kind === 'call' && shape.form === 'class' ? linker.targets.get(body.callee) : undefined;
  const to = target?.kind === 'method' ? target.slot : undefined;
  slot.answers.set(shape, { kind: 'forward', func: { self, params, result, body }, file: from.file, to });
}

function dispatched(from: Reacher, ref: FunctionRef): CallTarget {
  const { linker } = from;
  const { slot, key } = slotOf(linker, ref);
  const holder = slot.root ? ref.selfType! : declaringType(memberOf(ref));
  demand(linker, `${key} on ${holder.key}`, holder, (shape) => answer(linker, shape, slot, ref));
  from.uses.add(slot);
  return { kind: 'method', slot };
}

/** Whether only the receiver can tell, at run time, which implementation is meant. */
function isDispatched(linker: Linker, ref: FunctionRef, isExact: boolean): boolean {
  const { symbol, selfType, viaSuper } = ref;
  if (isExact || viaSuper || isStatic(symbol) || selfType?.kind !== 'named' || !isInheritable(selfType.symbol))
    return false;
  return isMethod(linker, ref) ? isOverridable(rootOf(linker, ref).symbol) : formOf(symbol.owner) === 'interface';
}

/** The type arguments of a call, with the type that it goes through where the callee depends on that. */
export function bindingsForCall({ symbol: { owner }, selfType, bound }: FunctionRef): Substitution {
  const self = owner?.kind === 'type' && owner.form === 'interface' ? owner.self : selfType && calledClassOf(owner);
  return self ? bindParams([self], [selfType!], bound) : bound;
}

function fixedTarget(from: Reacher, ref: FunctionRef): CallTarget {
  const { symbol, viaSuper } = ref;
  if (isMethod(from.linker, ref)) {
    const { slot } = slotOf(from.linker, ref);
    reachMethod(from, ref, slot);
    return { kind: viaSuper ? 'super' : 'method', slot };
  }
  return { kind: 'direct', instance: reachInstance(from, symbol, bindingsForCall(ref)) };
}

function builtInOperator({ callee, receiver, args, type, span }: Call): Expr | undefined {
  const operator = callee.symbol.name;
  if (!receiver || callee.selfType?.kind !== 'primitive') return undefined;
  const result = builtInResult(operator, callee.selfType, parameterTypes(callee.symbol, callee.bound));
  if (!result || !sameType(result, type)) return undefined;
  const { overflow = 'throwing' } = callee;
  return args.length === 0
    ? { kind: 'unary', operator, operand: receiver, overflow, type, span }
    : { kind: 'binary', operator, left: receiver, right: args[0], overflow, type, span };
}

function declaredTypes({ checker }: Linker, symbol: FunctionSymbol): ExprOf<'runtimeCall'>['declared'] {
  const params = parametersOf(symbol).map(({ type }) => type);
  if (isInstanceMember(symbol)) params.unshift(ownerType(symbol.owner!));
  return { params, result: resultTypeOf(checker, symbol)! };
}

export function reachIntrinsic(from: Reacher, { name, type }: ExprOf<'intrinsic'>): void {
  if (name === 'arraySlice' && type.kind === 'named') {
    // Otherwise the arrays of every erased type would pay for it.
    requireUnerased(type);
    takeStep(from, ({ linker }) => linker.slicedElements.add(type.args[0].key));
  }
  if (name === 'zeroValue') takeStep(from, ({ linker }) => reachZeroValue(linker, type));
}

/** `call` and its callee must be the caller's own copies. `isExact` says that the receiver is of its static type and no subtype. */
export function linkCall(from: Reacher, call: Call, isExact = false): Expr {
  const { linker } = from;
  const { receiver, span } = call;
  if (receiver && isNothing(receiver.type)) return receiver;
  const { selfType, symbol: written } = call.callee;
  const ownerForm = formOf(written.owner);
  const builtIn = ownerForm === 'interface' ? builtInOperator(call) : undefined;
  if (builtIn) return builtIn;

  const mayDiffer = selfType && written.node.form !== 'init' && (ownerForm === 'interface' || ownerForm === 'class');
  const staysOpen = selfType && hasForm(selfType, 'interface') && receiver;
  const callee = mayDiffer && !staysOpen ? implementationIn(linker, selfType, call.callee) : call.callee;
  const { symbol } = callee;
  if (isAbstract(symbol) && isStatic(symbol) && !receiver) {
    throw new FatalProblem({
      source: from.file.source,
      span,
      problem: problems.abstractCall(symbol.name, showType(selfType!)),
    });
  }

  // An implementation may return a subtype of what its interface promises.
  const type = symbol === written ? call.type : resultIn(linker, callee);
  const binding = nativeBinding(symbol);
  let linked: Expr = { kind: 'call', type, span, callee, receiver, args: call.args };
  if (binding) {
    const args = receiver ? [receiver, ...call.args] : call.args;
    const { name } = binding;
    linked =
      binding.kind === 'intrinsic'
        ? { kind: 'intrinsic', type, span, name, args }
        : { kind: 'runtimeCall', type, span, name, args, declared: declaredTypes(linker, symbol) };
    if (linked.kind === 'intrinsic') reachIntrinsic(from, linked);
    if (binding.name === 'toJs' || binding.name === 'fromJs')
      takeStep(from, (by) => reachConverted(by, `JsValue.${symbol.name}`, span, [args[0].type, type]));
  } else if ((receiver && isStatic(symbol)) || isDispatched(linker, callee, isExact)) {
    takeStep(from, (by) => by.linker.targets.set(callee, dispatched(by, callee)));
  } else {
    const inlined = isExact ? undefined : (inlineAccessor(from, callee, linked) ?? inlineExtreme(linker, call));
    if (inlined) linked = inlined;
    else takeStep(from, (by) => by.linker.targets.set(callee, fixedTarget(by, callee)));
  }
  const { erasure } = linker;
  if (
    sameType(erasure.whole(type), erasure.whole(call.type)) ||
    (hasForm(type, 'class') && call.type.kind === 'named')
  ) {
    linked.type = call.type;
    return linked;
  }
  takeStep(from, (by) => reachConversion(by.linker, type, call.type));
  return { kind: 'upcast', operand: linked, type: call.type, span };
}

export function linkConstructor(from: Reacher, callee: FunctionRef, creates: boolean): void {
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
  linker.targets.set(callee, { kind: 'direct', instance });
}
