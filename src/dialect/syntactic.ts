// The forms that can be rewritten from their syntax alone.
import * as dialectGrammar from '#generated/dialect-parser';
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import { parseFile } from '../syntax/parse.ts';
import { DOT_QUALIFIER } from './enums.ts';
import { between, INDENT, textOf, type Edit, type Part } from '../syntax/edits.ts';
import { indented, newLineAt, withoutTrailingSpace, type Rewrite } from './edits.ts';
import { marksIn, type Loose, type Mark, type MarkOf } from './marks.ts';
import { scriptEdits } from './script.ts';
import { NEVER_DECLARATION } from './typed.ts';

type Change = [span: Span, ...parts: Part[]];

/** The comma between two items, outside comments. */
function commaAfter(source: Source, item: Span, next: Span): Span | undefined {
  const gap = textOf(source, between(item.end, next.start));
  const comma = [...gap.matchAll(/\/\/.*|\/\*[^]*?\*\/|,/g)].find(([text]) => text === ',');
  return comma && between(item.end + comma.index, item.end + comma.index + 1);
}

function joinedWith(source: Source, items: Span[], separator: string): Change[] {
  return items.slice(1).flatMap((next, i): Change[] => {
    const comma = commaAfter(source, items[i], next);
    return comma ? [[comma, ` ${separator}${comma.end === next.start ? ' ' : ''}`]] : [];
  });
}

function ternary(source: Source, { span, condition, question, colon }: MarkOf<'ternary'>): Change {
  const padded = (start: number, end: number): Part[] => {
    const text = textOf(source, between(start, end));
    return [/^\s/.test(text) ? '' : ' ', between(start, end), /\s$/.test(text) ? '' : ' '];
  };
  const test: Part[] = condition.kind === 'paren' ? [condition] : ['(', condition, ')'];
  const gap = condition.end < question.start ? between(condition.end, question.start) : ' ';
  return [
    span,
    'if ',
    ...test,
    gap,
    '{',
    ...padded(question.end, colon.start),
    '} else {',
    ...padded(colon.end, span.end),
    '}',
  ];
}

type Ending = Loose & { then?: Block; otherwise?: Block | null; cases?: { body: Block }[] };
type Block = { statements: Ending[] };

/** The calls that end the block, which only their types can show to leave it. Nothing if it plainly does not leave. */
function endingCalls(block: Block | null | undefined): Span[] | undefined {
  const last = block?.statements.at(-1);
  if (['return', 'throw', 'break', 'continue'].includes(last?.kind ?? '')) return [];
  if (last?.kind === 'call') return [last];
  const branches = last?.kind === 'if' ? [last.then, last.otherwise] : last?.cases?.map(({ body }) => body);
  const calls = branches?.map(endingCalls);
  return calls?.every((each) => each !== undefined) ? calls.flat() : undefined;
}

function guard(source: Source, { guard: statement, end }: MarkOf<'guard'>, calls: Span[]): Change[] {
  const { condition, otherwise } = statement;
  const checks = calls.map((call): Change => [call, NEVER_DECLARATION, call, '; never']);
  const test: Part[] = condition.isEnclosed ? [condition] : ['(', condition, ')'];
  if (!condition.binds) return [[between(statement.start, otherwise.start), 'if (!', ...test, ') '], ...checks];
  const rest = withoutTrailingSpace(source, between(statement.end, end));
  const whole = between(statement.start, rest.end);
  return [
    [whole, 'if ', ...test, ' {', indented(rest), `${newLineAt(source, statement.start)}} else `, otherwise],
    ...checks,
  ];
}

