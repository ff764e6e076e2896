// Declarations of one scope that share a name must be overloads of one another.
import { problems } from '../../diagnostics/catalogue.ts';
import { isCFunction } from '../../model/c-types.ts';
import { addTo, report, type FileScope, type Package } from '../../model/program.ts';
import { isStatic, type AnySymbol, type Container, type FunctionSymbol, type TypeParam } from '../../model/symbols.ts';
import { bindParams, hasInvalid, mentions, paramType } from '../../model/types.ts';
import { parameterTypes } from '../../resolve/members.ts';
import { isNameable } from '../../resolve/top-level.ts';

/** Equal for two functions exactly when they cannot overload each other. Type parameters count by position, if a parameter uses any. */
function signatureKey(symbol: FunctionSymbol): string {
  const positions = symbol.typeParams.map((param, i) => paramType({ ...param, id: -1 - i }));
  const types = parameterTypes(symbol, bindParams(symbol.typeParams, positions));
  if (types.some(hasInvalid)) return `${symbol.id}`;
  const usesOwn = types.some((type) => mentions(type, (part) => positions.includes(part)));
  return `${usesOwn ? positions.length : 0}:${types.map(({ key }) => key).join()}`;
}

function checkNamesakes(symbols: AnySymbol[]): void {
  if (symbols.length < 2) return;
  const [inC, rival] = symbols.filter(isCFunction);
  if (rival) return report(rival.file, rival.span, problems.redefinition(rival.name, inC));
  const [first] = symbols;
  const seen = new Map<string, AnySymbol>();
  for (const symbol of symbols) {
    const { file, span, name } = symbol;
    if (symbol.kind !== first.kind || (symbol.kind !== 'function' && symbol.kind !== 'case')) {
      if (symbol !== first) report(file, span, problems.redefinition(name, first));
      continue;
    }
    const key = symbol.kind === 'case' ? `${symbol.node.payload.length}` : signatureKey(symbol);
    const earlier = seen.get(key);
    if (isStatic(symbol) !== isStatic(first)) report(file, span, problems.staticOverload(name, first));
    else if (earlier) report(file, span, problems.overloadConflict(name, symbol.kind === 'case', earlier));
    else seen.set(key, symbol);
  }
}

export function checkTopLevelNames({ declarations, mains }: Package): void {
  for (const symbols of declarations.values()) {
    if (symbols.length < 2) continue;
    // Two private declarations of different files never meet.
    const hiding = new Set(symbols.filter(({ access }) => access === 'private').map(({ file }) => file));
    if (hiding.size < 2) checkNamesakes(symbols);
    else for (const file of hiding) checkNamesakes(symbols.filter((s) => s.access !== 'private' || s.file === file));
  }
  for (const main of mains.slice(1)) report(main.file, main.span, problems.redefinition('main', mains[0]));
}

/** A declaration hides an import of its name, but `import … as` asks for that very name. */
export function checkImportAliases(file: FileScope): void {
  for (const { item, names } of file.bindings) {
    const [own] = (item.alias && file.package.declarations.get(item.alias.text)) ?? [];
    if (!own || (own.access === 'private' && own.file !== file)) continue;
    const imported = file.imports.get(names[0]) ?? [];
    if (imported.some(({ symbol }) => isNameable(symbol) && (symbol.kind !== 'function' || own.kind !== 'function')))
      report(file, item, problems.redefinition(own.name, own));
  }
}

export function checkMemberNames(owner: Container): void {
  const cases = new Map<string, AnySymbol[]>();
  for (const symbol of owner.kind === 'type' ? owner.cases : []) addTo(cases, symbol.name, symbol);
  for (const [name, members] of owner.members) if (name !== '_' && !cases.has(name)) checkNamesakes(members);
  for (const [name, symbols] of cases) if (name !== '_') checkNamesakes(symbols.concat(owner.members.get(name) ?? []));
  if (owner.kind === 'type') checkNamesakes(owner.constructors);
}

export function checkTypeParameterNames(file: FileScope, params: TypeParam[]): void {
  const seen = new Map<string, TypeParam>();
  for (const param of params) {
    const earlier = seen.get(param.name);
    if (earlier) report(file, param.span, problems.redefinition(param.name, { file, span: earlier.span }));
    else seen.set(param.name, param);
  }
}
