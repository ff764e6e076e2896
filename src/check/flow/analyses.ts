import type { Package } from '../../model/program.ts';
import type { Checker } from '../context.ts';
export function analysePackage(checker: Checker, analysed: Package): void {}
