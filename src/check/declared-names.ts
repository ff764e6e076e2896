// The names in a file's declarations and imports. Their symbols already know them, so they are read only on request.
import type { Span } from '../diagnostics/source.ts';
import { mentionOf, type Mention } from '../model/mentions.ts';
import { declarationsIn, type FileScope, type Package } from '../model/program.ts';
import type { AnySymbol } from '../model/symbols.ts';
import { functionType, INVALID, paramType, type Type } from '../model/types.ts';
import { ownerType, parametersOf, payloadOf } from '../resolve/signatures.ts';
import { exportsOf } from '../resolve/top-level.ts';
import { aliasedType } from '../resolve/type-annotations.ts';
import type { Name } from '../syntax/ast.ts';
import { joinPath } from '../syntax/parse.ts';
import { resultTypeOf } from './bodies.ts';
import type { Checker } from './context.ts';
import { variableType } from './variables.ts';

function typeOf(checker: Checker, symbol: AnySymbol): Type {
  switch (symbol.kind) {
    case 'function':
      return functionType(
        parametersOf(symbol).map(({ type }) => type),
        resultTypeOf(checker, symbol) ?? INVALID,
      );
    case 'variable':
      return variableType(checker, symbol);
    case 'property':
      return resultTypeOf(checker, symbol.getter) ?? INVALID;
    case 'case': {
      const payload = payloadOf(symbol);
      return payload.length > 0 ? functionType(payload, ownerType(symbol.owner)) : ownerType(symbol.owner);
    }
    case 'alias':
      return aliasedType(symbol);
    case 'type':
    case 'extension':
      return ownerType(symbol);
  }
}

/** Its type parameters, where they are declared and where they are constrained. */
export function namesInHead(symbol: AnySymbol): Mention[] {
  if (!('typeParams' in symbol)) return [];
  const constrained = 'constraints' in symbol.node ? symbol.node.constraints.map(({ name }) => name) : [];
  return [...symbol.node.typeParams, ...constrained].flatMap((name) => {
    const param = symbol.scope.typeParams.findLast((each) => each.name === name.text);
    if (!param) return [];
    return mentionOf(symbol.file, name, {
      referent: { kind: 'typeParameter', name: name.text, param },
      type: paramType(param),
    });
  });
}

/** An accessor, and a constructor that cjts adds, have the place of another declaration's name. */
function hasOwnName(symbol: AnySymbol): boolean {
  if (symbol.kind !== 'function') return symbol.kind !== 'extension';
  return !symbol.property && symbol.span.start !== symbol.owner?.span.start;
}

export function declaredNames(checker: Checker, file: FileScope): Mention[] {
  return declarationsIn(file).flatMap((symbol) => [
    ...(hasOwnName(symbol) ? [mentionOf(file, symbol.span, { referent: symbol, type: typeOf(checker, symbol) })] : []),
    ...namesInHead(symbol),
  ]);
}

/** The last part of a package's name stands for the package. Of imported overloads, the first stands for all. */
export function importedNames(checker: Checker, file: FileScope): Mention[] {
  const packageAt = (path: Name[]): Package | undefined => checker.program.packages.get(joinPath(path));
  const ofPackage = (name: Span, named: Package): Mention =>
    mentionOf(file, name, { referent: { kind: 'package', name: named.name, package: named } });
  const own = file.tree.package ? [ofPackage(file.tree.package.path.at(-1)!, file.package)] : [];
  const imported = file.tree.imports
    .flatMap(({ items }) => items)
    .flatMap(({ path, alias }) => {
      const last = path.at(-1)!;
      const names = alias ? [last, alias] : [last];
      const [whole, from] = [packageAt(path), packageAt(path.slice(0, -1))];
      if (whole) return names.map((name) => ofPackage(name, whole));
      if (!from) return [];
      const [{ symbol } = { symbol: undefined }] = exportsOf(from, last.text);
      const facts = { referent: symbol, type: symbol && typeOf(checker, symbol) };
      return [
        ofPackage(path.at(-2)!, from),
        mentionOf(file, last, { qualifier: { kind: 'package', package: from } }),
        ...names.map((name) => mentionOf(file, name, facts)),
      ];
    });
  return [...own, ...imported];
}
