import type { Container } from '../../model/symbols.ts';
import type { Checker } from '../context.ts';
export function checkInheritance(checker: Checker, owner: Container): void {}
