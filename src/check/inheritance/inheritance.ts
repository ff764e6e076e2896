// Checks a type declaration or an extension against everything that it builds on, one member name at a time.
import { declarationsAmong, report, type Member, type Package } from '../../model/program.ts';
import type { Container } from '../../model/symbols.ts';
import { NO_BINDINGS } from '../../model/types.ts';
import type { Checker } from '../context.ts';
import { codeIn } from '../flow/code.ts';
import { checkBoundsAgree } from './bounds.ts';
import { checkCollisions } from './collisions.ts';
import { extensionMemberProblem } from './extension-members.ts';
import { checkAddedInterfaces, checkExtendedType } from './extensions.ts';
import { genericUses } from './generic-uses.ts';
import { heritageOf, namesToCheck } from './heritage.ts';
import { checkImmutableType } from './immutable-types.ts';
import { checkInherited, reportMissing } from './implementation.ts';
import { overridingProblem } from './overriding.ts';
import { siblingsOf, type Sibling } from './siblings.ts';
import { checkStaticCalls, checkTypeArgumentsComplete } from './static-members.ts';
import { checkSupertypes } from './supertypes.ts';

function checkMembers(checker: Checker, owner: Container, siblings: Sibling[]): void {
  const missing: Member[] = [];
  for (const name of namesToCheck(checker.program, owner)) {
    const heritage = heritageOf(checker.program, owner, siblings, name);
    const own = (owner.members.get(name) ?? []).map((symbol): Member => ({ symbol, bound: NO_BINDINGS }));
    let isSound = true;
    for (const member of own) {
      const problem =
        owner.kind === 'type'
          ? overridingProblem(checker, owner, member, heritage)
          : extensionMemberProblem(checker, owner, member, heritage, siblings);
      if (problem) report(owner.file, member.symbol.span, problem);
      if (problem?.severity === 'error') isSound = false;
    }
    if (isSound) missing.push(...checkInherited(checker, owner, own, heritage));
  }
  reportMissing(owner, missing);
}

export function checkInheritance(checker: Checker, owner: Container): void {
  const { program } = checker;
  if (owner.kind === 'extension' && !checkExtendedType(owner)) return;
  checkSupertypes(owner);
  checkImmutableType(program, owner);
  if (owner.kind === 'type') return checkMembers(checker, owner, []);
  const siblings = siblingsOf(program, owner);
  if (checkAddedInterfaces(program, owner, siblings)) checkMembers(checker, owner, siblings);
}

/** The rules about members that show only where a type is used, or a type parameter bounded. */
export function checkUsesOfTypes(checker: Checker, packages: Package[]): void {
  const { program } = checker;
  const files = packages.flatMap((each) => each.files);
  for (const symbol of declarationsAmong(files)) {
    if (symbol.kind === 'function' || symbol.kind === 'type' || symbol.kind === 'extension')
      checkBoundsAgree(checker, symbol);
  }
  const code = codeIn(checker, files);
  for (const each of code) checkStaticCalls(checker, each);
  const uses = genericUses(program, code);
  checkTypeArgumentsComplete(program, uses);
  checkCollisions(program, uses);
}
