// The forms that only names and types give away. Each is recognised by the error that the checker reports for it, so none
// can touch a standard program.
import type { Checker, Note } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import type { FileScope } from '../model/program.ts';
import type { TypeSymbol } from '../model/symbols.ts';
import { componentsOf, namedType, type Type } from '../model/types.ts';
import { ownerType } from '../resolve/signatures.ts';
import { instancesOf } from '../resolve/subtyping.ts';
import { between, INDENT, textOf, type Edit, type Part } from '../syntax/edits.ts';
import { newLineAt, type Rewrite } from './edits.ts';
import { errorConformance, hasWrapper, isResultName, leadingDots, resultEdit, wrapperName } from './enums.ts';
import { derivedToString, lacksConstructor, memberwiseConstructor, wasBackslashed } from './members.ts';
import { fallThrough } from './partial-match.ts';

/** Written before a call that ends the `else` of a guard, so that the checker confirms that it does not return. */
export const NEVER_DECLARATION = 'let never: Nothing = ';

/** The state of one pass over the errors. What several errors need is added once. */
interface Round {
  checker: Checker;
  hasResult: boolean;
  printable: Set<TypeSymbol>;
  constructed: Map<TypeSymbol, string[]>;
}

const encloses = (outer: Span, inner: Span): boolean => outer.start <= inner.start && inner.end <= outer.end;

function replace({ source }: FileScope, span: Span, problem: Problem | undefined, ...parts: Part[]): Rewrite {
  return { source, span, problem, edits: [{ source, span, parts }] };
}

/** One `Result` is added in a round: the next file may then be able to use it. */
function addResult(round: Round, { source }: FileScope, span: Span, edit: Edit | undefined): Rewrite[] {
  if (!edit || round.hasResult) return [];
  round.hasResult = true;
  return [{ source, span, problem: problems.dialectResult(), edits: [edit] }];
}

function rewriteError(round: Round, file: FileScope, { span, problem }: Finding): Rewrite[] {
  const { source } = file;
  const text = textOf(source, span);
  if (problem.code === problems.unknownName.code) {
    if (text === 'self') return [replace(file, span, problems.dialectSelf(), 'this')];
    if (text === 'usize') return [replace(file, span, problems.dialectUsize(), 'UIntNative')];
    if (isResultName(text)) return addResult(round, file, span, resultEdit(file));
  }
  if (text === '@TestOnly') return [replace(file, span, problems.dialectTestOnly(), '@When[test]')];
  if (source.text.endsWith(NEVER_DECLARATION, span.start) && problem.code === problems.typeMismatch.code) {
    return [{ source, span, problem: problems.guardMustLeave(), edits: [] }];
  }
  const around = file.symbols.find((symbol) => encloses(symbol.node, span));
  if (around?.kind !== 'type' && around?.kind !== 'extension') return [];
  if (problem.code === problems.invalidSupertype.code && text === 'Error')
    return [errorConformance(around) ?? []].flat();
  if (problem.code !== problems.uninitializedField.code || around.kind !== 'type' || !lacksConstructor(around))
    return [];
  round.constructed.set(around, round.constructed.get(around) ?? []);
  return [];
}

function rewriteLabels(round: Round, { file, site, candidates }: Note & { kind: 'failedCall' }): Rewrite[] {
  const { source } = file;
  const labels = site.args.flatMap(({ label }) => label?.text ?? []);
  const owner =
    candidates[0].symbol?.kind === 'function' && candidates[0].symbol.node.form === 'init'
      ? candidates[0].symbol.owner
      : undefined;
  if (owner?.kind === 'type' && lacksConstructor(owner)) {
    if (labels.length < site.args.length || !labels.some((label) => owner.fields.some(({ name }) => name === label)))
      return [];
    const isOpenTo = (label: string): boolean =>
      owner.fields.some(
        (field) =>
          field.name === label &&
          field.access !== 'private' &&
          (field.access === 'public' || owner.file.package === file.package),
      );
    round.constructed.set(owner, [...(round.constructed.get(owner) ?? []), ...labels.filter(isOpenTo)]);
    return [{ source, span: site.span, problem: problems.dialectMemberwise(), edits: [] }];
  }
  const isPositional = ({ params }: (typeof candidates)[number], i: number): boolean => params[i]?.named === false;
  const meant = candidates.find(
    (candidate) =>
      site.args.some(({ label }, i) => label && isPositional(candidate, i)) &&
      site.args.every(
        ({ label }, i) =>
          !label ||
          (isPositional(candidate, i)
            ? candidate.params[i].name === label.text
            : candidate.params.some(({ name, named }) => named && name === label.text)),
      ),
  );
  return site.args.flatMap(({ label, value }, i) =>
    meant && label && isPositional(meant, i)
      ? replace(
          file,
          between(label.start, value.start),
          problems.dialectLabel(),
          ...(textOf(source, between(label.end, value.start)).includes('/')
            ? [between(source.text.indexOf(':', label.end) + 1, value.start)]
            : []),
        )
      : [],
  );
}

