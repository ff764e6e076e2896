// The rules that each declaration must satisfy by itself.
import { problems } from '../../diagnostics/catalogue.ts';
import { report, type FileScope, type Package } from '../../model/program.ts';
import type { AnySymbol, Container } from '../../model/symbols.ts';
import { showType } from '../../model/types.ts';
import { aliasedType } from '../../resolve/type-annotations.ts';
import { bodyOf } from '../bodies.ts';
import { checkCFuncType, checkCStruct, checkPayload } from '../c/declarations.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';
import { checkAnnotationClass } from './annotations.ts';
import { checkGenerics, checkTypeArguments } from './constraints.ts';
import { checkDeprecatedUses } from './deprecation.ts';
import { checkExposure } from './exposure.ts';
import { checkMacros } from './macros.ts';
import { checkAccessors, checkBodyPresence, checkSealed, checkSpecialMembers, checkVariable } from './members.ts';
import { checkHead } from './modifiers.ts';
import { checkPackageLines, checkUnusedImports } from './packages.ts';
import { checkImportAliases, checkMemberNames, checkTopLevelNames, checkTypeParameterNames } from './redefinition.ts';
import { checkSignature } from './signatures.ts';
import { sitesIn } from './sites.ts';
import { checkStaticState } from './static-state.ts';
import { ValueLayouts } from './value-layout.ts';

export function checkPackage(each: Package): void {
  checkPackageLines(each);
  checkMacros(each);
  checkTopLevelNames(each);
}

export function checkHeads(checker: Checker, files: FileScope[]): void {
  for (const file of files) {
    for (const site of sitesIn(file.tree)) checkHead(checker, file, site);
    checkImportAliases(file);
    checkUnusedImports(file);
  }
}

function checkContainer(checker: Checker, owner: Container): void {
  checkGenerics(owner);
  checkMemberNames(owner);
  checkSpecialMembers(owner);
  checkCStruct(checker, owner);
  if (owner.kind === 'extension') return;
  checkSealed(owner);
  checkAnnotationClass(checker, owner);
}

export function checkDeclaration(checker: Checker, symbol: AnySymbol): void {
  checkExposure(checker, symbol);
  switch (symbol.kind) {
    case 'function':
      checkSignature(symbol, bodyOf(checker, symbol).result);
      return checkStaticState(checker, symbol);
    case 'variable':
      variableType(checker, symbol);
      checkVariable(symbol);
      return checkStaticState(checker, symbol);
    case 'property':
      checkBodyPresence(symbol);
      checkAccessors(symbol);
      return checkStaticState(checker, symbol);
    case 'case':
      return checkPayload(symbol);
    case 'alias':
      aliasedType(symbol);
      return checkTypeParameterNames(symbol.file, symbol.typeParams);
    case 'type':
    case 'extension':
      return checkContainer(checker, symbol);
  }
}

/** The rules that need every type and body of the program to be known. */
export function checkAcrossPackages(checker: Checker, files: FileScope[]): void {
  const layouts = new ValueLayouts(checker);
  for (const symbol of files.flatMap((file) => file.symbols)) {
    if (symbol.kind === 'type' && symbol.form === 'struct') layouts.measure(symbol);
  }
  const chosen = new Set(files);
  for (const written of checker.program.writtenTypes) {
    if (!chosen.has(written.file)) continue;
    checkTypeArguments(checker.program, written);
    checkCFuncType(checker.program, written);
    const [part] = written.type.kind === 'varray' ? layouts.indirectParts(written.type) : [];
    if (part) report(written.file, written.span, problems.varrayElement(showType(part)));
  }
  checkDeprecatedUses(checker, files);
}
