// Most macros of the library only mark a declaration: `@TestCase`, `@Skip`, `@DeriveExclude`. Expanded, they give the
// declaration as it is and leave a message about it. So in
//
//     @Timed @TestCase func adds() {}
//
// `Timed` must see a plain function. The mark is lifted from its input, and put back on `adds` in its output.
import { modifierNames } from '../../syntax/lexical.ts';
import type { TokenKind } from '../../../common/token-kinds.ts';
import type { TokenRecord } from '../../../common/token-records.ts';
import type { MacroScope } from '../macro-scope.ts';
import { CallReader } from './call-reader.ts';
import type { WrittenTokens } from './written-tokens.ts';

export interface LiftedMark {
  /** The `@`, the name and the attribute. */
  tokens: TokenRecord[];
  /** The `func` and the `adds` of the declaration. */
  keyword: TokenRecord;
  name: TokenRecord;
}

const keywords = new Set<TokenKind>(['FUNC', 'CLASS', 'STRUCT', 'ENUM', 'LET', 'VAR', 'PROP']);

const isModifier = (token?: TokenRecord): boolean =>
  !!token && !/STRING/.test(token.kind) && (modifierNames.has(token.value) || token.kind === 'CONST');
const isSame = (a: TokenRecord, b: TokenRecord): boolean =>
  a.value === b.value && a.fileID === b.fileID && a.line === b.line && a.column === b.column;

/** The index of the keyword of the declaration whose annotations or modifiers go on at `index`. */
function keywordAfter(tokens: TokenRecord[], reader: CallReader, index: number): number | undefined {
  for (let i: number | undefined = index; i !== undefined && i + 1 < tokens.length;) {
    if (keywords.has(tokens[i].kind)) return i;
    const named: { end: number } | undefined = /^AT(_EXCL)?$/.test(tokens[i].kind) ? reader.nameAt(i) : undefined;
    if (named) i = reader.afterAttribute(named.end);
    else i = tokens[i].kind === 'NL' || isModifier(tokens[i]) ? i + 1 : undefined;
  }
  return undefined;
}

export function liftMarks(
  tokens: TokenRecord[],
  scope: MacroScope,
  written: WrittenTokens,
): { input: TokenRecord[]; marks: LiftedMark[] } {
  const reader = new CallReader(tokens, written);
  const runs: TokenRecord[][] = [];
  const marks: LiftedMark[] = [];
  let copied = 0;
  for (let i = 0; i < tokens.length; i = reader.afterQuote(i) ?? i + 1) {
    const use = reader.libraryMacroAt(i, scope);
    const end = use && reader.afterAttribute(use.end);
    const keyword = end && keywordAfter(tokens, reader, end);
    if (!end || !keyword) continue;
    marks.push({ tokens: tokens.slice(i, end), keyword: tokens[keyword], name: tokens[keyword + 1] });
    runs.push(tokens.slice(copied, i));
    for (copied = end; reader.is(copied, 'NL');) copied++;
    i = copied - 1;
  }
  return { input: [...runs, tokens.slice(copied)].flat(), marks };
}

interface Declared extends Omit<LiftedMark, 'tokens'> {
  /** The index of its first modifier. */
  start: number;
  /** The number of braces around it. */
  depth: number;
}

function declarationsIn(tokens: TokenRecord[]): Declared[] {
  let depth = 0;
  return tokens.flatMap((keyword, i) => {
    depth += Number(keyword.kind === 'LCURL') - Number(keyword.kind === 'RCURL');
    if (!keywords.has(keyword.kind) || i + 1 === tokens.length) return [];
    let start = i;
    while (isModifier(tokens[start - 1])) start--;
    return { keyword, name: tokens[i + 1], start, depth };
  });
}

/** The macro may have passed the name on, written it anew, or changed it. None, if it dropped the declaration. */
function bearersOf({ keyword, name }: LiftedMark, declarations: Declared[]): Declared[] {
  const candidates = [
    declarations.filter((each) => isSame(each.name, name)),
    declarations.filter((each) => each.keyword.kind === keyword.kind && each.name.value === name.value),
    declarations.filter((each) => isSame(each.keyword, keyword)),
  ].find((found) => found.length > 0);
  // A wrapper may hold the original under the same name.
  return candidates?.filter((each) => candidates.every(({ depth }) => each.depth <= depth)) ?? [];
}

export function restoreMarks(output: TokenRecord[], marks: LiftedMark[]): TokenRecord[] {
  if (marks.length === 0) return output;
  const declarations = declarationsIn(output);
  const before = new Map<number, TokenRecord[]>();
  for (const mark of marks)
    for (const { start } of bearersOf(mark, declarations))
      before.set(start, [...(before.get(start) ?? []), ...mark.tokens]);
  return output.flatMap((token, i) => [...(before.get(i) ?? []), token]);
}
