// Gives a tree for a file with syntax errors. A copy of the text is repaired, one mistake at a time, until the standard
// grammar accepts it. What the repairs wrote then becomes error nodes, and each node gets its place in the real text:
//
//   let n = s.           let n = s. $        a member without a name
//   f(n, 1 +             f(n, 1 + $)         an `error` as the right operand
//   let k := 2           let $_0             an `error` that declares `k`
//
// So the grammar knows nothing of recovery, and a correct file pays nothing for it. parse.ts words the mistakes.
import * as grammar from '#generated/parser';
import type { Source, Span } from '../../diagnostics/source.ts';
import type { Declaration, ErrorNode, File } from '../ast.ts';
import { between, textOf } from '../edits.ts';
import { keywords, modifierNames, normalizeName } from '../lexical.ts';
import { limits } from '../limits.ts';
import { tryParse, type ParsedFile, type Stop } from '../parse.ts';
import { SyntaxProblem } from '../syntax-problem.ts';
import { tokenize, type Token } from '../tokens.ts';
import { balanceBraces, repairStop, skipOutermost, type Repair } from './repairs.ts';

const WORD = /[\p{XID_Start}_]\p{XID_Continue}*/gu;
const NAMING_WORDS = new Set('func class struct interface enum type prop macro'.split(' '));

const wordsIn = (text: string): string[] => Array.from(text.matchAll(WORD), ([word]) => normalizeName(word));

/** The names that the text declares, if it starts as a declaration does. */
function declaredBy(text: string): string[] {
  const words = wordsIn(text.split(/[:={\n]/, 1)[0]);
  const [first, ...rest] = words.slice(words.findIndex((word) => !modifierNames.has(word)));
  if (first === 'init') return [first];
  const names = rest.filter((word) => !keywords.has(word));
  if (first === 'let' || first === 'var' || (first === 'const' && rest[0] !== 'func')) return names;
  return NAMING_WORDS.has(first) || first === 'const' ? names.slice(0, 1) : [];
}

function errorNode(source: Source, { start, end }: Span): ErrorNode {
  const text = textOf(source, { start, end });
  const words = [...new Set(wordsIn(text))];
  return { kind: 'error', annotations: [], modifiers: [], words, declares: declaredBy(text), start, end };
}

class RepairedText {
  text: string;
  /** A name that the source does not have. */
  readonly standIn: string;
  private readonly changes: { span: Span; length: number }[] = [];
  /** These three have places in the source. */
  private readonly skipped: Span[] = [];
  private readonly skippedInHeader: Span[] = [];
  private readonly damage: Span[] = [];

  constructor(private readonly source: Source) {
    this.text = source.text;
    const taken = new Set(source.text.match(/missing\d+x/g));
    let number = 0;
    while (taken.has(`missing${number}x`)) number++;
    this.standIn = `missing${number}x`;
  }

  private originOf(offset: number): number {
    return this.changes.reduceRight((at, { span, length }) => {
      if (at <= span.start) return at;
      return at >= span.start + length ? at - length + span.end - span.start : span.start;
    }, offset);
  }

  private origin({ start, end }: Span): Span {
    return between(this.originOf(start), this.originOf(end));
  }

  private replacement(repair: Repair): string {
    if (repair.kind === 'close') return repair.bracket;
    if (repair.kind === 'fill') return ` ${this.standIn} `;
    // No declaration may stand before an import.
    if (repair.place === 'header') return (this.skippedInHeader.push(this.origin(repair.span)), '');
    const name = `${this.standIn}_${this.skipped.push(this.origin(repair.span)) - 1}`;
    return repair.place === 'case' ? `case _ => let ${name}\n` : `let ${name};`;
  }

  apply(repair: Repair): void {
    const { span } = repair;
    const written = this.replacement(repair);
    this.damage.push(this.origin(repair.kind === 'skip' ? span : repair.damage));
    this.changes.push({ span, length: written.length });
    this.text = this.text.slice(0, span.start) + written + this.text.slice(span.end);
  }

  /** The error node that a node of the repaired text stands for, if any. */
  private errorFor(node: Span & { kind?: string; name?: { text: string }; pattern?: object }): ErrorNode | undefined {
    const { name } = node.kind === 'variable' ? (node.pattern as typeof node) : node;
    if (typeof name !== 'object' || !name?.text.startsWith(this.standIn)) return undefined;
    const [, number] = name.text.split('_');
    if (node.kind === 'variable' && number) return errorNode(this.source, this.skipped[Number(number)]);
    const { end } = this.origin(node);
    return node.kind === 'name' || node.kind === 'namedType' ? errorNode(this.source, between(end, end)) : undefined;
  }

  /** Changes the new tree in place. A chain of operators makes it too deep for recursion. */
  restore(tree: File): File {
    const seen = new Set<object>([tree]);
    for (const parent of seen as Set<Record<string, unknown>>) {
      for (const [key, child] of Object.entries(parent)) {
        if (typeof child !== 'object' || child === null) continue;
        const error = this.errorFor(child as Span);
        if (error) parent[key] = error;
        else seen.add(child);
      }
      if (typeof parent.start === 'number') Object.assign(parent, this.origin(parent as unknown as Span));
      if (parent.text === this.standIn) parent.text = '';
    }
    const inHeader = this.skippedInHeader.map((span) => errorNode(this.source, span));
    return { ...tree, declarations: [...inHeader, ...tree.declarations], damage: this.damage };
  }
}

/** When repairs have taken too long: leaves out all from the declaration that is still wrong. */
function skipRest(tokens: Token[], stop: Stop, standIn: string): Repair {
  const offset = stop instanceof SyntaxProblem ? stop.span.start : stop.location.start.offset;
  const { start } = skipOutermost(tokens, offset, standIn).span;
  return { kind: 'skip', span: between(start, tokens.at(-1)!.end), place: 'header' };
}

function repairedTree(source: Source): File | undefined {
  const repaired = new RepairedText(source);
  const { standIn } = repaired;
  // Each repair reads the whole text again.
  const allowed = Math.min(limits.repairs, Math.floor(limits.repairedText / source.text.length));
  for (let count = 0; count <= allowed + 1; count++) {
    const outcome = tryParse(grammar, repaired.text, 'File');
    if (!(outcome instanceof Error)) return repaired.restore(outcome);
    const tokens = tokenize(repaired.text);
    if (tokens.length === 1) break;
    if (count >= allowed) repaired.apply(skipRest(tokens, outcome, standIn));
    else if (outcome instanceof SyntaxProblem && outcome.span.end === repaired.text.length)
      repaired.apply(repairStop(tokens, outcome, standIn));
    else repaired.apply(balanceBraces(tokens) ?? repairStop(tokens, outcome, standIn));
  }
  return undefined;
}

/** At worst, the whole file is one error node. So it is if its `package` line is lost: it could be in any package. */
export function recoverFile(source: Source): ParsedFile {
  const tree = source.text.length <= limits.fileSize ? repairedTree(source) : undefined;
  const isPackageLine = (node: Declaration): boolean =>
    node.kind === 'error' && node.words.find((word) => !modifierNames.has(word) && word !== 'macro') === 'package';
  if (tree && (tree.package || !tree.declarations.some(isPackageLine))) return { source, tree };
  const whole = between(0, source.text.length);
  return { source, tree: { package: null, imports: [], declarations: [errorNode(source, whole)], damage: [whole] } };
}
