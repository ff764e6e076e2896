// Puts what a call gives in its place. The tokens must make whole nodes by themselves: a macro cannot change how the
// code around its call is read.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding } from '../../diagnostics/diagnostic.ts';
import { Source } from '../../diagnostics/source.ts';
import { between, type Edit, type Part } from '../../syntax/edits.ts';
import type { TokenRecord } from '../../syntax/token-records.ts';
import { parseFor, places } from './parts.ts';
import type { Site } from './sites.ts';
import type { WrittenTokens } from './written-tokens.ts';

/** The expressions that no operator or suffix around them can split. */
const selfContained =
  /^(name|member|call|index|paren|tuple|array|lambda|string|interpolation|bool|rune|unit|this|super)$/;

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
  const { name, place, before } = site;
  const tokens = withoutOuterLineEnds(output);
  const { text, parts } = written.layOut(tokens);
  const nodes = parseFor(place, text);
  const span = between(site.start, name.end);
  if (!Array.isArray(nodes)) {
    const problem = problems.invalidExpansion(name.text, places[place], text ? nodes.reason : 'it gave nothing');
    const expansion = { source: new Source(`@${name.text}`, text), span: nodes.span };
    return { source, span, problem: text ? { ...problem, expansion } : problem };
  }
  // A condition before the call has held, or the call would be gone.
  const conditions = before.filter((annotation) => annotation.name.text === 'When');
  if (nodes.length === 0 && conditions.length < before.length)
    return { source, span, problem: problems.invalidExpansion(name.text, 'something that its annotations apply to') };

  const isSplittable = place === 'expression' && tokens.length > 1 && !selfContained.test(nodes[0].kind!);
  // A bare `return` would take the next line for its value.
  const closed =
    isSplittable || (place === 'expression' && nodes[0].kind === 'return')
      ? ['(', ...parts, ')']
      : [...parts, tokens.at(-1)?.kind === 'RETURN' ? ';' : ''];
  const dropsComma = place === 'parameters' && (nodes.length === 0 || tokens.at(-1)!.kind === 'COMMA');
  const comma = dropsComma ? /^\s*,/.exec(source.text.slice(site.end))?.[0].length : 0;
  return [
    ...conditions.map((condition) => ({ source, span: condition, parts: [] })),
    {
      source,
      span: between(site.start, site.end + (comma ?? 0)),
      parts: isMarked ? marked(source, site, closed) : closed,
    },
  ];
}
