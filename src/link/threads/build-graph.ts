// Builds the call graph of a linked program, and finds where its threads start.
import type { FunctionBody } from '../../ir/nodes.ts';
import { addTo, memoized } from '../../model/program.ts';
import { codeOf, type Code } from '../code.ts';
import type { Linked, Slot } from '../linked.ts';
import { mutabilityTester } from '../mutability.ts';
import { ALONE, MAIN, Procedure, SPAWNED, type CallGraph } from './call-graph.ts';
import { FunctionValues } from './function-values.ts';
import { Locations } from './locations.ts';
import { mergeAcrossCalls, Region } from './regions.ts';
import { StepFinder, type Surroundings } from './steps.ts';

const ATOMIC_PACKAGES = ['std.sync', 'std.collection.concurrent'];

/** Gives what tells the target of a call, making one choice for each dispatched method. */
function targetFinder(linked: Linked, code: Code[], graph: CallGraph): Surroundings['targetOf'] {
  const implementations = new Map<Slot, FunctionBody[]>();
  for (const { slot, func } of code) if (slot) addTo(implementations, slot, func);
  const choices = new Map<Slot, Procedure>();
  return ({ callee, args }) => {
    const target = linked.targets.get(callee)!;
    const funcs = target.kind === 'direct' ? [target.instance.func] : (implementations.get(target.slot) ?? []);
    if (target.kind === 'direct' || funcs.length === 1) return { procedure: graph.byBody.get(funcs[0].body)!, funcs };
    const procedure = memoized(choices, target.slot, () => {
      const choice = new Procedure('choice');
      choice.signature = Array.from({ length: 2 + args.length }, () => new Region());
      for (const { body } of funcs) choice.addCall(graph.byBody.get(body)!, choice.signature);
      graph.procedures.push(choice);
      return choice;
    });
    return { procedure, funcs };
  };
}

/** JavaScript may call a bridge at any time, in a thread of its own, with objects that it has kept. */
function addBridges({ linked, graph, values, shared }: Surroundings): void {
  for (const { func } of linked.border.bridges) {
    const procedure = graph.byBody.get(func.body)!;
    graph.entries.push({ procedure, runners: SPAWNED });
    for (const region of procedure.signature) Region.merge(shared, region);
    for (const { type } of [...func.params, { type: func.result }]) values.expose(type);
    for (const param of func.params)
      if (param.type.kind === 'function') values.heldBy(param).addCall(values.poolOf(param.type));
  }
}

function addMainThread({ linked, graph, shared }: Surroundings): void {
  const { main, ...hooks } = linked.entryPoints;
  const start = new Procedure('function');
  for (const { code } of linked.initializers) start.addCall(graph.byBody.get(code)!);
  if (main) start.addCall(graph.byBody.get(main.func.body)!);
  graph.procedures.push(start);
  // A callback of JavaScript is a second thread that no `spawn` starts.
  graph.entries.push({ procedure: start, runners: linked.border.isUsed ? MAIN : ALONE });
  for (const { func } of Object.values(hooks)) {
    const procedure = graph.byBody.get(func.body)!;
    graph.entries.push({ procedure, runners: SPAWNED });
    for (const region of procedure.signature) Region.merge(shared, region);
  }
}

export function buildCallGraph(linked: Linked): CallGraph {
  const code = codeOf(linked);
  const values = new FunctionValues();
  const graph: CallGraph = {
    procedures: [],
    byBody: new Map(),
    owners: new Map(),
    callees: new Map(),
    pools: values.pools,
    entries: [],
    blocking: [],
    assignedByClosures: new Set(),
    atomic: new Set(),
  };
  for (const { func, isOwn } of code) {
    const procedure = memoized(graph.byBody, func.body, () => new Procedure('function'));
    procedure.isOwn = isOwn;
    graph.procedures.push(procedure);
  }
  const constructors = new Set(
    [...linked.shapes.values()].flatMap((shape) => shape.constructors.map(({ func }) => func)),
  );
  for (const { symbol, func } of linked.instances.values())
    if (ATOMIC_PACKAGES.includes(symbol.file.package.name)) graph.atomic.add(graph.byBody.get(func.body)!);
  const around: Surroundings = {
    linked,
    graph,
    values,
    locations: new Locations(),
    shared: new Region(true),
    isMutable: mutabilityTester(linked),
    targetOf: targetFinder(linked, code, graph),
  };
  for (const { func } of code)
    new StepFinder(around).addFunction(graph.byBody.get(func.body)!, func, constructors.has(func));
  addMainThread(around);
  addBridges(around);
  const escaped = values.finish();
  if (linked.border.isUsed) for (const procedure of escaped) graph.entries.push({ procedure, runners: SPAWNED });
  mergeAcrossCalls(graph);
  graph.procedures = graph.procedures.concat(values.choices);
  return graph;
}
