// What is known of the integers that pass between functions. A cell stands for every place of one kind, such as one field in
// all objects or one parameter in all calls, and holds the bounds of all that is ever stored there.
import type { ExprOf } from '../../ir/nodes.ts';
import { isInteger } from '../../model/numbers.ts';
import type { Program } from '../../model/program.ts';
import { argumentOf, componentsOf, type Type } from '../../model/types.ts';
import { payloadIn } from '../../resolve/signatures.ts';
import { EMPTY, exactly, hull, intervalOfType, widened, within, type Interval } from './intervals.ts';

/** Code that must be looked at again when a cell that it read has grown. */
export interface Reader {
  invalidate(): void;
}

const GROWTHS_BEFORE_WIDENING = 2;
const MAX_TYPE_DEPTH = 16;

export class Cell {
  private readonly readers = new Set<Reader>();
  private growths = 0;

  constructor(
    readonly type: Type,
    private interval: Interval,
  ) {}

  read(reader: Reader): Interval {
    this.readers.add(reader);
    return this.interval;
  }

  everything(): Interval {
    return intervalOfType(this.type);
  }

  write({ low, high }: Interval): void {
    if (low === this.interval.low && high === this.interval.high) return;
    const next = { low, high };
    const joined = hull(this.interval, next);
    if (within(joined, this.interval)) return;
    const isRestless = this.readers.size > 0 && ++this.growths > GROWTHS_BEFORE_WIDENING;
    this.interval = isRestless ? widened(this.interval, next, this.type) : joined;
    for (const reader of this.readers) reader.invalidate();
    this.readers.clear();
  }
}

/** A tuple or a function may be used as one of other reference types without any conversion. */
export function erasedKey(type: Type): string {
  let key: string = type.kind;
  for (const part of componentsOf(type)) key += isInteger(part) ? ` ${part.key}` : ' _';
  return key;
}

/** The cells of one function, variable, enum case or kind of tuple. Each part has one for each integer type that it takes. */
export class Holder {
  private readonly parts: Cell[][] = [];

  /** A parameter or a result has no value but what is passed. Anything else may also be read while it is still zero. */
  constructor(private readonly initial: Interval) {}

  at(part: number | 'result', type: Type): Cell {
    const cells = (this.parts[part === 'result' ? 0 : part + 1] ??= []);
    for (let i = 0; i < cells.length; i++) if (cells[i].type === type) return cells[i];
    cells.push(new Cell(type, this.initial));
    return cells[cells.length - 1];
  }
}

const ZERO = exactly(0);

export class Cells {
  private readonly holders = new Map<object | string, Holder>();
  private readonly exposed = new Set<string>();

  constructor(private readonly program: Program) {}

  private holder(key: object | string, initial: Interval): Holder {
    let holder = this.holders.get(key);
    if (!holder) this.holders.set(key, (holder = new Holder(initial)));
    return holder;
  }

  /** Of a function, of the values of a function type by its `erasedKey`, or of a constant. */
  passed(key: object | string): Holder {
    return this.holder(key, EMPTY);
  }

  stored(key: object | string): Holder {
    return this.holder(key, ZERO);
  }

  /** Of a tuple, or of a function value, whose result comes last. */
  component(whole: Type, index: number): Cell {
    const type = componentsOf(whole)[index];
    if (whole.kind !== 'function') return this.stored(erasedKey(whole)).at(index, type);
    return this.passed(erasedKey(whole)).at(index < whole.params.length ? index : 'result', type);
  }

  element(type: Type): Cell {
    return this.stored('element').at(0, type);
  }

  variable({ kind, symbol, type }: ExprOf<'field' | 'global'>): Cell {
    const { keyword, value } = symbol.node;
    // A constant is always computed before its first use.
    const isConstant = kind === 'global' && (keyword === 'const' || (keyword === 'let' && value?.kind === 'integer'));
    return (isConstant ? this.passed(symbol) : this.stored(symbol)).at(0, type);
  }

  /** A conversion that boxes a part of a tuple or of a signature moves values between cells unseen. */
  convert(from: Type, to: Type): void {
    const shapeOf = (type: Type): string =>
      type.kind === 'named' ? '' : `${erasedKey(type)}(${componentsOf(type).map(shapeOf)})`;
    if (shapeOf(from) === shapeOf(to)) return;
    for (const type of [from, to]) if (type.kind !== 'named') this.expose(type);
  }

  /** What JavaScript gives may hold anything, and so may an array or a function that it has had. */
  exposeAll({ args, type }: ExprOf<'intrinsic' | 'runtimeCall'>): void {
    this.expose(type);
    for (const arg of args) this.expose(arg.type);
  }

  /** Gives up on all that a value of the type can hold, since code that is not analysed makes or changes one. */
  expose(type: Type, depth = 0): void {
    if (type.kind === 'primitive' || depth > MAX_TYPE_DEPTH || this.exposed.has(type.key)) return;
    this.exposed.add(type.key);
    const open = (part: Type, cell: () => Cell): void =>
      isInteger(part) ? cell().write(intervalOfType(part)) : this.expose(part, depth + 1);
    const element = argumentOf(type, this.program.core.Array);
    if (element) open(element, () => this.element(element));
    else if (type.kind !== 'named') componentsOf(type).forEach((part, i) => open(part, () => this.component(type, i)));
    else
      for (const each of type.symbol.cases)
        payloadIn(each, type).forEach((part, i) => open(part, () => this.stored(each).at(i, part)));
  }
}
