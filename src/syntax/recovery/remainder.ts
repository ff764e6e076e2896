// After a syntax error, parsing goes on at the next line that starts a statement or a declaration. What encloses that
// line is unknown by then, so the rule `Remainder` takes anything that is right somewhere. It can miss a misplaced
// declaration, but never blames correct code for an earlier mistake.
import { tokenIndexAt, type Token } from '../tokens.ts';

export const declaringWords = new Set('let var const func class struct interface enum extend main import'.split(' '));
export const continuingWords = new Set('else catch finally case where in is as package'.split(' '));

function startsItem(tokens: Token[], index: number): boolean {
  const { text, startsLine, indent, enclosing } = tokens[index];
  if (!startsLine || !/^[\p{XID_Start}_`@]/u.test(text) || continuingWords.has(text)) return false;
  const previous = tokens[index - 1].text;
  if (text === 'while' && previous === '}') return false;
  if (enclosing && enclosing.text !== '{') return !enclosing.closer && indent <= enclosing.indent;
  return declaringWords.has(text) || /^([\p{XID_Continue}`"'#)\]{};]|=>|\+\+|--)/u.test(previous);
}

/** The offset of the first statement or declaration that starts after the given one. */
export function nextItemAfter(tokens: Token[], offset: number): number | undefined {
  for (let index = tokenIndexAt(tokens, offset) + 1; index < tokens.length; index++) {
    if (startsItem(tokens, index)) return tokens[index].start;
  }
  return undefined;
}

/** Whether a token that `Remainder` stopped at belongs to a construct that began before it. */
export function continuesOuterConstruct({ text, enclosing }: Token, remainderStart: number): boolean {
  const isOutside = !enclosing || enclosing.start < remainderStart;
  return isOutside && (continuingWords.has(text) || /^([)\]},|.]|=>)$/.test(text));
}
