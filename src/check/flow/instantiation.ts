// Generic code is instantiated once for each list of type arguments, which must come to an end. Types flow from one
// type parameter to another: `f<T>` calling `g<Array<T>>` passes T to g's parameter, and makes it grow. There is no
// end exactly when a growing step lies on a cycle (Kennedy and Pierce, "On decidability of nominal subtyping with
// variance", 2007).
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { addTo, declarationsIn, report, type FileScope, type Package } from '../../model/program.ts';
import type { TypeParam } from '../../model/symbols.ts';
import { componentsOf, hasParams, type Type } from '../../model/types.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import { resultTypeOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';
import type { PackageCode } from './code.ts';

interface Step {
  from: TypeParam;
  to: TypeParam;
  grows: boolean;
  file: FileScope;
  span: Span;
}

function paramsIn(type: Type): TypeParam[] {
  return type.kind === 'param' ? [type.symbol] : componentsOf(type).filter(hasParams).flatMap(paramsIn);
}

function findSteps(checker: Checker, analysed: Package, code: PackageCode): Map<TypeParam, Step[]> {
  const steps = new Map<TypeParam, Step[]>();
  const seen = new Set<string>();

  const pass = (argument: Type, to: TypeParam, file: FileScope, span: Span): void => {
    const key = `${to.id} ${argument.key}`;
    if (!hasParams(argument) || seen.has(key)) return;
    seen.add(key);
    for (const from of paramsIn(argument))
      addTo(steps, from, { from, to, grows: argument.kind !== 'param', file, span });
    use(argument, file, span);
  };
  const use = (type: Type, file: FileScope, span: Span): void => {
    if (!hasParams(type)) return;
    if (type.kind === 'named') type.args.forEach((arg, i) => pass(arg, type.symbol.typeParams[i], file, span));
    else for (const part of componentsOf(type)) use(part, file, span);
  };

  for (const symbol of analysed.files.flatMap(declarationsIn)) {
    const { file, span } = symbol;
    if (symbol.kind === 'variable') use(variableType(checker, symbol), file, span);
    if (symbol.kind !== 'function') continue;
    for (const { type } of parametersOf(symbol)) use(type, file, span);
    use(resultTypeOf(checker, symbol)!, file, span);
  }
  for (const { symbol, file, nodes } of code.values()) {
    if (symbol.scope.typeParams.length === 0) continue;
    for (const node of nodes) {
      use(node.type, file, node.span);
      if ('callee' in node) for (const [param, argument] of node.callee.bound) pass(argument, param, file, node.span);
    }
  }
  return steps;
}

function reachableFrom(start: TypeParam, steps: Map<TypeParam, Step[]>): Set<TypeParam> {
  const reached = new Set([start]);
  for (const param of reached) for (const { to } of steps.get(param) ?? []) reached.add(to);
  return reached;
}

export function checkInstantiations(checker: Checker, analysed: Package, code: PackageCode): void {
  const steps = findSteps(checker, analysed, code);
  const reported = new Set<TypeParam['declaredBy']>();
  for (const { from, to, grows, file, span } of [...steps.values()].flat()) {
    if (!grows || reported.has(to.declaredBy) || !reachableFrom(to, steps).has(from)) continue;
    reported.add(to.declaredBy);
    report(file, span, problems.infiniteInstantiation(to.declaredBy?.name ?? to.name));
  }
}
