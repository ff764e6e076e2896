import type { FileScope, Package } from '../../model/program.ts';
import { checkCUses } from '../c/uses.ts';
import { checkConstDeclaration } from '../constants/const-declarations.ts';
import { checkConstExpressions } from '../constants/const-expressions.ts';
import type { Checker } from '../context.ts';
import { checkCaptures } from './captures.ts';
import { codeIn, codeOf } from './code.ts';
import { checkConstructorCycles } from './constructor-cycles.ts';
import { checkGlobalOrder } from './global-order.ts';
import { checkInitialization, checkStaticsHaveInitializer } from './initialization.ts';
import { checkInstantiations } from './instantiation.ts';
import { checkThisUses } from './this-uses.ts';

/** The rules about a single checked body. */
export function analyseBodies(checker: Checker, files: FileScope[]): void {
  for (const each of codeIn(checker, files)) {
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
}

/** The rules that follow calls from one body of a package to another. */
export function analysePackage(checker: Checker, analysed: Package): void {
  const code = codeOf(checker, analysed);
  checkConstructorCycles(code);
  checkGlobalOrder(analysed, code);
  checkInstantiations(checker, analysed, code);
}
