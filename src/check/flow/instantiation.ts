// Generic code is instantiated once for each list of type arguments, which must come to an end. Types flow from one
// type parameter to another: `f<T>` calling `g<Array<T>>` passes T to g's parameter, and makes it grow. There is no
// end exactly when a growing step lies on a cycle (Kennedy and Pierce, "On decidability of nominal subtyping with
// variance", 2007).
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Expr, Local } from '../../ir/nodes.ts';
import { addTo, declarationsAmong, report, type Package } from '../../model/program.ts';
import { formOf, type TypeParam } from '../../model/symbols.ts';
import { componentsOf, hasParams, type Type } from '../../model/types.ts';
import { calledClassOf } from '../../resolve/redefinition.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import { resultTypeOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';
import type { CodeOwner, PackageCode } from './code.ts';

/** A type parameter. A generic member is instantiated only when it is called, so it has its own copy of its owner's. */
type Vertex = string;

interface Step {
  from: Vertex;
  to: Vertex;
  grows: boolean;
  target: TypeParam;
  user: CodeOwner;
  span: Span;
}

function vertexOf(param: TypeParam, within?: CodeOwner): Vertex {
  return within?.kind === 'function' && within.typeParams.length > 0 ? `${param.id} in ${within.id}` : `${param.id}`;
}

function paramsIn(type: Type): TypeParam[] {
  return type.kind === 'param' ? [type.symbol] : componentsOf(type).filter(hasParams).flatMap(paramsIn);
}

function stepsOf(checker: Checker, user: CodeOwner, nodes: Expr[]): Step[] {
  const steps: Step[] = [];
  const seen = new Set<string>();
  const pass = (argument: Type, target: TypeParam, span: Span, callee?: CodeOwner): void => {
    if (!hasParams(argument)) return;
    const to = vertexOf(target, callee);
    if (seen.has(`${to}:${argument.key}`)) return;
    seen.add(`${to}:${argument.key}`);
    const grows = argument.kind !== 'param';
    for (const param of paramsIn(argument)) steps.push({ from: vertexOf(param, user), to, grows, target, user, span });
    use(argument, span);
  };
  const use = (type: Type, span: Span): void => {
    if (!hasParams(type)) return;
    if (type.kind === 'named') type.args.forEach((arg, i) => pass(arg, type.symbol.typeParams[i], span));
    else for (const part of componentsOf(type)) use(part, span);
  };

  if (user.kind === 'variable') use(variableType(checker, user), user.span);
  if (user.kind === 'function') {
    for (const { type } of parametersOf(user)) use(type, user.span);
    use(resultTypeOf(checker, user)!, user.span);
  }
  const localFunctions = new Map<Local, TypeParam[]>();
  for (const node of nodes) {
    use(node.type, node.span);
    if (node.kind === 'declareFunction') localFunctions.set(node.local, node.typeParams);
    if (node.kind === 'local')
      node.typeArgs?.forEach((arg, i) => pass(arg, localFunctions.get(node.local)![i], node.span, user));
    if ('callee' in node) node.callee.bound.forEach((arg, param) => pass(arg, param, node.span, node.callee.symbol));
  }
  return steps;
}

function reachableFrom(start: Vertex, steps: Map<Vertex, Step[]>): Set<Vertex> {
  const reached = new Set([start]);
  for (const slot of reached) for (const { to } of steps.get(slot) ?? []) reached.add(to);
  return reached;
}

const isLocalFunction = ({ kind }: Expr): boolean => kind === 'declareFunction';

export function checkInstantiations(checker: Checker, analysed: Package, code: PackageCode): void {
  const steps = declarationsAmong(analysed.files)
    .filter((symbol) => symbol.kind === 'function' || symbol.kind === 'variable')
    .filter(
      (symbol) =>
        symbol.scope.typeParams.length > 0 ||
        formOf(symbol.owner) === 'interface' ||
        calledClassOf(symbol.owner) ||
        code.get(symbol)?.closures.some(isLocalFunction),
    )
    .flatMap((symbol) => stepsOf(checker, symbol, code.get(symbol)?.nodes ?? []));
  const graph = new Map<Vertex, Step[]>();
  for (const step of steps) addTo(graph, step.from, step);
  const reported = new Set<TypeParam['declaredBy']>();
  for (const { from, to, grows, target, user, span } of steps) {
    if (!grows || reported.has(target.declaredBy) || !reachableFrom(to, graph).has(from)) continue;
    reported.add(target.declaredBy);
    report(user.file, span, problems.infiniteInstantiation(target.declaredBy?.name ?? target.name));
  }
}
