// The primitives of std.ast that need no parser. A record's value is a JavaScript string, as in the compiler.
import { describeKind, spellings, tokenKinds, type TokenKind } from '../../common/token-kinds.ts';
import { spellTokens, unpackTokens, type TokenRecord } from '../../common/token-records.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';

/** A `TokenKind` of Cangjie. */
interface Kind {
  tag: TokenKind;
}

export const tokenKindName = ({ tag }: Kind): string => tag;
export const tokenKindSpelling = ({ tag }: Kind): string => spellings[tag];
export const tokenKindDescription = ({ tag }: Kind): string => describeKind(tag);

export function tokenKindNumber({ tag }: Kind): number {
  return tokenKinds.indexOf(tag === 'SINGLE_QUOTED_STRING_LITERAL' ? 'STRING_LITERAL' : tag);
}

export function tokenKindNumbered(number: number): Kind {
  const tag = tokenKinds[number];
  return { tag: tag && tag !== 'SINGLE_QUOTED_STRING_LITERAL' ? tag : 'ILLEGAL' };
}

export function tokenRecord(
  { tag: kind }: Kind,
  value: string,
  fileID: number,
  line: number,
  column: number,
  delimiterNum: number,
  isSingleQuote: boolean,
): TokenRecord {
  return { kind, value: decodeUtf8(value), fileID, line, column, delimiterNum, isSingleQuote };
}

export const tokenRecordKind = ({ kind }: TokenRecord): Kind => ({ tag: kind });
export const tokenRecordValue = ({ value }: TokenRecord): string => encodeUtf8(value);
export const tokenRecordFile = ({ fileID }: TokenRecord): number => fileID;
export const tokenRecordLine = ({ line }: TokenRecord): number => line;
export const tokenRecordColumn = ({ column }: TokenRecord): number => column;
export const tokenRecordDelimiters = ({ delimiterNum = 1 }: TokenRecord): number => delimiterNum;

export function tokenRecordIsSingleQuote({ kind, isSingleQuote = false }: TokenRecord): boolean {
  return isSingleQuote || kind === 'SINGLE_QUOTED_STRING_LITERAL';
}

export const tokenRecordsText = (tokens: TokenRecord[]): string => encodeUtf8(spellTokens(tokens).text);
export const tokenRecordsUnpacked = (packed: string): TokenRecord[] => unpackTokens(decodeUtf8(packed));

/** The shortest literal that has the value. */
export function floatTokenValue(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value).replace('e+', 'e');
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

export function runeTokenValue(rune: number): string {
  return rune === 0x5c ? '\\\\' : encodeUtf8(String.fromCodePoint(rune));
}
