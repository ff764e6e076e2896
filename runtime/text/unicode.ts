// The properties of characters come from the engine's own Unicode tables.

export function runeIsLetter(rune: number): boolean {
  return /\p{L}/u.test(String.fromCodePoint(rune));
}

export function runeIsNumber(rune: number): boolean {
  return /\p{N}/u.test(String.fromCodePoint(rune));
}

export function runeIsLowerCase(rune: number): boolean {
  return /\p{Ll}/u.test(String.fromCodePoint(rune));
}

export function runeIsUpperCase(rune: number): boolean {
  return /\p{Lu}/u.test(String.fromCodePoint(rune));
}

export function runeIsTitleCase(rune: number): boolean {
  return /\p{Lt}/u.test(String.fromCodePoint(rune));
}

export function runeIsWhiteSpace(rune: number): boolean {
  return /\p{White_Space}/u.test(String.fromCodePoint(rune));
}

// JavaScript has the full case mappings, which can give several characters. These are the simple ones, which give one.

export function runeToLowerCase(rune: number): number {
  // The only longer result is for İ, and starts with its simple mapping.
  return String.fromCodePoint(rune).toLowerCase().codePointAt(0) ?? rune;
}

export function runeToUpperCase(rune: number): number {
  const [first = '', second] = String.fromCodePoint(rune).toUpperCase();
  if (second === undefined) return first.codePointAt(0) ?? rune;
  // A Greek letter with an iota below has a capital 8 or 9 places on; others with longer results have none.
  return [rune + 8, rune + 9].find((capital) => runeToLowerCase(capital) === rune) ?? rune;
}

export function runeToTitleCase(rune: number): number {
  const upper = runeToUpperCase(rune);
  // Digraphs such as Ǆ have a form of their own, and Georgian does not start words with its capitals.
  if (upper < 0x200 && runeIsTitleCase(upper + 1)) return upper + 1;
  return rune >= 0x10d0 && rune <= 0x10ff ? rune : upper;
}
