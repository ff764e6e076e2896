// Whether a requirement could tell one erased type from another. Specialised code gets nothing from the program but through
// its requirements, and every kind must have its case here, so nothing can depend on an erased type unnoticed.
import type { Program } from '../../model/program.ts';
import { isNothing, isReference, namedType, sameType, type Type } from '../../model/types.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import type { Linker } from '../linker.ts';
import { partsOfZeroValue } from '../shapes.ts';
import type { Requirement } from '../specialize/requirements.ts';
import { isConditionalInterface } from './erasable.ts';
import { hasStandIn, isStandIn } from './erasure.ts';

/** `ArrayList<%>` is a `List<%>` whatever `%` stands for, but a `%` itself would need its own box. */
function conversionNotices(program: Program, from: Type, to: Type): boolean {
  if (sameType(from, to) || isNothing(from) || !(hasStandIn(from) || hasStandIn(to))) return false;
  return from.kind !== 'named' || isStandIn(from) || !isSubtype(program, from, to);
}

/** Even a test that names no erased type may ask about the type arguments of the value that it gets. */
function testNotices(program: Program, subject: Type, target: Type): boolean {
  if (hasStandIn(subject) || hasStandIn(target)) return true;
  const asksForParts =
    target.kind === 'tuple' ||
    target.kind === 'function' ||
    (target.kind === 'named' && isConditionalInterface(program, target.symbol));
  return asksForParts && !isSubtype(program, subject, target);
}

export function noticesErasure(linker: Linker, requirement: Requirement): boolean {
  const { program } = linker;
  switch (requirement.kind) {
    // The callee is specialised for the stand-ins, and has requirements of its own.
    case 'function':
    case 'dispatch':
    case 'constructor':
    case 'global':
      return false;
    // These name no type argument.
    case 'throw':
    case 'jsFunction':
    case 'cLibraries':
      return false;
    case 'conversion':
      return conversionNotices(program, requirement.from, requirement.to);
    case 'typePattern':
      return testNotices(program, requirement.subject, requirement.pattern.target);
    case 'catch':
      return requirement.types.some((type) => testNotices(program, namedType(program.core.Object), type));
    case 'intrinsic': {
      const { name, types } = requirement;
      if (name !== 'zeroValue') return types.some(hasStandIn);
      // All references have one zero value.
      return partsOfZeroValue(linker, types[0]).some((part) => isStandIn(part) && !isReference(part));
    }
  }
}
