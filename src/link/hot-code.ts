import type { Expr } from '../ir/nodes.ts';
import { childrenOf, contains } from '../ir/traverse.ts';
import { addTo } from '../model/program.ts';
import type { Instance, Linked, Slot } from './linked.ts';

const isLoop = ({ kind }: Expr): boolean => kind === 'loop' || kind === 'count';

/**
 * The functions whose whole body is worth inline checks: recursive ones, and those that a loop calls. One that has a loop
 * of its own, or builds strings, spends its time there, so the rest of it can stay easy to read.
 */
export function findHotInstances(linked: Linked): Set<Instance> {
  const instances = [...linked.instances.values()];
  const methods = new Map<Slot, Instance[]>();
  for (const instance of instances) if (instance.home) addTo(methods, instance.home.slot, instance);

  const hot = new Set(instances.filter((instance) => instance.uses.has(instance)));
  const considered = new Set(hot);
  const consider = (instance: Instance): void => {
    if (considered.has(instance)) return;
    considered.add(instance);
    if (!contains(instance.func.body, (node) => isLoop(node) || node.kind === 'concat')) hot.add(instance);
  };
  const visit = (expr: Expr, isRepeated: boolean): void => {
    const target = isRepeated && expr.kind === 'call' ? linked.targets.get(expr.callee) : undefined;
    if (target) (target.kind === 'direct' ? [target.instance] : (methods.get(target.slot) ?? [])).forEach(consider);
    for (const child of childrenOf(expr)) visit(child, isRepeated || isLoop(expr));
  };
  for (const { func } of instances) visit(func.body, false);
  // The set grows while it is walked.
  for (const { func } of hot) visit(func.body, true);
  return hot;
}
