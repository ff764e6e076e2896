import type { Package, Program } from '../../model/program.ts';
import type { AnySymbol } from '../../model/symbols.ts';
import type { Checker } from '../context.ts';
export function checkPackage(checker: Checker, each: Package): void {}
export function checkDeclaration(checker: Checker, symbol: AnySymbol): void {}
export function checkWrittenTypes(program: Program): void {}
