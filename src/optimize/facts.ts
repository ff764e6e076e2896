// What the analyses have proved of a linked program.
import type { Expr, FunctionBody, Local } from '../ir/nodes.ts';
import type { VariableSymbol } from '../model/symbols.ts';
import { intervalOfLiteral, intervalOfType, type Interval } from './ranges/intervals.ts';
import type { Surveyor } from './survey.ts';

export interface Copies {
  /** Reads of an owner whose struct is borrowed for a while, or is not used again. */
  uncopied: Set<Expr>;
  /** Expressions that give a struct which nothing else has. */
  fresh: Set<Expr>;
  /** The keys of the structs whose arrays own their elements. */
  owningElements: Set<string>;
  /** The stores into such arrays that are made in place. */
  overwrites: Set<Expr>;
  /** For a loop, the variables within it that keep their storage from lap to lap. */
  reusedIn: Map<Expr, Local[]>;
  /** The assignments that overwrite the struct or VArray in a place, which a `mut` function may be working on. */
  inPlace: Set<Expr>;
  /** The keys of the structs that are overwritten in any of these ways. */
  overwritten: Set<string>;
}

/** A variable, a field, or the elements of all arrays of the type with this key. */
export type WordPlace = Local | VariableSymbol | string;

export interface Facts {
  surveyOf: Surveyor;
  /** What holds its 64-bit value as two halves. */
  split: Set<WordPlace>;
  copies: Copies;
  /** Of integer expressions, and of the counters of loops. */
  intervals: Map<Expr | Local, Interval>;
  /** Accesses whose index cannot be out of bounds. */
  inBounds: Set<Expr>;
  /** The functions whose whole body is worth inline checks. */
  hot: Set<FunctionBody>;
}

export function intervalOf({ facts }: { facts: Facts }, expr: Expr): Interval {
  const isLiteral = expr.kind === 'literal' && (typeof expr.value === 'bigint' || expr.type.key === 'Rune');
  return isLiteral
    ? intervalOfLiteral(Number(expr.value), expr.type)
    : (facts.intervals.get(expr) ?? intervalOfType(expr.type));
}
