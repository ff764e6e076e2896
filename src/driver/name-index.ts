// What each name in the user's text means: what an editor needs for hover, definition, references and completion.
//
//   const indexNames = createIndexer(host);
//   const { diagnostics, names } = await indexNames({ sources });
//   const use = names.at('main.cj', offset);      // { name: 'size', referent, type, qualifier, declaration, … }
//   names.referencesTo(use);                      // its declaration and all its uses
//
// The checker notes the uses (model/mentions.ts), but only for an indexer. Code with errors is indexed as far as it goes.
import { ownFilesOf } from '../check/check.ts';
import type { Checker } from '../check/context.ts';
import { declaredNames, importedNames, namesInHead } from '../check/declared-names.ts';
import type { Diagnostic, Finding } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import type { Mention, NameFacts, Referent } from '../model/mentions.ts';
import { addTo, memoized } from '../model/program.ts';
import type { ParseCache } from '../syntax/ast.ts';
import { textOf, traceBack } from '../syntax/edits.ts';
import { decodeSource } from '../syntax/encoding.ts';
import { analyse } from './compile.ts';
import type { Host } from './host.ts';
import type { SharedOptions } from './options.ts';
import { CheckMemory } from './reanalyse.ts';
import { settingsKeyOf } from './rebuild.ts';
import { diagnosticsOf, noteFailure } from './results.ts';

/** In UTF-16 offsets of the text as it was written, once decoded. */
export interface Place extends Span {
  path: string;
}

/** After a dangling dot there is one with an empty name, which has only a `qualifier`. */
export interface Occurrence extends Place, NameFacts {
  name: string;
  /** Of the referent's name; of the macro's call, if a macro wrote that. A package has none. */
  declaration?: Place;
  isDeclaration: boolean;
}

function declarationOf(referent: Referent): Place | undefined {
  const place = (within: Source, name: Span): Place => {
    const { source, span } = within.origin(name);
    return { path: source.path, start: span.start, end: span.end };
  };
  switch (referent.kind) {
    case 'package':
      return undefined;
    case 'parameter': {
      const { node, file } = referent.of;
      return place(file.source, node.params.find(({ name }) => name.text === referent.name)!.name);
    }
    case 'typeParameter':
      return place(referent.param.declaredBy!.file.source, referent.param.span);
    default:
      return place(referent.file.source, referent.span);
  }
}

/** The place of a declaration tells it from all others, but for those that one macro wrote. */
function identityOf({ referent, declaration }: Occurrence): string | undefined {
  if (referent?.kind === 'package') return referent.package.name;
  return declaration && `${declaration.path}:${declaration.start}:${referent!.name}`;
}

const IS_NAME = /^(`?[\p{XID_Start}_][\p{XID_Continue}:]*`?)?$/u;

/** A file is indexed when it is first asked about. */
export class NameIndex {
  private readonly mentions = new Map<string, Mention[]>();
  private readonly files = new Map<string, Occurrence[]>();

  constructor(
    private readonly sources: Source[],
    /** For what the index does not hold, such as the members of a type. Missing if a macro failed. */
    readonly checker?: Checker,
  ) {
    for (const each of checker?.mentions ?? []) addTo(this.mentions, each.source.path, each);
  }

  /** In the order of the text. */
  occurrencesIn(path: string): Occurrence[] {
    return memoized(this.files, path, () => this.collect(path));
  }

  /** The name that holds the offset, or ends at it. */
  at(path: string, offset: number): Occurrence | undefined {
    return this.occurrencesIn(path).findLast(({ start, end }) => start <= offset && offset <= end);
  }

  /** The declaration too, if it is in the sources. An override counts as another function. */
  referencesTo(occurrence: Occurrence): Occurrence[] {
    const identity = identityOf(occurrence);
    if (identity === undefined) return [];
    return this.sources.flatMap(({ path }) => this.occurrencesIn(path).filter((each) => identityOf(each) === identity));
  }

  private mentionsIn(path: string): Mention[] {
    const { checker } = this;
    const file = checker && ownFilesOf(checker.program).find(({ source }) => source.path === path);
    if (!file) return [];
    const noted = this.mentions.get(path) ?? [];
    const inLocalFunctions = noted.flatMap(({ span, facts: { referent } }) =>
      referent?.kind === 'function' && referent.span === span ? namesInHead(referent) : [],
    );
    return [...noted, ...inLocalFunctions, ...importedNames(checker, file), ...declaredNames(checker, file)];
  }

  private collect(path: string): Occurrence[] {
    const found = new Map<number, Occurrence>();
    for (const { source, span, facts } of this.mentionsIn(path)) {
      // What a macro wrote is not in the text, and nor are the names that the checker makes up.
      const written = traceBack(source, span, this.sources);
      const text = written && textOf(written.source, written.span);
      if (!written || !IS_NAME.test(text!)) continue;
      const { start, end } = written.span;
      const name = text!.replaceAll('`', '').normalize();
      found.set(start, { path, start, end, name, isDeclaration: false, ...found.get(start), ...facts });
    }
    for (const each of found.values()) {
      each.declaration = each.referent && declarationOf(each.referent);
      each.isDeclaration = each.declaration?.path === path && each.declaration.start === each.start;
    }
    return [...found.values()].sort((a, b) => a.start - b.start);
  }
}

export interface Indexed {
  /** Those of `compile()` with `checkOnly`. */
  diagnostics: Diagnostic[];
  /** Good until the indexer is called again. */
  names: NameIndex;
}

/** Like a watcher, it checks only a changed file again where it can. */
export function createIndexer(host: Host, cache: ParseCache = new Map()): (options: SharedOptions) => Promise<Indexed> {
  let kept: { settings: string; memory: CheckMemory } | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  async function index(options: SharedOptions): Promise<Indexed> {
    const settings = settingsKeyOf(options);
    if (kept?.settings !== settings) kept = { settings, memory: new CheckMemory(true) };
    const findings: Finding[] = [];
    const sources = kept.memory.reuse(options.sources.map(({ path, text }) => decodeSource(path, text, findings)));
    const analysis = await analyse(host, sources, { cache, ...options }, kept.memory).catch((error: unknown) =>
      noteFailure(error, sources[0], findings),
    );
    const diagnostics = diagnosticsOf(findings.concat(analysis?.findings ?? []), sources, options);
    return { diagnostics, names: new NameIndex(sources, analysis?.checker) };
  }
  return (options) => {
    const result = previous.then(() => index(options));
    previous = result.catch(() => {});
    return result;
  };
}
