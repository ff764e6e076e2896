// Chooses the smallest change that gets the parser past the place where it stopped.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { at, between } from '../edits.ts';
import type { Stop } from '../parse.ts';
import { SyntaxProblem } from '../syntax-problem.ts';
import { closingBracket, isClosing, tokenIndexAt, type Token } from '../tokens.ts';
import { blockOf, closingPlace, itemAround, unclosedBrace, unopenedBlock } from './extents.ts';

export type Repair =
  /** A name stands in for the expression, type or member that is missing or unreadable. */
  | { kind: 'fill'; span: Span; damage: Span }
  | { kind: 'close'; span: Span; damage: Span; bracket: string }
  /** A whole statement or declaration is left out. */
  | { kind: 'skip'; span: Span; place: 'item' | 'case' | 'header' };

/** Braces come first: without them, nothing tells where a broken statement ends. */
export function balanceBraces(tokens: Token[]): Repair | undefined {
  const unopened = unopenedBlock(tokens);
  if (unopened) return { kind: 'skip', span: unopened, place: 'item' };
  const opening = unclosedBrace(tokens);
  if (opening === undefined) return undefined;
  const span = at(closingPlace(tokens, opening));
  return { kind: 'close', span, damage: span, bracket: '\n}' };
}

const isHeaderWord = ({ text, enclosing }: Token): boolean => !enclosing && (text === 'import' || text === 'package');

function skipItem(tokens: Token[], index: number, standIn: string): Repair {
  const [first, last] = itemAround(tokens, index);
  const block = blockOf(tokens[index]);
  // What has been left out here is still wrong, so the mistake is in what encloses it.
  const isSkipped =
    last - first <= 4 && tokens.slice(first, last + 1).some(({ text }) => text.startsWith(`${standIn}_`));
  if (block && isSkipped) return skipItem(tokens, tokens.indexOf(block), standIn);
  const span = between(tokens[first].start, tokens[last].end);
  if (block) return { kind: 'skip', span, place: tokens[first].text === 'case' ? 'case' : 'item' };
  return { kind: 'skip', span, place: tokens.slice(first).some(isHeaderWord) ? 'header' : 'item' };
}

/** The declaration at the top level that holds a token. */
export function skipOutermost(tokens: Token[], offset: number, standIn: string): Repair {
  let token = tokens[Math.min(tokenIndexAt(tokens, offset), tokens.length - 2)];
  while (token.enclosing) token = token.enclosing;
  return skipItem(tokens, tokens.indexOf(token), standIn);
}

function repairRefusal(tokens: Token[], { problem, span }: SyntaxProblem, standIn: string): Repair {
  const index = Math.min(tokenIndexAt(tokens, span.start), tokens.length - 2);
  const [first] = itemAround(tokens, index);
  const damage = between(tokens[first].start, span.end);
  switch (problem.code) {
    case problems.nestingTooDeep.code:
      return skipOutermost(tokens, span.start, standIn);
    case problems.unclosedComment.code:
      return { kind: 'skip', span, place: 'item' };
    case problems.emptyCase.code:
      return { kind: 'fill', span: at(span.end), damage: span };
    case problems.unclosedString.code:
      // One of several lines has taken the rest of the file, and the declarations there with it.
      return /^(#|"""|''')/.test(tokens[index].text)
        ? { kind: 'skip', span: between(tokens[first].start, span.end), place: 'item' }
        : { kind: 'fill', span: between(tokens[index].start, span.end), damage };
    default:
      return skipItem(tokens, index, standIn);
  }
}

/** `standIn` starts every name that earlier repairs have written. `tokens` has more than the end of the file. */
export function repairStop(tokens: Token[], stop: Stop, standIn: string): Repair {
  if (stop instanceof SyntaxProblem) return repairRefusal(tokens, stop, standIn);
  const index = tokenIndexAt(tokens, stop.location.start.offset);
  const expected = new Set(stop.expected.map((item) => item.description ?? item.text));
  if (expected.has('less nesting')) return skipOutermost(tokens, tokens[index].start, standIn);
  const [found, previous] = [tokens[index], tokens[index - 1]];
  const isBetweenItems = expected.has('a statement') || expected.has('a declaration');
  const isCutShort = found.startsLine || found.text === ';' || found === blockOf(found)?.closer;
  const blamed = previous && (found.text === '' || (isCutShort && !isBetweenItems)) ? index - 1 : index;
  const [first, last] = itemAround(tokens, blamed);
  if (!previous || isBetweenItems || tokens.slice(first, last + 1).some(isHeaderWord))
    return skipItem(tokens, blamed, standIn);

  const gap = at(previous.end);
  const damage = between(tokens[first].start, gap.end);
  if (previous.text === '.' && expected.has('a name') && (isCutShort || !/^\p{XID_Continue}/u.test(found.text)))
    return { kind: 'fill', span: gap, damage: gap };
  const open = found.enclosing;
  const bracket = open && closingBracket(open);
  if (open && bracket && !open.closer) {
    const opening = tokens.indexOf(open);
    const span = at(closingPlace(tokens, opening, index));
    // The parser may have read on into the next statement.
    const hasOverrun = span.end < gap.end;
    if (hasOverrun || (expected.has(bracket) && (isCutShort || /^[{)\]]/.test(found.text)))) {
      const damage = between(tokens[itemAround(tokens, opening)[0]].start, span.end);
      // After a comma, the list was to go on.
      const goesOn = tokens[tokenIndexAt(tokens, span.end - 1)].text === ',';
      return { kind: 'close', span, damage, bracket: goesOn ? ` ${standIn}${bracket}` : bracket };
    }
  }
  const endsOperand = isCutShort || isClosing(found) || found.text === ',';
  const lacksType = expected.has('a type') && (endsOperand || found.text === '=' || found.text === '{');
  if (!previous.text.startsWith(standIn) && (lacksType || (expected.has('an expression') && endsOperand)))
    return { kind: 'fill', span: gap, damage };
  return skipItem(tokens, blamed, standIn);
}
