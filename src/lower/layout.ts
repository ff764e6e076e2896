// Arranges the top level of the output: the library first, then each of the program's files under its own heading, with its
// declarations in the order of the source. Whatever nothing refers to is left out.
import { runtimeExports } from '#generated/runtime';
import type { Span } from '../diagnostics/source.ts';
import type { FileScope, Program } from '../model/program.ts';
import * as js from './js.ts';
import { collectReferences } from './references.ts';

/** A top-level statement that only declares a name, and so has no effect. */
export interface Declaration {
  name: js.Identifier;
  statement: js.Statement;
  /** What it was made from, if that is in a source. */
  origin?: { file: FileScope; span: Span };
}

export interface TopLevel {
  imports: js.Statement[];
  declarations: Declaration[];
  /** What converts values for JavaScript. Each may need all that is before it. */
  converters: Declaration[];
  /** What starts the program, or exports the library. */
  ending: js.Statement[];
}

export interface Arranged {
  statements: js.Statement[];
  /** The exports of the runtime that they refer to. */
  helpers: Set<string>;
}

const HELPERS = new Set<string>(runtimeExports);

function usedNames(roots: js.Statement[], byName: Map<string, Declaration>): Set<string> {
  const isWanted = (name: string): boolean => byName.has(name) || HELPERS.has(name);
  const used = new Set<string>();
  for (const root of roots) collectReferences(root, isWanted, used);
  // The set grows while it is walked.
  for (const name of used) if (byName.has(name)) collectReferences(byName.get(name)!.statement, isWanted, used);
  return used;
}

const ownFileOf = ({ origin }: Declaration): FileScope | undefined =>
  origin?.file.package.isBundled ? undefined : origin?.file;

/** The folders are left out, so that the output does not depend on where it was built. */
function headingOf(file: FileScope | undefined): string {
  if (!file) return 'The library';
  const name = file.source.path.replace(/^.*[/\\]/s, '').replace(/[^\p{L}\p{N}._ -]/gu, '?');
  return file.package.name === 'default' ? name : `${file.package.name}: ${name}`;
}

function sortedBySource({ ordered }: Program, declarations: Declaration[]): Declaration[] {
  const ranks = new Map<FileScope | undefined, number>(
    ordered.flatMap(({ files }) => files).map((file, i) => [file, i]),
  );
  const own = declarations.filter(ownFileOf);
  own.sort(
    ({ origin: a }, { origin: b }) => ranks.get(a!.file)! - ranks.get(b!.file)! || a!.span.start - b!.span.start,
  );
  return [...declarations.filter((each) => !ownFileOf(each)), ...own];
}

/** JavaScript needs a class to be declared before those that extend it. */
function withParentsFirst(declarations: Declaration[], byName: Map<string, Declaration>): Set<Declaration> {
  const placed = new Set<Declaration>();
  const place = (declaration: Declaration): void => {
    const { statement } = declaration;
    if (placed.has(declaration)) return;
    if (statement.type === 'ClassDeclaration' && statement.superClass?.type === 'Identifier')
      place(byName.get(statement.superClass.name)!);
    placed.add(declaration);
  };
  declarations.forEach(place);
  return placed;
}

const underHeading = (heading: string, statements: js.Statement[]): js.Statement[] =>
  statements.map((each, i) => (i === 0 ? js.headed(heading, each) : each));

export function arrange(program: Program, { imports, declarations, converters, ending }: TopLevel): Arranged {
  const byName = new Map([...declarations, ...converters].map((each) => [each.name.name, each]));
  const used = usedNames(ending, byName);
  const isUsed = ({ name }: Declaration): boolean => used.has(name.name);
  const kept = [...withParentsFirst(sortedBySource(program, declarations.filter(isUsed)), byName)];
  const startsFile = (i: number): boolean => i === 0 || ownFileOf(kept[i]) !== ownFileOf(kept[i - 1]);
  const statements = [
    ...imports,
    ...kept.map((each, i) => (startsFile(i) ? js.headed(headingOf(ownFileOf(each)), each.statement) : each.statement)),
    ...underHeading(
      'Conversions to and from JavaScript',
      converters.filter(isUsed).map(({ statement }) => statement),
    ),
    ...underHeading(ending.at(-1)?.type === 'ExportNamedDeclaration' ? 'The exports' : 'The start', ending),
  ];
  return { statements, helpers: new Set([...used].filter((name) => HELPERS.has(name))) };
}
