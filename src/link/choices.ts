/**
 * Choices that are made once for a whole program, and change how its values or calls look in JavaScript. One corner of a
 * program can trigger each, so the tests force them on programs that would not: nothing that is printed may change.
 */
export interface ForcedChoices {
  /** Every array that is not a typed one is a view. A program that slices cannot do without. */
  slices?: true;
  /** The scheduler runs, and every loop yields. A program that spawns cannot do without. */
  threads?: true;
  /** 64-bit places are kept as two halves: all that can be, or none. */
  halves?: boolean;
  /** Arrays own the structs in them: all that can, or none. */
  ownedElements?: boolean;
  /** Type arguments are erased: even if there is only one, or never. */
  erasure?: boolean;
}
