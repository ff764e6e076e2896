import { hasErrors } from '../../diagnostics/diagnostic.ts';
import type { FileScope, Package } from '../../model/program.ts';
import { checkCUses } from '../c/uses.ts';
import { checkConstDeclaration } from '../constants/const-declarations.ts';
import { checkConstExpressions } from '../constants/const-expressions.ts';
import { checkKnownValues } from '../constants/propagation.ts';
import type { Checker } from '../context.ts';
import { checkCaptures } from './captures.ts';
import { codeIn, codeOf } from './code.ts';
import { checkConstructorCycles } from './constructor-cycles.ts';
import { checkGlobalOrder } from './global-order.ts';
import { checkInitialization, checkStaticsHaveInitializer } from './initialization.ts';
import { checkInstantiations } from './instantiation.ts';
import { checkThisUses } from './this-uses.ts';
import { warnOfDeadCode } from './warnings.ts';

/** Applies the rules that need whole checked bodies; those about a single body, only to `files`. */
export function analysePackage(checker: Checker, analysed: Package, files: FileScope[]): void {
  if (analysed.isCheckedLazily) return;
  const code = codeOf(checker, analysed);
  const chosen = codeIn(checker, files);
  for (const each of chosen) {
    checkThisUses(each);
    checkInitialization(each);
    checkCaptures(each);
    checkCUses(checker, each);
    checkConstExpressions(each);
  }
  for (const symbol of files.flatMap((file) => file.symbols)) {
    if (symbol.kind === 'type') checkStaticsHaveInitializer(symbol);
    if (symbol.kind === 'type' || symbol.kind === 'extension') checkConstDeclaration(symbol);
  }
  checkConstructorCycles(code);
  checkGlobalOrder(analysed, code);
  checkInstantiations(checker, analysed, code);

  // Values mean little in a program that breaks other rules, and warnings would bury its errors.
  if (!hasErrors(checker.program.findings)) checkKnownValues(checker, chosen);
  if (!hasErrors(checker.program.findings)) chosen.forEach(warnOfDeadCode);
}
