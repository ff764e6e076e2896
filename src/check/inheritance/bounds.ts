import { report } from '../../model/program.ts';
import type { Container, FunctionSymbol } from '../../model/symbols.ts';
import { allMembersNamed, effectiveMembers, memberNames } from '../../resolve/members.ts';
import { concreteBounds, isSubtype } from '../../resolve/subtyping.ts';
import type { Checker } from '../context.ts';
import { inconsistency } from './implementation.ts';

/** A type parameter has the members of all its bounds, so these must agree as the supertypes of a class do. */
export function checkBoundsAgree(checker: Checker, { typeParams, file }: Container | FunctionSymbol): void {
  const { program } = checker;
  for (const param of typeParams) {
    const all = concreteBounds(param);
    const bounds = all.filter(
      (type) => !all.some((other) => other.key !== type.key && isSubtype(program, other, type)),
    );
    if (bounds.length < 2) continue;
    for (const name of new Set(bounds.flatMap((type) => memberNames(program, type)))) {
      const members = bounds.flatMap((type) => effectiveMembers(program, allMembersNamed(program, type, name)));
      const problem = inconsistency(
        checker,
        members.filter(({ symbol }) => symbol.access !== 'private'),
      );
      if (problem) report(file, param.span, problem);
    }
  }
}