/** A `where` cannot bind, so the arm becomes an if-let, whose `else` goes on with the other arms. */
function bindingCase(source: Source, { before, arm, condition, after }: MarkOf<'bindingCase'>): Change {
  const line = (depth: number): string => newLineAt(source, arm.start) + INDENT.repeat(depth);
  let name = 'matched';
  while (new RegExp(`\\b${name}\\b`).test(source.text)) name += '_';
  const { end } = withoutTrailingSpace(source, after.at(-1) ?? arm);
  const isClosed = after.some(({ pattern, guard }) => !guard && pattern.kind === 'wildcardPattern');
  // The earlier arms cannot match here, but without them the inner match would not be exhaustive.
  const earlier = isClosed ? [] : before.filter(({ guard }) => !guard);
  return [
    between(arm.start, end),
    `case ${name} =>${line(1)}if (let `,
    arm.pattern,
    ` <- ${name} && `,
    condition,
    ') {',
    indented(withoutTrailingSpace(source, arm.body)),
    `${line(1)}} else {${line(2)}match (${name}) {`,
    ...earlier.map(({ pattern }) => `${line(3)}case ${textOf(source, pattern)} => throw IllegalStateException()`),
    ...(after.length > 0 ? [line(3), indented(between(after[0].start, end), 3)] : []),
    `${line(2)}}${line(1)}}`,
  ];
}

function rewriteOf(source: Source, mark: Mark, isEntry: boolean): Rewrite {
  const { span } = mark;
  const edit = ([place, ...parts]: Change): Edit => ({ source, span: place, parts });
  const as = (problem: Problem, ...changes: Change[]): Rewrite => ({ source, span, problem, edits: changes.map(edit) });
  const enclose = (inner: Span): Change => [inner, '(', between(inner.start, inner.end), ')'];
  switch (mark.form) {
    case 'interpolation':
      return as(problems.dialectInterpolation(), [span, '${', between(span.start + 2, span.end - 1), '}']);
    case 'ternary':
      return { ...as(problems.dialectTernary(), ternary(source, mark)), span: mark.question };
    case 'arrow':
      return { ...as(problems.dialectArrow(), [span, ':']), span: between(span.end - 2, span.end) };
    case 'throws':
      return { ...as(problems.dialectThrows(), [span]), span: between(span.end - 'throws'.length, span.end) };
    case 'dotCase':
      return as(problems.dialectLeadingDot(), [span, `${DOT_QUALIFIER}.`]);
    case 'bare':
      return as(problems.dialectBareCondition(), enclose(span));
    case 'letEquals':
      return as(problems.dialectLetEquals(), [span, '<-'], ...(mark.loose ? [enclose(mark.loose)] : []));
    case 'commas':
      return as(
        problems.dialectCommaCondition(),
        ...joinedWith(source, mark.items, '&&'),
        ...mark.items.filter(({ isLoose }) => isLoose).map(enclose),
      );
    case 'caseIf':
      return as(problems.dialectCaseIf(), [span, 'where']);
    case 'bindingCase':
      return as(problems.dialectCaseIf(), bindingCase(source, mark));
    case 'colon':
      return as(
        problems.dialectColon(),
        [span, source.text[span.start - 1] === ' ' ? '<:' : ' <:'],
        ...joinedWith(source, mark.types, '&'),
      );
    case 'extension':
      return as(problems.dialectExtension(), [span, 'extend']);
    case 'guard': {
      const calls = endingCalls(mark.guard.otherwise);
      return calls ? as(problems.dialectGuard(), ...guard(source, mark, calls)) : as(problems.guardMustLeave());
    }
    case 'script': {
      const first = mark.items.find((item) => item.isScript)!;
      return {
        source,
        span: first,
        problem: problems.dialectScript(),
        edits: scriptEdits(source, mark.items, isEntry),
      };
    }
  }
}

/** For a file that is not standard Cangjie: how to make it so, or else its mistakes if read as the dialect. */
export function syntacticRewrites(source: Source, isEntry: boolean): { rewrites: Rewrite[]; errors: Finding[] } {
  const errors: Finding[] = [];
  const parsed = parseFile(source, errors, dialectGrammar);
  return { rewrites: parsed ? marksIn(parsed.tree).map((mark) => rewriteOf(source, mark, isEntry)) : [], errors };
}
