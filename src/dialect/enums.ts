// `.Case`, the built-in `Result`, and enums that are thrown.
import { problems } from '../diagnostics/catalogue.ts';
import { packagesUsedBy, type FileScope, type Package, type Program } from '../model/program.ts';
import type { Container, TypeSymbol } from '../model/symbols.ts';
import { enumCasesNamed, lookupTopLevel } from '../resolve/top-level.ts';
import { ownerType } from '../resolve/signatures.ts';
import { appended, at, between, type Edit } from '../syntax/edits.ts';
import type { Rewrite } from './edits.ts';

/** Stands before a leading dot until the enums in scope are known. */
export const DOT_QUALIFIER = 'EnumOfLeadingDot';

const RESULT_DECLARATION = 'public enum Result<T, E> {\n    | Ok(T)\n    | Err(E)\n}';

export const isResultName = (name: string): boolean => ['Result', 'Ok', 'Err'].includes(name);

const declaresResult = (each: Package): boolean =>
  each.files.some(({ source }) => source.text.replaceAll('\r', '').includes(RESULT_DECLARATION));

/** Imports the `Result` that another package was given, so that both mean one type, or else declares it. */
export function resultEdit(file: FileScope): Edit | undefined {
  if (lookupTopLevel(file, 'Result').length > 0) return undefined;
  const [, ...imported] = packagesUsedBy(file.package);
  const provider = imported.find(declaresResult);
  if (!provider) return appended(file.source, RESULT_DECLARATION);
  const { imports, package: header } = file.tree;
  const last = imports.at(-1) ?? header;
  const line = `import ${provider.name}.Result`;
  return { source: file.source, span: at(last?.end ?? 0), parts: [last ? `\n${line}` : `${line}\n`] };
}

/** A case of one enum gets that enum's name. One that several have is left bare, for the expected type to choose. */
export function leadingDots(file: FileScope): { rewrites: Rewrite[]; needsResult?: Rewrite } {
  const { source } = file;
  const rewrites: Rewrite[] = [];
  for (const { index, 1: name } of source.text.matchAll(
    new RegExp(`${DOT_QUALIFIER}\\.\`?(\\p{XID_Continue}+)`, 'gu'),
  )) {
    const span = between(index, index + DOT_QUALIFIER.length + 1);
    const owners = new Set(
      enumCasesNamed(file, name)
        .flat()
        .map(({ owner }) => owner),
    );
    const [owner] = owners;
    const result = !owner && isResultName(name) && resultEdit(file);
    if (result)
      return { rewrites: [], needsResult: { source, span, problem: problems.dialectResult(), edits: [result] } };
    const isNamed = owners.size === 1 && lookupTopLevel(file, owner.name)[0]?.[0] === owner;
    const edits = [{ source, span, parts: isNamed ? [`${owner.name}.`] : [] }];
    rewrites.push(
      owner ? { source, span, edits } : { source, span, problem: problems.unknownLeadingDot(name), edits: [] },
    );
  }
  return { rewrites };
}

export const wrapperName = (symbol: TypeSymbol): string => `${symbol.name}Exception`;

/** Whether values of the type are thrown inside a wrapper that `errorConformance` declared. */
export function hasWrapper(symbol: TypeSymbol, program: Program): boolean {
  const marker = `${wrapperName(symbol)}(public let value: ${symbol.name})`;
  return program.ordered.some(
    ({ isBundled, files }) => !isBundled && files.some(({ source }) => source.text.includes(marker)),
  );
}

/** `extend E <: Error {}` becomes an exception class that carries an `E`. */
export function errorConformance(owner: Container): Rewrite | undefined {
  const { source } = owner.file;
  const { supertypes, members } = owner.node;
  const index = supertypes.findIndex((node) => node.kind === 'namedType' && node.name.text === 'Error');
  const type = ownerType(owner);
  if (index < 0 || type.kind !== 'named' || type.args.length > 0 || !['enum', 'struct'].includes(type.symbol.form))
    return undefined;
  if (lookupTopLevel(owner.file, 'Error')[0][0] !== owner.file.package.program.core.Error) return undefined;

  const { name, access } = type.symbol;
  const wrapper = [
    `${access === 'internal' ? '' : `${access} `}class ${wrapperName(type.symbol)} <: Exception {`,
    `    public ${wrapperName(type.symbol)}(public let value: ${name}) {`,
    '        super("\\(value)")',
    '    }',
    '}',
  ].join('\n');
  const span = supertypes[index];
  const problem = problems.dialectThrowableValue();
  if (owner.kind === 'extension' && supertypes.length === 1 && members.length === 0) {
    return { source, span, problem, edits: [{ source, span: owner.node, parts: [wrapper] }] };
  }
  const [previous, next] = [supertypes[index - 1], supertypes[index + 1]];
  const listStart = source.text.slice(0, source.text.lastIndexOf('<:', span.start)).trimEnd().length;
  const removed = next ? between(span.start, next.start) : between(previous?.end ?? listStart, span.end);
  return { source, span, problem, edits: [{ source, span: removed, parts: [] }, appended(source, wrapper)] };
}
