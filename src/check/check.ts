import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors } from '../diagnostics/diagnostic.ts';
import { declarationsIn, report, type Package, type Program } from '../model/program.ts';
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

/** Checks the packages in full. The library is otherwise checked only as far as the linker reaches into it. */
export function checkPackages(checker: Checker, packages: Package[]): void {
  for (const each of packages) {
    checkPackage(checker, each);
    for (const symbol of each.files.flatMap(declarationsIn)) {
      if (symbol.kind === 'function') bodyOf(checker, symbol);
      if (symbol.kind === 'variable') initializerOf(checker, symbol);
      checkDeclaration(checker, symbol);
      if (symbol.kind === 'type' || symbol.kind === 'extension') checkInheritance(checker, symbol);
    }
    analysePackage(checker, each);
  }
  checkAcrossPackages(checker, packages);
  checkUsesOfTypes(checker, packages);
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
    code: new Map(),
  };
  checkPackages(
    checker,
    program.ordered.filter((each) => !each.isLibrary),
  );
  const { entry } = program;
  if (needsMain && entry.mains.length === 0 && !hasErrors(program.findings))
    report(entry.files[0], { start: 0, end: 0 }, problems.missingMain());
  return checker;
}
