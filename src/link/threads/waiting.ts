// Finds the functions that may give way to another thread, which must therefore be generators: those that block, those with a
// loop that must yield (`polling.ts`), and all that may call one of either.
//
//     func pause() { sleep(Duration.second) }    // a generator, since `sleep` blocks
//     func twice(f: () -> Unit) { f(); f() }     // one too if `twice(pause)` occurs anywhere. Since `f` may be a plain function
//                                                // as well, each call tests what it gets
import type { Expr } from '../../ir/nodes.ts';
import { contains } from '../../ir/traverse.ts';
import type { Linked, Waiting, WaitLevel } from '../linked.ts';
import { buildCallGraph } from './build-graph.ts';
import { withCallers, type Procedure } from './call-graph.ts';
import { mustYield } from './polling.ts';
import { waitsForHost } from './primitives.ts';
import { findRaces } from './races.ts';

const isHostWait = (node: Expr): boolean => node.kind === 'runtimeCall' && waitsForHost(node.name);

/**
 * Without a scheduler, a wait holds up the whole host. A library or a page must not do that even to sleep, and the events of a
 * socket would never come.
 */
function needsScheduler({ instances }: Linked, sharesHost: boolean): boolean {
  return [...instances.values()].some(
    ({ symbol: { file, name, owner }, func }) =>
      file.package.isBundled &&
      (name === 'spawnThread' ||
        (name === 'await' && owner?.name === 'JsValue') ||
        (name === 'sleep' && sharesHost) ||
        contains(func.body, isHostWait)),
  );
}

/**
 * Gives nothing for a program that has no use for generators. `force` is for tests: any program then has the scheduler, and
 * every loop outside the library yields.
 */
export function findWaiting(linked: Linked, sharesHost: boolean, force?: 'all'): Waiting | undefined {
  if (!force && !needsScheduler(linked, sharesHost)) return undefined;
  const graph = buildCallGraph(linked);
  findRaces(graph);
  const pollingLoops = new Set<Expr>();
  const polling = graph.procedures.filter((procedure) => {
    const loops = procedure.loops.filter((loop) => (force && procedure.isOwn) || mustYield(procedure, loop, graph));
    for (const { expr } of loops) pollingLoops.add(expr);
    return loops.length > 0;
  });
  const [waits, polls] = [withCallers(graph.blocking), withCallers(polling)];
  const levelOf = (each: Procedure): WaitLevel | undefined =>
    waits.has(each) ? 'waits' : polls.has(each) ? 'polls' : undefined;

  const levels: Waiting['levels'] = new Map();
  for (const [key, procedure] of [...graph.byBody, ...graph.pools]) {
    const level = levelOf(procedure);
    if (level) levels.set(key, level);
  }
  const isCertain = (call: Expr, { form, steps }: Procedure): boolean => {
    if (call.kind === 'invoke') return call.target.kind === 'local' && call.target.local.role === 'function';
    return (
      'callee' in call && (form !== 'choice' || steps.every((step) => step.kind === 'call' && levelOf(step.callee)))
    );
  };
  const calls: Waiting['calls'] = new Map();
  for (const [call, callee] of graph.callees)
    if (levelOf(callee)) calls.set(call, isCertain(call, callee) ? 'always' : 'sometimes');
  return { levels, calls, pollingLoops };
}