function typesToDerive(round: Round, type: Type): TypeSymbol[] {
  const { program } = round.checker;
  const inner = componentsOf(type).flatMap((part) => typesToDerive(round, part));
  if (type.kind !== 'named' || type.symbol.file.package.isBundled || !['enum', 'struct'].includes(type.symbol.form))
    return inner;
  const { symbol } = type;
  const isConditional = program.extensions
    .get(symbol)
    ?.some(({ supertypes }) => supertypes?.some((each) => each.symbol === program.core.ToString));
  if (
    round.printable.has(symbol) ||
    isConditional ||
    instancesOf(program, ownerType(symbol), program.core.ToString).length > 0
  )
    return inner;
  round.printable.add(symbol);
  return [...inner, symbol];
}

function rewriteThrown({ checker }: Round, { file, span, type, clause }: Note & { kind: 'notAnException' }): Rewrite[] {
  if (type.kind !== 'named' || !hasWrapper(type.symbol, checker.program)) return [];
  const { source } = file;
  const wrapper = wrapperName(type.symbol);
  if (!clause) return [replace(file, span, undefined, `${wrapper}(`, between(span.start, span.end), ')')];
  const rewrite = replace(file, span, undefined, wrapper);
  if (!clause.name || clause.types.length > 1) return [rewrite];
  const name = textOf(source, clause.name);
  const opening = between(clause.body.start, clause.body.start + 1);
  const binding = `{${newLineAt(source, clause.start)}${INDENT}let ${name} = ${name}Thrown.value;`;
  rewrite.edits.push(
    { source, span: clause.name, parts: [`${name}Thrown`] },
    { source, span: opening, parts: [/[\r\n]/.test(source.text[opening.end]) ? binding.slice(0, -1) : binding] },
  );
  return [rewrite];
}

function rewriteNote(round: Round, note: Note): Rewrite[] {
  const { file, span } = note;
  const text = textOf(file.source, span);
  switch (note.kind) {
    case 'floatWanted':
      return /^-?\s*[\d_]+$/.test(text) ? [replace(file, span, problems.dialectFloatLiteral(), `${text}.0`)] : [];
    case 'unknownMember':
      return text === 'utf8' && note.type.key === namedType(round.checker.program.core.String).key
        ? [replace(file, span, problems.dialectUtf8(), 'toArray()')]
        : [];
    case 'notPrintable':
      return wasBackslashed(file.source, span)
        ? [{ source: file.source, span, edits: typesToDerive(round, note.type).flatMap(derivedToString) }]
        : [];
    case 'failedCall':
      return rewriteLabels(round, note);
    case 'partialMatch':
      return fallThrough(note);
    case 'notAnException':
      return rewriteThrown(round, note);
  }
}

/** The errors that a number of the wrong kind causes. */
const numberErrors = [problems.typeMismatch, problems.noOperator, problems.noMatchingCall, problems.noCommonType].map(
  ({ code }) => code,
);

function explains({ kind, span }: Note, error: Finding): boolean {
  if (kind === 'floatWanted') return numberErrors.includes(error.problem.code) && encloses(error.span, span);
  return encloses(span, error.span);
}

export function typedRewrites(checker: Checker, errors: Finding[]): Rewrite[] {
  const round: Round = { checker, hasResult: false, printable: new Set(), constructed: new Map() };
  const files = checker.program.ordered.flatMap((each) => (each.isBundled ? [] : each.files));
  // Errors around a leading dot that has no enum yet mean nothing.
  const dots = files.map(leadingDots);
  const [needsResult] = dots.flatMap((each) => each.needsResult ?? []);
  const qualified = needsResult ? [needsResult] : dots.flatMap(({ rewrites }) => rewrites);
  if (qualified.length > 0) return qualified;

  const rewrites = files.flatMap((file) => {
    const own = errors.filter(({ source }) => source === file.source);
    // An expression is checked once for each overload that it is tried with.
    const notes = new Map(
      checker.notes
        .filter((note) => note.file === file)
        .map((note) => [`${note.kind} ${note.span.start} ${note.span.end}`, note]),
    );
    return [
      ...own.flatMap((error) => rewriteError(round, file, error)),
      ...[...notes.values()]
        .filter((note) => own.some((error) => explains(note, error)))
        .flatMap((note) => rewriteNote(round, note)),
    ];
  });
  for (const [struct, labels] of round.constructed) {
    const problem = labels.length === 0 ? problems.dialectMemberwise() : undefined;
    rewrites.push({
      source: struct.file.source,
      span: struct.span,
      problem,
      edits: memberwiseConstructor(checker, struct, labels),
    });
  }
  return rewrites;
}
