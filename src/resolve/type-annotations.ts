import { problems } from '../diagnostics/catalogue.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import { nearestSpelling } from '../diagnostics/spelling.ts';
import { reportMention } from '../model/mentions.ts';
import { report, type FileScope } from '../model/program.ts';
import type { AliasSymbol, TopLevelSymbol, TypeParam, TypeScope, TypeSymbol } from '../model/symbols.ts';
import {
  bindParams,
  functionType,
  INVALID,
  namedType,
  paramType,
  primitive,
  substitute,
  tupleType,
  varrayType,
  type Type,
} from '../model/types.ts';
import type * as ast from '../syntax/ast.ts';
import { primitiveNames } from '../syntax/lexical.ts';
import { isHiddenByGap, mayBeInGap } from './gaps.ts';
import { libraryPackageDeclaring } from './library-files.ts';
import { lookupTopLevel, packagesNamed, reaches, topLevelNames, visibleExports } from './top-level.ts';

export const isTypeSymbol = (symbol: TopLevelSymbol): symbol is TypeSymbol | AliasSymbol =>
  symbol.kind === 'type' || symbol.kind === 'alias';

function fail(file: FileScope, span: Span, problem: Problem): Type {
  report(file, span, problem);
  return INVALID;
}

export function resolveType(scope: TypeScope, node: ast.TypeNode): Type {
  const each = (nodes: ast.TypeNode[]): Type[] => nodes.map((inner) => resolveType(scope, inner));
  switch (node.kind) {
    case 'primitiveType':
      return primitive(node.name);
    case 'optionType':
      return namedType(scope.file.package.program.core.Option, each([node.inner]));
    case 'tupleType':
      return tupleType(each(node.elements));
    case 'functionType':
      return functionType(each(node.params), resolveType(scope, node.result));
    case 'varrayType':
      if (node.size >= 2 ** 63) return fail(scope.file, node, problems.oversizedVArray());
      return written(scope.file, node, varrayType(resolveType(scope, node.element), node.size));
    case 'error':
      return INVALID;
    case 'thisType':
      return fail(scope.file, node, problems.misplacedThisType());
    case 'namedType': {
      const param = node.qualifier.length === 0 && scope.typeParams.findLast(({ name }) => name === node.name.text);
      if (param && node.args.length > 0) return fail(scope.file, node, problems.typeArgumentCount(param.name, 0));
      if (param) return mentionParam(scope.file, node.name, param);
      const symbol = findTypeSymbol(scope.file, node.qualifier, node.name);
      const type = symbol ? applyType(scope.file, node, symbol, each(node.args)) : INVALID;
      if (symbol && scope.file.isIndexed) reportMention(scope.file, node.name, { type });
      return type;
    }
  }
}

export function mentionParam(file: FileScope, name: ast.Name, param: TypeParam): Type {
  const type = paramType(param);
  if (file.isIndexed) reportMention(file, name, { referent: { kind: 'typeParameter', name: param.name, param }, type });
  return type;
}

export function findTypeSymbol(
  file: FileScope,
  qualifier: ast.Name[],
  name: ast.Name,
): TypeSymbol | AliasSymbol | void {
  if (isHiddenByGap(file, (qualifier[0] ?? name).text)) return;
  let tiers = lookupTopLevel(file, name.text);
  if (qualifier.length > 0) {
    const path = qualifier.map((segment) => segment.text).join('.');
    const packages = packagesNamed(file, path);
    if (packages.length === 0 && mayBeInGap(file, qualifier[0].text)) return;
    if (packages.length === 0) return report(file, qualifier[0], problems.unknownPackage(path));
    if (packages.length > 1) return report(file, qualifier[0], problems.ambiguousName(path));
    reportMention(file, qualifier.at(-1)!, { referent: { kind: 'package', name: path, package: packages[0] } });
    tiers = [visibleExports(packages[0], name.text, file.package)];
  }
  const [nearest, further] = tiers.map((tier) => tier.filter(isTypeSymbol)).filter((tier) => tier.length > 0);
  // In its own definition, an alias does not yet hide an imported namesake: `type Array = Array<Int64>`.
  const { kind, file: home, node } = nearest?.[0] ?? {};
  const definesItself = kind === 'alias' && home === file && node.start <= name.start && name.end <= node.end;
  const found = further && definesItself ? further : nearest;
  if (!found) {
    if (mayBeInGap(file, name.text)) return;
    const isValue = tiers.flat().length > 0;
    return report(
      file,
      name,
      isValue ? problems.notAType(name.text) : unknownName(file, name.text, [...primitiveNames]),
    );
  }
  if (found.length > 1 && found[0].file.package !== file.package) report(file, name, problems.ambiguousName(name.text));
  if (file.isIndexed) reportMention(file, name, { referent: found[0] });
  return found[0];
}

/** Explains a name that nothing in scope declares. */
export function unknownName(file: FileScope, name: string, otherNames: string[]): Problem {
  const searched = [file.package, ...[...file.package.dependencies].filter(({ isBundled }) => !isBundled)];
  const hidden = searched
    .flatMap((each) => each.declarations.get(name) ?? [])
    .find(({ access, file: home }) => !reaches(access, home.package, file.package));
  if (hidden) return problems.inaccessible(name, hidden.access, hidden);
  return problems.unknownName(
    name,
    providerOf(file, name),
    nearestSpelling(name, [...otherNames, ...topLevelNames(file)]),
  );
}

function providerOf(file: FileScope, name: string): string | undefined {
  const packages = [...file.package.program.packages.values()];
  return (
    packages.find((each) => visibleExports(each, name, file.package).length > 0)?.name ?? libraryPackageDeclaring(name)
  );
}

/** Notes a type for the check of its constraints. */
function written(file: FileScope, span: Span, type: Type): Type {
  if (!file.package.isCheckedLazily) file.package.program.writtenTypes.push({ type, span, file });
  return type;
}

export function applyType(file: FileScope, span: Span, symbol: TypeSymbol | AliasSymbol, args: Type[]): Type {
  const { name, typeParams } = symbol;
  if (args.length !== typeParams.length) return fail(file, span, problems.typeArgumentCount(name, typeParams.length));
  const type =
    symbol.kind === 'type' ? namedType(symbol, args) : substitute(aliasedType(symbol), bindParams(typeParams, args));
  return args.length > 0 ? written(file, span, type) : type;
}

export function aliasedType(alias: AliasSymbol): Type {
  if (alias.aliased === 'resolving') return fail(alias.file, alias.span, problems.aliasCycle(alias.name));
  if (!alias.aliased) {
    alias.aliased = 'resolving';
    alias.aliased = resolveType(alias.scope, alias.node.type);
  }
  return alias.aliased;
}
