// Checks one file again, after an edit to the bodies of its functions. Other files know a function by its signature, so
// what was found in them still holds, errors too. Wherever that is in doubt, the whole program is checked instead.
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import { declarationsAmong, declarationsIn, type FileScope } from '../model/program.ts';
import { isConst, type AnySymbol } from '../model/symbols.ts';
import { redeclareFile, wordingOf, type Relocation } from '../resolve/redeclare.ts';
import { dependsOn } from '../resolve/top-level.ts';
import { textOf } from '../syntax/edits.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import { checkFiles, ownFilesOf } from './check.ts';
import type { Checker } from './context.ts';
import { allCodeIn } from './flow/code.ts';

/** Where a cycle is reported depends on where checking entered it. */
const CYCLES = [problems.recursiveInference, problems.inheritanceCycle, problems.aliasCycle].map(({ code }) => code);
const hasCycle = (findings: Finding[]): boolean => findings.some(({ problem }) => CYCLES.includes(problem.code));

function isInferred(symbol: AnySymbol): boolean {
  if (symbol.file.package.isCheckedLazily) return false;
  if (symbol.kind === 'variable') return !symbol.node.type;
  return symbol.kind === 'function' && !symbol.node.returnType && symbol.node.form === 'func';
}

/** The declarations whose types must be inferred before that of this one can be. */
function inferenceNeeds(checker: Checker, symbol: AnySymbol): AnySymbol[] {
  const owner = symbol.kind === 'variable' ? symbol.siblings[0] : symbol;
  const code = allCodeIn(checker, symbol.file).find((each) => each.symbol === owner);
  if (!code) return [];
  if (!code.hasError)
    return code.references.map((node) => ('callee' in node ? node.callee : node).symbol).filter(isInferred);
  // Parts of its tree are missing, so the spelling has to tell.
  const written = code.symbol.kind === 'function' ? code.symbol.node.body : code.symbol.node.value;
  const words = new Set(written && textOf(symbol.file.source, written).match(/\p{XID_Continue}+/gu));
  return declarationsAmong(ownFilesOf(checker.program)).filter(
    (each) => isInferred(each) && (words.has(each.name) || each.modifiers.has('operator')),
  );
}

/** The recheck cannot have noticed a cycle through another file, whose types were already known. */
function mayCloseCycle(checker: Checker, symbol: AnySymbol): boolean {
  const needed = new Set(inferenceNeeds(checker, symbol));
  for (const each of needed) for (const next of inferenceNeeds(checker, each)) needed.add(next);
  return needed.has(symbol) && [...needed].some(({ file }) => file !== symbol.file);
}

function typeKeyOf({ resultTypes, variableTypes }: Checker, symbol: AnySymbol): string {
  const type =
    symbol.kind === 'function'
      ? resultTypes.get(symbol)
      : symbol.kind === 'variable'
        ? variableTypes.get(symbol)
        : null;
  return `${type?.key}${type?.kind === 'named' && type.isThis ? ' This' : ''}`;
}

/** A member may be used without being named, as when it implements an interface. */
function mayBeUsedElsewhere({ program }: Checker, { name, owner, file, node }: AnySymbol): boolean {
  if ('form' in node && node.form === 'main') return false;
  const spells = ({ source }: FileScope): boolean => source.text.normalize().includes(name);
  return owner !== undefined || ownFilesOf(program).some((other) => other !== file && spells(other));
}

function forget(checker: Checker, file: FileScope): void {
  const { program, found } = checker;
  for (const symbol of declarationsIn(file)) {
    if (symbol.kind === 'type') checker.constructedSelf.delete(symbol);
    if (symbol.kind === 'function') for (const memo of [checker.bodies, checker.resultTypes]) memo.delete(symbol);
    if (symbol.kind === 'variable')
      for (const memo of [checker.initializers, checker.variableTypes]) memo.delete(symbol);
  }
  // Local functions have a new symbol at each check.
  const declared = new Set(declarationsIn(file));
  for (const symbol of checker.bodies.keys())
    if (symbol.file === file && !declared.has(symbol))
      for (const memo of [checker.bodies, checker.resultTypes]) memo.delete(symbol);
  for (const memo of [checker.code, found.inValues, found.deadCode]) memo.delete(file);
  for (const each of found.inPackages.keys()) if (dependsOn(each, file.package)) found.inPackages.delete(each);
  program.writtenTypes = program.writtenTypes.filter((written) => written.file !== file);
  checker.notes = checker.notes.filter((note) => note.file !== file);
  checker.lambdaChecks.clear();
}

/** Gives nothing if the program must be checked afresh. The checker is then spoilt. */
export function recheckFile(checker: Checker, file: FileScope, newer: ParsedFile): Relocation | undefined {
  const { found } = checker;
  const { source } = file;
  const symbols = declarationsIn(file);
  const types = symbols.map((symbol) => typeKeyOf(checker, symbol));
  // A `const` function is also run for its callers, and a constant may hold the number of its line.
  const constants = (): string =>
    wordingOf(symbols.map((symbol) => symbol.kind === 'function' && isConst(symbol) && symbol.node.body));
  const constantsBefore = constants();
  if (hasCycle(found.inFiles) || source.text.includes('@sourceLine')) return undefined;
  const relocate = redeclareFile(file, newer);
  if (!relocate || constants() !== constantsBefore) return undefined;

  const kept = relocate(found.inFiles.filter((finding) => finding.source !== source));
  if (!kept) return undefined;
  found.inFiles = kept;
  forget(checker, file);
  checkFiles(checker, [file]);
  const affectsOthers = (symbol: AnySymbol, i: number): boolean =>
    (typeKeyOf(checker, symbol) !== types[i] && mayBeUsedElsewhere(checker, symbol)) ||
    (isInferred(symbol) && mayCloseCycle(checker, symbol));
  return hasCycle(found.inFiles) || symbols.some(affectsOthers) ? undefined : relocate;
}
