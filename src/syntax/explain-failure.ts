// Turns the parser's furthest failure into words. Each `Explanation` recognises one common mistake.
import type { Expectation } from '#generated/parser';
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import { currentPackage } from '../diagnostics/renamed-packages.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import { keywords, modifierNames, primitiveNames } from './lexical.ts';
import { limits } from './limits.ts';
import { closingBracket, isClosing, tokenIndexAt, type Token } from './tokens.ts';

interface Failure {
  source: Source;
  tokens: Token[];
  /** Of `found` in `tokens`. */
  index: number;
  found: Token;
  previous: Token | undefined;
  /** The names of the grammar's rules, and the literals, that could have come next. */
  expected: Set<string | undefined>;
}

type Explanation = (failure: Failure) => { span: Span; problem: Problem } | undefined;

/** Of all that could have come next, the first of these is most likely what the writer left out. */
const likeliest = [
  ...['a statement', 'a declaration', 'an expression', 'a type', 'a pattern', 'a name', '=>', '<-', 'in', 'while'],
  ...[')', ']', 'the end of the line', '>', '{', '(', ':', '=', 'case', '}'],
];

/** Where compatibility normalisation does not give the ASCII character. */
const lookalikes: Record<string, string> = {
  ...{ '“': '"', '”': '"', '‘': "'", '’': "'", '。': '.', '、': ',', '【': '[', '】': ']', '《': '<', '》': '>' },
  ...{ '–': '-', '—': '-', '−': '-', '×': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '!=' },
};

const placedKeywords = new Set(
  'package import class struct interface enum extend type main macro prop init'.split(' '),
);
const headedKeywords = new Set(['if', 'while', 'for', 'match', 'catch', 'synchronized']);

