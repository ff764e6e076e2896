// Checking has two halves. The first goes file by file, and what it finds in one depends only on the signatures in the
// others. The second, `concludeCheck`, has the rules that look into the bodies of several. See also recheck.ts.
import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import { declarationsAmong, memoized, type FileScope, type Package, type Program } from '../model/program.ts';
import { bodyOf } from './bodies.ts';
import { checkKnownValues } from './constants/propagation.ts';
import type { Checker } from './context.ts';
import { checkInheritance, checkUsesOfTypes } from './inheritance/inheritance.ts';
import { checkAcrossPackages, checkDeclaration, checkHeads, checkPackage } from './declarations/rules.ts';
import { analyseBodies, analysePackage } from './flow/analyses.ts';
import { codeIn, type Code } from './flow/code.ts';
import { warnOfDeadCode } from './flow/warnings.ts';
import { initializerOf } from './variables.ts';

export const ownPackagesOf = ({ ordered }: Program): Package[] => ordered.filter((each) => !each.isCheckedLazily);
export const ownFilesOf = (program: Program): FileScope[] => ownPackagesOf(program).flatMap(({ files }) => files);

/** Whether a part of the program is missing or is a guess. */
export const isRecovered = (program: Program): boolean =>
  program.gaps !== undefined || ownFilesOf(program).some(({ tree }) => tree.damage);

function checkDeclarations(checker: Checker, files: FileScope[]): void {
  checkHeads(checker, files);
  for (const symbol of declarationsAmong(files)) {
    if (symbol.kind === 'function') bodyOf(checker, symbol);
    if (symbol.kind === 'variable') initializerOf(checker, symbol);
    checkDeclaration(checker, symbol);
    if (symbol.kind === 'type' || symbol.kind === 'extension') checkInheritance(checker, symbol);
  }
}

/** The library is otherwise checked only as far as the linker reaches into it. */
export function checkLibraryBodies(checker: Checker): void {
  const packages = checker.program.ordered.filter(({ isCheckedLazily }) => isCheckedLazily);
  const files = packages.flatMap((each) => each.files);
  packages.forEach(checkPackage);
  checkDeclarations(checker, files);
  checkAcrossPackages(checker, files);
  checkUsesOfTypes(checker, packages);
}

function findingsOf({ program }: Checker, run: () => void): Finding[] {
  const findings: Finding[] = (program.findings = []);
  run();
  return findings;
}

export function checkFiles(checker: Checker, files: FileScope[]): void {
  checker.program.findings = checker.found.inFiles;
  checkDeclarations(checker, files);
  analyseBodies(checker, files);
  checkAcrossPackages(checker, files);
}

export function checkProgram(program: Program, overflowIn: Checker['overflowIn']): Checker {
  const checker: Checker = {
    program,
    overflowIn,
    notes: [],
    mentions: [],
    bodies: new Map(),
    resultTypes: new Map(),
    initializers: new Map(),
    variableTypes: new Map(),
    constructedSelf: new Map(),
    lambdaChecks: new Map(),
    addressTakers: new Set(),
    code: new Map(),
    found: { inFiles: [], inPackages: new Map(), inValues: new Map(), deadCode: new Map() },
  };
  checkFiles(checker, ownFilesOf(program));
  return checker;
}

/** Gives all that checking has found. `isResolved` says that resolving found no error. */
export function concludeCheck(checker: Checker, needsMain: boolean, isResolved: boolean): Finding[] {
  const { program, found } = checker;
  const packages = ownPackagesOf(program);
  const remembered = <Key>(memo: Map<Key, Finding[]>, keys: Key[], run: (key: Key) => void): Finding[] =>
    keys.flatMap((key) => memoized(memo, key, () => findingsOf(checker, () => run(key))));
  let findings = found.inFiles.concat(
    remembered(found.inPackages, packages, (each) => {
      checkPackage(each);
      analysePackage(checker, each);
    }),
    findingsOf(checker, () => checkUsesOfTypes(checker, packages)),
  );

  // Values mean little in a program that breaks other rules, and warnings would bury its errors.
  const isSound = (): boolean => isResolved && !isRecovered(program) && !hasErrors(findings);
  const checkCode = (memo: Map<FileScope, Finding[]>, run: (code: Code[]) => void): void => {
    if (isSound())
      findings = findings.concat(remembered(memo, ownFilesOf(program), (file) => run(codeIn(checker, [file]))));
  };
  checkCode(found.inValues, (code) => checkKnownValues(checker, code));
  checkCode(found.deadCode, (code) => code.forEach(warnOfDeadCode));
  const { mains, files } = program.entry;
  if (needsMain && mains.length === 0 && isSound())
    findings.push({ source: files[0].source, span: { start: 0, end: 0 }, problem: problems.missingMain() });
  return findings;
}
