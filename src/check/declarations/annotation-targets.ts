// Where an annotation class may be applied: the cases of `AnnotationKind` that its `target:` lists.
import type { Expr } from '../../ir/nodes.ts';
import type { FileScope } from '../../model/program.ts';
import { evaluateConstant } from '../constants/propagation.ts';
import type { Checker } from '../context.ts';
import type { Site } from './sites.ts';

export function annotationKindsOf({ role, place }: Site): string[] {
  if (place === 'block') return [];
  const kinds: Record<string, string[]> = {
    class: ['Type'],
    struct: ['Type'],
    interface: ['Type'],
    enum: ['Type'],
    extension: ['Extension'],
    constructor: ['Init'],
    finaliser: ['MemberFunction'],
    property: ['MemberProperty'],
    parameter: ['Parameter'],
    'member parameter': ['Parameter', 'MemberVariable'],
    'enum case': ['EnumConstructor'],
    function: [place === 'file' ? 'GlobalFunction' : 'MemberFunction'],
    variable: [place === 'file' ? 'GlobalVariable' : 'MemberVariable'],
  };
  return kinds[role] ?? [];
}

/** The name of the enum case that a constant expression gives, if that can be told. */
export function caseNameOf(checker: Checker, file: FileScope, constant: Expr): string | undefined {
  const value = evaluateConstant(checker, file, constant);
  return typeof value === 'object' && 'name' in value ? value.name : undefined;
}