const isWord = ({ text }: Token): boolean => /^[\p{XID_Start}_`]/u.test(text);
const startsItem = ({ expected }: Failure): boolean => expected.has('a statement') || expected.has('a declaration');

function describe({ text }: Token): string {
  if (text === '') return 'the end of the file';
  if (/["']$/.test(text)) return 'a string';
  return keywords.has(text) ? `the keyword '${text}'` : `'${text.slice(0, 40)}'`;
}

/** What is missing at the end of a line is marked there, and not at the next token, which may be far below. */
function gapBefore({ found, previous }: Failure): Span {
  return found.startsLine && previous ? { start: previous.end, end: previous.end } : found;
}

const tooDeep: Explanation = ({ expected, found }) =>
  expected.has('less nesting') ? { span: found, problem: problems.nestingTooDeep(limits.nesting) } : undefined;

const strayCharacter: Explanation = ({ found }) => {
  const [character = ' '] = found.text;
  if (/[ -~\p{XID_Start}]/u.test(character)) return undefined;
  const meant = lookalikes[character] ?? /^[ -~]+$/.exec(character.normalize('NFKC'))?.[0];
  return { span: found, problem: problems.strayCharacter(character, meant) };
};

/** The brace that lacks its partner has taken that of an outer one, which the indentation gives away. */
function unclosedBrace({ tokens, index, found }: Failure): Token | undefined {
  let outermost = found.enclosing;
  while (outermost?.enclosing) outermost = outermost.enclosing;
  if (outermost?.text !== '{' || outermost.closer) return undefined;
  const braces = tokens.slice(tokens.indexOf(outermost), index).filter(({ text }) => text === '{');
  return (
    braces.findLast(({ closer, indent }) => closer?.startsLine && closer.indent < indent) ??
    braces.findLast(({ closer }) => !closer)
  );
}

/** A declaration that fails after its modifiers could have been preceded by a closing brace. */
function beforeModifiers(failure: Failure): Failure {
  const { tokens } = failure;
  let { index } = failure;
  while (!tokens[index].startsLine && modifierNames.has(tokens[index - 1].text)) index--;
  if (index === failure.index) return failure;
  return { ...failure, index, found: tokens[index], previous: tokens[index - 1], expected: new Set(['}']) };
}

const unclosedBracket: Explanation = (furthest) => {
  const failure = beforeModifiers(furthest);
  const { source, found, expected } = failure;
  const inner = found.enclosing;
  const closing = inner && closingBracket(inner);
  if (!closing || !(expected.has(closing) || found.text === '')) return undefined;
  const isOutdented = found.startsLine && found.indent <= inner.indent;
  const opening =
    closing === '}' && !inner.quote
      ? isOutdented && unclosedBrace(failure)
      : (isOutdented || (!inner.closer && (found.startsLine || /^[)\]};{"']/.test(found.text)))) && inner;
  if (!opening) return undefined;
  const span = { start: opening.end - (opening.quote ? 2 : 1), end: opening.end };
  const related = { source, span, message: 'opened here' };
  return { span: gapBefore(failure), problem: problems.unclosedBracket(closing, describe(found), related) };
};

const unopenedBracket: Explanation = ({ found }) => {
  let open = found.enclosing;
  while (open && closingBracket(open) !== found.text) open = open.enclosing;
  return isClosing(found) && !open ? { span: found, problem: problems.unopenedBracket(found.text) } : undefined;
};

/** `from std import collection.*` */
const fromImport: Explanation = ({ tokens, index }) => {
  let start = index;
  while (start > 0 && !tokens[start].startsLine) start--;
  const [from, module, keyword] = tokens.slice(start, start + 3);
  if (from.text !== 'from' || keyword?.text !== 'import') return undefined;
  const rest = tokens.slice(start + 3);
  const written = rest.slice(
    0,
    rest.findIndex(({ startsLine, text }) => startsLine || /^[,;]?$|^as$/.test(text)),
  );
  const path = `${module.text}.${written.map(({ text }) => text).join('')}`.replace(/\.\{.*/, '.{…}');
  const current = path.replace(/^(.*)(\.[^.]*)$/, (_, name: string, last: string) => currentPackage(name) + last);
  return { span: from, problem: problems.fromImport(current) };
};

const keywordAsName: Explanation = (failure) => {
  const { tokens, index, found, previous, expected } = failure;
  if (!keywords.has(found.text) || found.text === '_' || startsItem(failure)) return undefined;
  if (previous?.text === 'func' && found.text === 'main') return { span: previous, problem: problems.mainWithFunc() };
  const needsName = (expected.has('a name') || expected.has('a pattern')) && !found.startsLine;
  const next = tokens[index + 1];
  if (needsName && primitiveNames.has(found.text) && isWord(next) && !next.startsLine) {
    return { span: found, problem: problems.typeBeforeName(next.text, found.text) };
  }
  const isUsedAsName = !expected.has('an expression') || !isWord(next);
  return needsName && isUsedAsName ? { span: found, problem: problems.keywordAsName(found.text) } : undefined;
};

const misplacedItem: Explanation = (failure) => {
  const { tokens, index, found, expected } = failure;
  const canDeclare = startsItem(failure) || (!!found.enclosing && modifierNames.has(failure.previous!.text));
  if (canDeclare && placedKeywords.has(found.text) && !/^[=.]/.test(tokens[index + 1].text)) {
    return { span: found, problem: problems.misplacedDeclaration(found.text) };
  }
  const isValue = /^[\p{XID_Continue}"'`([]/u.test(found.text);
  const continuesAsStatement = keywords.has(found.text) || !isWord(tokens[index + 1] ?? found);
  if (!expected.has('a declaration') || expected.has('a statement') || !isValue || !continuesAsStatement)
    return undefined;
  return { span: found, problem: problems.misplacedStatement(!found.enclosing) };
};

const missingPunctuation: Explanation = ({ tokens, index, found, previous, expected }) => {
  if (!previous || found.text === '') return undefined;
  if (expected.has('(') && headedKeywords.has(previous.text)) {
    return { span: found, problem: problems.missingParentheses(previous.text) };
  }
  if (expected.has(':') && expected.has('!') && !expected.has(')') && isWord(previous)) {
    const isTypeFirst = isWord(found) && /^[A-Z]/.test(previous.text);
    const problem = isTypeFirst
      ? problems.typeBeforeName(found.text, previous.text)
      : problems.missingParameterType(previous.text);
    return { span: previous, problem };
  }
  const owner = previous.text === ')' ? tokens[tokens.lastIndexOf(previous.enclosing!, index) - 1] : previous;
  const needsBody = expected.has('{') && ['if', 'else', 'while', 'for', 'do'].includes(owner?.text);
  return needsBody && isWord(found) ? { span: found, problem: problems.missingBraces(owner.text) } : undefined;
};

function whatWasExpected(failure: Failure): { span: Span; problem: Problem } {
  const { tokens, index, found, previous, expected } = failure;
  const marker = likeliest.find((each) => expected.has(each));
  const isListed = (marker === ')' || marker === ']') && expected.has(',');
  const wanted = marker?.includes(' ') ? marker : marker && `${isListed ? "',' or " : ''}'${marker}'`;
  const lineHead = tokens.slice(0, index + 1).findLast(({ startsLine }) => startsLine)!;
  return {
    span: found.text === '' || marker === 'an expression' || marker === 'a type' ? gapBefore(failure) : found,
    problem: problems.syntax(wanted, describe(found), [found.text, previous?.text ?? '', lineHead.text]),
  };
}

const explanations = [
  tooDeep,
  fromImport,
  strayCharacter,
  unclosedBracket,
  unopenedBracket,
  keywordAsName,
  misplacedItem,
  missingPunctuation,
];

export function explainFailure(source: Source, tokens: Token[], offset: number, expectations: Expectation[]): Finding {
  const index = tokenIndexAt(tokens, offset);
  const expected = new Set(expectations.map((item) => item.description ?? item.text));
  const failure: Failure = { source, tokens, index, found: tokens[index], previous: tokens[index - 1], expected };
  for (const explain of explanations) {
    const explained = explain(failure);
    if (explained) return { source, ...explained };
  }
  return { source, ...whatWasExpected(failure) };
}
