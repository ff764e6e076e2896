// Whoever can see a declaration must be able to see the types in its signature.
import { problems } from '../../diagnostics/catalogue.ts';
import { report } from '../../model/program.ts';
import type { Access, AliasSymbol, AnySymbol, Container, TopLevelSymbol, TypeSymbol } from '../../model/symbols.ts';
import { componentsOf, type Type } from '../../model/types.ts';
import { parametersOf, payloadOf } from '../../resolve/signatures.ts';
import { accessRank, lookupTopLevel } from '../../resolve/top-level.ts';
import { aliasedType, resolveType } from '../../resolve/type-annotations.ts';
import { walkSyntax } from '../../syntax/traverse.ts';
import { resultTypeOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';

const lower = (a: Access, b: Access): Access => (accessRank(b) < accessRank(a) ? b : a);

function symbolsIn(types: Type[], found: TypeSymbol[] = []): TypeSymbol[] {
  for (const type of types) {
    if (type.kind === 'named') found.push(type.symbol);
    if (type.kind !== 'primitive') symbolsIn(componentsOf(type), found);
  }
  return found;
}

function writtenBounds({ node, scope }: Container | (AnySymbol & { kind: 'function' })): Type[] {
  return node.constraints.flatMap(({ bounds }) => bounds.map((bound) => resolveType(scope, bound)));
}

function signatureOf(checker: Checker, symbol: AnySymbol): Type[] {
  switch (symbol.kind) {
    case 'function': {
      if (symbol.property || symbol.node.form === 'main') return [];
      const params = parametersOf(symbol).map(({ type }) => type);
      return [...params, resultTypeOf(checker, symbol)!, ...writtenBounds(symbol)];
    }
    case 'variable':
      return [variableType(checker, symbol)];
    case 'property':
      return [resultTypeOf(checker, symbol.getter)!];
    case 'case':
      return payloadOf(symbol);
    case 'alias':
      return [aliasedType(symbol)];
    case 'type':
      // A type may keep its supertypes to itself.
      return writtenBounds(symbol);
    case 'extension':
      return [];
  }
}

/** Types keep no trace of the aliases that spelled them. */
function aliasesNamedBy({ file, node, typeParams }: AliasSymbol): TopLevelSymbol[] {
  const aliases: TopLevelSymbol[] = [];
  walkSyntax(node.type, (part) => {
    if (part.kind !== 'namedType' || part.qualifier.length > 0) return;
    const [found] = lookupTopLevel(file, part.name.text).flat();
    if (found?.kind === 'alias' && !typeParams.some(({ name }) => name === found.name)) aliases.push(found);
  });
  return aliases;
}

export function checkExposure(checker: Checker, symbol: AnySymbol): void {
  // cjc does not apply the rule to extensions.
  if (symbol.owner?.kind === 'extension') return;
  const reach = symbol.owner ? lower(symbol.access, symbol.owner.access) : symbol.access;
  if (reach === 'private') return;
  const named = symbolsIn(signatureOf(checker, symbol));
  const hidden = [...named, ...(symbol.kind === 'alias' ? aliasesNamedBy(symbol) : [])].find(
    ({ access }) => accessRank(access) < accessRank(reach),
  );
  if (hidden) report(symbol.file, symbol.span, problems.exposedType(symbol.name, reach, hidden));
}
