import type { Expectation } from '#generated/parser';
import { keywords } from './lexical.ts';
import { SyntaxProblem } from './syntax-problem.ts';

/** Of all that could have come next, the first of these is most likely what the writer left out. */
const likeliest: [marker: string, wording: string][] = [
  ['an expression', 'an expression'],
  ['a declaration', 'a declaration'],
  ['a type', 'a type'],
  ['a pattern', 'a pattern'],
  ['a name', 'a name'],
  ['=>', "'=>'"],
  ['<-', "'<-'"],
  ['in', "'in'"],
  ['while', "'while'"],
  [')', "')'"],
  [']', "']'"],
  ['the end of the line', "';' or a new line"],
  ['>', "'>'"],
  ['{', "'{'"],
  ['(', "'('"],
  [':', "':'"],
  ['=', "'='"],
  ['case', "'case'"],
  ['}', "'}'"],
];

function describeToken(token: string): string {
  if (token === '') return 'the end of the file';
  if (/^[\r\n]/.test(token)) return 'the end of the line';
  return keywords.has(token) ? `the keyword '${token}'` : `'${token}'`;
}

/** Words the parser's furthest failure. */
export function explainFailure(text: string, offset: number, expected: Expectation[]): SyntaxProblem {
  const token = /^(?:\p{XID_Continue}+|[^]|)/u.exec(text.slice(offset, offset + 80))![0];
  const markers = new Set(expected.map((item) => item.description ?? item.text));
  const wanted = likeliest.find(([marker]) => markers.has(marker))?.[1];
  const found = describeToken(token);
  const message = wanted ? `expected ${wanted}, found ${found}` : `did not expect ${found} here`;
  return new SyntaxProblem(message, { start: offset, end: offset + token.length });
}
