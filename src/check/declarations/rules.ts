// The rules that each declaration must satisfy by itself.
import type { Package, Program } from '../../model/program.ts';
import type { AnySymbol } from '../../model/symbols.ts';
import { payloadOf } from '../../resolve/signatures.ts';
import { aliasedType } from '../../resolve/type-annotations.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';
import { checkAccessors, checkBodyPresence, checkSealed, checkSpecialMembers, checkVariable } from './members.ts';
import { checkModifiers } from './modifiers.ts';
import { checkMemberNames, checkTopLevelNames, checkTypeParameterNames } from './redefinition.ts';
import { checkSignature } from './signatures.ts';
import { sitesIn } from './sites.ts';

export function checkPackage(checker: Checker, each: Package): void {
  for (const file of each.files) {
    for (const site of sitesIn(file.tree)) checkModifiers(file, site);
  }
  checkTopLevelNames(each);
}

export function checkDeclaration(checker: Checker, symbol: AnySymbol): void {
  switch (symbol.kind) {
    case 'function':
      return checkSignature(symbol);
    case 'variable':
      variableType(checker, symbol);
      return checkVariable(symbol);
    case 'property':
      checkBodyPresence(symbol);
      return checkAccessors(symbol);
    case 'case':
      payloadOf(symbol);
      return;
    case 'alias':
      aliasedType(symbol);
      return checkTypeParameterNames(symbol.file, symbol.typeParams);
    case 'type':
    case 'extension':
      if (symbol.kind === 'type') checkSealed(symbol);
      checkTypeParameterNames(symbol.file, symbol.typeParams);
      checkMemberNames(symbol);
      return checkSpecialMembers(symbol);
  }
}

export function checkWrittenTypes(program: Program): void {}
