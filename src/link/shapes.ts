// Which JavaScript classes the program needs, and how it tells them apart.
import { variableType } from '../check/variables.ts';
import { addTo, memoized } from '../model/program.ts';
import {
  bindingsIn,
  componentsOf,
  hasForm,
  isNothing,
  isReference,
  sameShape,
  sameType,
  type NamedType,
  type Type,
} from '../model/types.ts';
import { superclassOf } from '../resolve/signatures.ts';
import { isSubtype, supertypesOf } from '../resolve/subtyping.ts';
import { boxKey, type Shape, type Slot, type TypeTest } from './linked.ts';
import type { Linker } from './linker.ts';
import { hasShape } from './methods.ts';
import { limitGrowth } from './specialize/growth.ts';

function newShape(form: Shape['form'], type: Type): Shape {
  return {
    form,
    type,
    children: [],
    fields: [],
    constructors: [],
    methods: [],
    isInstantiated: false,
    isTested: false,
  };
}

export function newSlot(name: string, root?: Shape, origin?: Slot['origin']): Slot {
  return { kind: 'slot', name, origin, root, isMarker: false, entries: new Map(), uses: new Set() };
}

export function shapeOf(linker: Linker, type: NamedType): Shape {
  return memoized(linker.shapes, type.key, () => {
    limitGrowth(type.symbol, type.args);
    const shape = newShape(hasForm(type, 'class') ? 'class' : 'struct', type);
    const parent = superclassOf(type);
    if (parent && parent.symbol !== linker.program.core.Object) {
      shape.parent = shapeOf(linker, parent);
      shape.parent.children.push(shape);
    }
    const bound = bindingsIn(type);
    shape.fields = type.symbol.fields.map((symbol) => ({
      symbol,
      type: linker.erasure.typeIn(variableType(linker.checker, symbol), bound),
    }));
    return shape;
  });
}

const boxOf = (linker: Linker, type: Type): Shape => memoized(linker.shapes, boxKey(type), () => newShape('box', type));

/** A shape is listed under the key of each of its named supertypes, and under this. */
const EVERY_SHAPE = '';

export function instantiate(linker: Linker, shape: Shape): void {
  if (shape.isInstantiated) return;
  shape.isInstantiated = true;
  if (shape.form === 'struct') return;
  for (const family of [EVERY_SHAPE, ...supertypesOf(linker.program, shape.type).map(({ key }) => key)]) {
    addTo(linker.instantiated, family, shape);
    for (const listener of linker.listeners.get(family) ?? []) linker.pending.push(() => listener(shape));
  }
}

/** Runs `listener` for every shape of type `holder` that the program makes, now or later. One key is served once. */
export function forEachSubtypeShape(linker: Linker, key: string, holder: Type, listener: (shape: Shape) => void): void {
  if (linker.listenerKeys.has(key)) return;
  linker.listenerKeys.add(key);
  // No type lists Any or CType among its supertypes.
  const { Any, CType } = linker.program.core;
  const family = holder.kind === 'named' && holder.symbol !== Any && holder.symbol !== CType ? holder.key : EVERY_SHAPE;
  const ifSubtype = (shape: Shape): void => {
    if (isSubtype(linker.program, shape.type, holder)) listener(shape);
  };
  addTo(linker.listeners, family, ifSubtype);
  for (const shape of linker.instantiated.get(family) ?? []) linker.pending.push(() => ifSubtype(shape));
}

/** Makes the boxes that converting between these types can create. */
export function reachConversion(linker: Linker, from: Type, to: Type): void {
  if (sameType(from, to) || isNothing(from)) return;
  if (isReference(from)) return;
  if (isReference(to)) return instantiate(linker, boxOf(linker, from));
  if (from.kind === 'tuple' && sameShape(from, to))
    from.elements.forEach((part, i) => reachConversion(linker, part, componentsOf(to)[i]));
}

/** The type and all that its zero value holds. The structs among them get their shapes. */
export function partsOfZeroValue(linker: Linker, type: Type): Type[] {
  const isStruct = hasShape(linker.program, type) && hasForm(type, 'struct');
  const inPlace = type.kind === 'tuple' || type.kind === 'varray' ? componentsOf(type) : [];
  const parts = isStruct ? shapeOf(linker, type).fields.map((field) => field.type) : inPlace;
  return [type, ...parts.flatMap((part) => partsOfZeroValue(linker, part))];
}

export function typeTest(linker: Linker, from: Type, target: Type): TypeTest {
  const { program } = linker;
  if (isSubtype(program, from, target)) return { kind: 'always' };
  if (from.kind === 'tuple' && target.kind === 'tuple' && sameShape(from, target)) {
    const tests = from.elements.map((element, i) => typeTest(linker, element, target.elements[i]));
    return tests.some((test) => test.kind === 'never') ? { kind: 'never' } : { kind: 'elements', tests };
  }
  if (from.kind === 'function' && sameShape(from, target)) {
    const { testedFunctions } = linker;
    const { marker } = memoized(testedFunctions, target.key, () => ({
      type: target,
      marker: `hasType${testedFunctions.size}`,
    }));
    return { kind: 'function', marker };
  }
  if (!isReference(from) || (hasForm(from, 'class') && !isReference(target))) return { kind: 'never' };

  const isObject = target.kind === 'named' && target.symbol === program.core.Object;
  if (hasForm(target, 'interface') || isObject || target.kind === 'tuple' || target.kind === 'function') {
    const key = `is ${target.key}`;
    const name = target.kind === 'named' ? target.symbol.name : target.kind === 'tuple' ? 'Tuple' : 'Function';
    const slot = memoized(linker.slots, key, () => ({ ...newSlot(`is${name}`), isMarker: true }));
    forEachSubtypeShape(linker, key, target, (shape) => slot.entries.set(shape, { kind: 'marker' }));
    return { kind: 'marker', slot };
  }
  const shape =
    hasShape(linker.program, target) && hasForm(target, 'class') ? shapeOf(linker, target) : boxOf(linker, target);
  shape.isTested = true;
  return { kind: 'instanceOf', shape };
}
