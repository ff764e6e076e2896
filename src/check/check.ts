import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors } from '../diagnostics/diagnostic.ts';
import { declarationsAmong, report, type FileScope, type Package, type Program } from '../model/program.ts';
import { bodyOf } from './bodies.ts';
import type { Checker } from './context.ts';
import { checkInheritance, checkUsesOfTypes } from './inheritance/inheritance.ts';
import { checkAcrossPackages, checkDeclaration, checkPackage } from './declarations/rules.ts';
import { analysePackage } from './flow/analyses.ts';
import { initializerOf } from './variables.ts';

export interface CheckOptions {
  overflowIn: Checker['overflowIn'];
  needsMain: boolean;
}

/** The rules about one file or one declaration are applied to `files` only, and the others to the whole package. */
function checkPartOf(checker: Checker, each: Package, files: FileScope[]): void {
  checkPackage(checker, each, files);
  for (const symbol of declarationsAmong(files)) {
    if (symbol.kind === 'function') bodyOf(checker, symbol);
    if (symbol.kind === 'variable') initializerOf(checker, symbol);
    checkDeclaration(checker, symbol);
    if (symbol.kind === 'type' || symbol.kind === 'extension') checkInheritance(checker, symbol);
  }
  analysePackage(checker, each, files);
}

const ownPackagesOf = ({ ordered }: Program): Package[] => ordered.filter((each) => !each.isCheckedLazily);

/** Checks the packages in full. The library is otherwise checked only as far as the linker reaches into it. */
export function checkPackages(checker: Checker, packages: Package[]): void {
  for (const each of packages) checkPartOf(checker, each, each.files);
  checkAcrossPackages(
    checker,
    packages.flatMap((each) => each.files),
  );
  checkUsesOfTypes(checker, packages);
}

/** For `recheckFile`. */
export function checkFileAgain(checker: Checker, file: FileScope): void {
  checkPartOf(checker, file.package, [file]);
  checkAcrossPackages(checker, [file]);
  checkUsesOfTypes(checker, ownPackagesOf(checker.program));
}

export function checkProgram(program: Program, { overflowIn, needsMain }: CheckOptions): Checker {
  const checker: Checker = {
    program,
    overflowIn,
    notes: [],
    bodies: new Map(),
    resultTypes: new Map(),
    initializers: new Map(),
    variableTypes: new Map(),
    constructedSelf: new Map(),
    lambdaChecks: new Map(),
    addressTakers: new Set(),
    code: new Map(),
  };
  checkPackages(checker, ownPackagesOf(program));
  const { entry } = program;
  if (needsMain && entry.mains.length === 0 && !hasErrors(program.findings))
    report(entry.files[0], { start: 0, end: 0 }, problems.missingMain());
  return checker;
}
