// Where statements, declarations and brackets begin and end in a text that does not parse. Brackets tell while they
// are balanced, and indentation where they are not.
import type { Span } from '../../diagnostics/source.ts';
import { isClosing, type Token } from '../tokens.ts';
import { continuingWords, declaringWords } from './remainder.ts';

const ENDS_OPERAND = /^([\p{XID_Continue}`"'#)\]}]|\+\+|--)/u;
const STARTS_OPERAND = /^[\p{XID_Continue}`@"'#([]/u;

/** The innermost `{` that is open before the token. */
export function blockOf(token: Token): Token | undefined {
  let open = token.enclosing;
  while (open && open.text !== '{') open = open.enclosing;
  return open;
}

/** Whether a statement, a declaration or a `case` of the block starts here. */
function startsItemOf(block: Token | undefined, tokens: Token[], index: number): boolean {
  const { text, startsLine, indent, enclosing } = tokens[index];
  const previous = tokens[index - 1];
  if (!previous || previous === block) return true;
  if (enclosing !== block) {
    const isLeftOpen = !!enclosing && !enclosing.closer && indent <= enclosing.indent;
    if (!startsLine || !isLeftOpen || blockOf(tokens[index]) !== block) return false;
  }
  if (previous.text === ';' || text === 'case') return true;
  if (!startsLine || !STARTS_OPERAND.test(text) || continuingWords.has(text)) return false;
  // The `while` of a `do` is taken for a statement, which fails and is left out in its turn.
  return declaringWords.has(text) || indent <= previous.indent || ENDS_OPERAND.test(previous.text);
}

/** The indices of the first and the last token of the innermost statement, declaration or `case` around a token. */
export function itemAround(tokens: Token[], index: number): [number, number] {
  const block = blockOf(tokens[index]);
  const followsArrow = (i: number): boolean => tokens[i - 1].text === '=>' && tokens[i].enclosing === block;
  let first = index;
  while (!startsItemOf(block, tokens, first) && !followsArrow(first)) first--;
  const isCase = tokens[first].text === 'case' && block !== undefined;
  const endsItem = (i: number): boolean =>
    tokens[i].text === '' ||
    tokens[i] === block?.closer ||
    (startsItemOf(block, tokens, i) && (!isCase || tokens[i].text === 'case'));
  let last = index;
  while (!endsItem(last + 1)) last++;
  return [first, last];
}

/** That of the line on which the construct starts, though its parameters or its condition take several. */
function indentOf(tokens: Token[], index: number): number {
  let first = index;
  while (first > 0 && !tokens[first].startsLine) first--;
  const { enclosing, indent } = tokens[first];
  const isContinued = enclosing?.text === '(' && enclosing !== tokens[index].enclosing;
  return isContinued ? Math.min(enclosing.indent, indent) : indent;
}

/** The offset at which a bracket should have been closed: before the first line that is not indented under it. */
export function closingPlace(tokens: Token[], opening: number, limit = tokens.length - 1): number {
  const indent = indentOf(tokens, opening);
  const belongs = (token: Token): boolean =>
    !token.startsLine || token.indent > indent || (token.indent === indent && token.text === 'case');
  let next = opening + 1;
  while (next < limit && belongs(tokens[next])) next++;
  return tokens[next - 1].end;
}

/** The index of a `{` without a partner. It may have taken that of an outer one, which is then indented less. */
export function unclosedBrace(tokens: Token[]): number | undefined {
  const unclosed = tokens.findLastIndex(({ text, closer }) => text === '{' && !closer);
  if (unclosed < 0) return undefined;
  const thief = tokens.findLastIndex(
    ({ text, closer }, i) => i > unclosed && text === '{' && closer?.startsLine && closer.indent < indentOf(tokens, i),
  );
  return Math.max(unclosed, thief);
}

/** The lines that end in a `}` without a partner. It may have taken that of an outer one, which is indented less. */
export function unopenedBlock(tokens: Token[]): Span | undefined {
  const stray = tokens.findIndex((token) => token.text === '}' && !token.enclosing);
  if (stray < 0) return undefined;
  const isThief = (token: Token, i: number): boolean => {
    const block = i < stray && token.text === '}' && token.startsLine ? blockOf(token) : undefined;
    return block?.closer === token && token.indent > block.indent;
  };
  const thief = tokens.findIndex(isThief);
  const last = thief < 0 ? stray : thief;
  const brace = tokens[last];
  if (!brace.startsLine) return brace;
  const floor = thief < 0 ? -1 : tokens.indexOf(blockOf(brace)!);
  let head = last - 1;
  while (head > floor && !(tokens[head].startsLine && tokens[head].indent <= brace.indent)) head--;
  // The line that opened the block is missing, or it is there and lacks its brace.
  const first = head === floor || isClosing(tokens[head]) ? head + 1 : head;
  return { start: tokens[first].start, end: brace.end };
}
