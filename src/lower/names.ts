// Names in the output. A source name is kept unless it is taken; then it gets `$1`, `$2`, which no Cangjie name has.
import { runtimeNames } from '#generated/runtime';
import type { Linked, Shape, Slot } from '../link/linked.ts';
import { memoized } from '../model/program.ts';
import type { VariableSymbol } from '../model/symbols.ts';
import { GLOBALS } from './globals.ts';

const KEYWORDS = `arguments async await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield`.split(/\s+/);

/** What CommonJS declares around a module, and the globals that bundlers call in the code which they add to one. */
const MODULE_NAMES = ['exports', 'module', 'require', '__dirname', '__filename', 'Object', 'Promise', 'Symbol'];

const RESERVED = [...KEYWORDS, ...MODULE_NAMES, ...GLOBALS, ...runtimeNames];

function firstFree(name: string, isFree: (candidate: string) => boolean, from = 0): string {
  for (let count = from; ; count++) {
    const candidate = count === 0 ? name : `${name}$${count}`;
    if (isFree(candidate)) return candidate;
  }
}

export class NameScope {
  /** For each name that is taken here, how many names of that stem this scope has given: the thousandth need not try them all. */
  private taken?: Map<string, number>;

  constructor(private readonly parent?: NameScope) {
    this.taken = parent ? undefined : new Map(RESERVED.map((name) => [name, 0]));
  }

  private has(name: string): boolean {
    return this.taken?.has(name) || (this.parent?.has(name) ?? false);
  }

  fresh(stem: string): string {
    const taken = (this.taken ??= new Map());
    const count = taken.get(stem) ?? 0;
    const name = count === 0 && !this.has(stem) ? stem : firstFree(stem, (candidate) => !this.has(candidate), count);
    if (name !== stem) taken.set(name, 0);
    taken.set(stem, count + 1);
    return name;
  }
}

export interface MemberNames {
  fields: Map<VariableSymbol, string>;
  slots: Map<Slot, string>;
}

const lineage = (shape: Shape): Shape[] => (shape.parent ? [shape, ...lineage(shape.parent)] : [shape]);
const descendants = (shape: Shape): Shape[] => shape.children.flatMap((child) => [child, ...descendants(child)]);

/**
 * Names fields, then the methods of classes, then the members of interfaces. The last take the name of the methods that
 * implement them wherever every class agrees, so that most need no forwarding method.
 */
export function nameMembers(linked: Linked): MemberNames {
  const names: MemberNames = { fields: new Map(), slots: new Map() };
  const tables = new Map<Shape, Map<string, Slot | 'taken'>>();
  const tableOf = (shape: Shape): Map<string, Slot | 'taken'> =>
    memoized(tables, shape, () => {
      const own = { class: [], struct: ['copy', 'copyInto'], box: ['value'] }[shape.form];
      return new Map(['constructor', '__proto__', ...own].map((name) => [name, 'taken']));
    });
  const isFreeIn = (shapes: Shape[], name: string): boolean => shapes.every((shape) => !tableOf(shape).has(name));

  // A parent's shape is made before its children's.
  for (const shape of linked.shapes.values()) {
    for (const { symbol } of shape.fields) {
      const name = memoized(names.fields, symbol, () =>
        firstFree(symbol.name, (candidate) => isFreeIn(lineage(shape), candidate)),
      );
      tableOf(shape).set(name, 'taken');
    }
  }
  for (const slot of linked.slots.values()) {
    if (!slot.root) continue;
    const family = [...lineage(slot.root), ...descendants(slot.root)];
    const name = firstFree(slot.name, (candidate) => isFreeIn(family, candidate));
    tableOf(slot.root).set(name, slot);
    names.slots.set(slot, name);
  }
  const everyShape = [...linked.shapes.values()];
  for (const slot of linked.slots.values()) {
    if (slot.root) continue;
    const suits = (candidate: string): boolean =>
      [...slot.entries].every(([shape, entry]) =>
        lineage(shape).every((each) =>
          [undefined, entry.kind === 'forward' && entry.to].includes(tableOf(each).get(candidate) as Slot),
        ),
      );
    // A marker is read from objects that do not have it, so its name must mean nothing else anywhere.
    const name = firstFree(slot.name, (candidate) =>
      slot.isMarker ? isFreeIn(everyShape, candidate) : suits(candidate),
    );
    for (const shape of slot.isMarker ? everyShape : slot.entries.keys()) {
      if (lineage(shape).every((each) => !tableOf(each).has(name))) tableOf(shape).set(name, slot);
    }
    names.slots.set(slot, name);
  }
  return names;
}
