// The type parameters of a declaration, its `where` clause, and the type arguments that must meet it.
import { problems } from '../../diagnostics/catalogue.ts';
import { report, type Program } from '../../model/program.ts';
import type { Container, FunctionSymbol } from '../../model/symbols.ts';
import { bindParams, hasForm, hasInvalid, isReference, showType, type Type } from '../../model/types.ts';
import { isSubtype, unmetBound } from '../../resolve/subtyping.ts';
import { resolveType } from '../../resolve/type-annotations.ts';
import { checkTypeParameterNames } from './redefinition.ts';

export function checkGenerics({ file, node, typeParams, scope }: Container | FunctionSymbol): void {
  const { program } = file.package;
  checkTypeParameterNames(file, typeParams);
  const lowestClasses = new Map<string, Type>();
  for (const { name, bounds } of node.constraints) {
    if (!typeParams.some((param) => param.name === name.text)) {
      report(file, name, problems.misplacedConstraint(name.text));
      continue;
    }
    for (const written of bounds) {
      const bound = resolveType(scope, written);
      const isItself = bound.kind === 'param' && bound.symbol.name === name.text;
      if (!isReference(bound) && !isItself && !hasInvalid(bound))
        report(file, written, problems.invalidBound(showType(bound)));
      if (!hasForm(bound, 'class')) continue;
      const lowest = lowestClasses.get(name.text) ?? bound;
      if (isSubtype(program, bound, lowest)) lowestClasses.set(name.text, bound);
      else if (!isSubtype(program, lowest, bound))
        report(file, written, problems.unrelatedBounds(name.text, showType(lowest), showType(bound)));
    }
  }
}

export function checkTypeArguments(program: Program, { type, span, file }: Program['writtenTypes'][number]): void {
  if (type.kind !== 'named') return;
  const { typeParams } = type.symbol;
  const unmet = unmetBound(program, typeParams, bindParams(typeParams, type.args));
  if (unmet) report(file, span, problems.unmetConstraint(showType(unmet.argument), showType(unmet.required)));
}
