// Puts what a call gives in its place. The tokens must make whole nodes by themselves: a macro cannot change how the
// code around its call is read.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../../diagnostics/diagnostic.ts';
import { Source, type Span } from '../../diagnostics/source.ts';
import { between, type Edit, type Part } from '../../syntax/edits.ts';
import type { TokenRecord } from '../../../common/token-records.ts';
import { isWhen } from '../conditional-compilation.ts';
import { conditionIn } from './conditions.ts';
import { parseFor, places, type Place } from './parts.ts';
import type { Site } from './sites.ts';
import type { WrittenTokens } from './written-tokens.ts';

/** The expressions that no operator or suffix around them can split. */
const selfContained =
  /^(name|member|call|index|paren|tuple|array|lambda|string|interpolation|bool|rune|unit|this|super)$/;

const mayBeEmpty: Place[] = ['file', 'members', 'statements'];

function withoutOuterLineEnds(tokens: TokenRecord[]): TokenRecord[] {
  const isCode = ({ kind }: TokenRecord): boolean => kind !== 'NL' && kind !== 'COMMENT';
  return tokens.slice(Math.max(0, tokens.findIndex(isCode)), tokens.findLastIndex(isCode) + 1);
}

/** In the words of cjc's `--debug-macro`. */
function marked(source: Source, { name, start, place }: Site, parts: Part[]): Part[] {
  const { line, column } = source.positionOf(start);
  const where = `${source.path.replace(/^.*[\\/]/, '')}:${line}:${column}`;
  const gap = place === 'file' || place === 'members' ? '\n' : ' ';
  const opening = `/* ===== Emitted by MacroCall @${name.text} in ${where} ===== */`;
  return [opening, gap, ...parts, gap, '/* ===== End of the Emit ===== */'];
}

export function substitute(
  source: Source,
  site: Site,
  output: TokenRecord[],
  written: WrittenTokens,
  isMarked: boolean,
): Edit[] | Finding {
  const { name, place, annotations } = site;
  const tokens = withoutOuterLineEnds(output);
  // The comma after the call separates the last parameter from the next.
  if (place === 'parameters' && tokens.at(-1)?.kind === 'COMMA') tokens.pop();
  const { text, parts } = written.layOut(tokens);
  const refusal = (problem: Problem, within?: Span): Finding => ({
    source,
    span: between(site.start, name.end),
    problem: { ...problem, expansion: within && { source: new Source(`@${name.text}`, text), span: within } },
  });
  const isAnnotated = annotations.some((each) => each.start < site.start && !isWhen(each));
  if (text === '' && (isAnnotated || !mayBeEmpty.includes(place)))
    return refusal(problems.invalidExpansion(name.text, places[place], 'it gave nothing'));
  const nodes = parseFor(place, text);
  if (!Array.isArray(nodes))
    return refusal(problems.invalidExpansion(name.text, places[place], nodes.reason), nodes.span);
  const condition = text.includes('@When') && conditionIn(nodes);
  if (condition) return refusal(problems.conditionalMacro(), condition);

  // A bare `return` would take the next line for its value.
  const isOpen = tokens.at(-1)?.kind === 'RETURN';
  const isSplittable = place === 'expression' && (isOpen || tokens.length > 1) && !selfContained.test(nodes[0].kind!);
  const closed = isSplittable ? ['(', ...parts, ')'] : [...parts, isOpen ? ';' : ''];
  return [
    // A condition before the call has held, or the call would be gone.
    ...annotations.filter(isWhen).map((span) => ({ source, span, parts: [] })),
    { source, span: between(site.start, site.end), parts: isMarked ? marked(source, site, closed) : closed },
  ];
}
