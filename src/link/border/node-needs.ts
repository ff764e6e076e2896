// Finds what code for the browser reaches that only Node has.
import { nodeModules, nodeOnlyNames } from '#generated/runtime';
import { qualifiedName } from '../../model/symbols.ts';
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding } from '../../diagnostics/diagnostic.ts';
import type { Expr } from '../../ir/nodes.ts';
import { walk } from '../../ir/traverse.ts';
import type { Initializer, Instance, Linked, Use } from '../linked.ts';
import type { Import } from './border.ts';

type Code = Instance | Initializer;

const runtimeNeeds = new Map([
  ['exitProcess', "'exit'"],
  ['readInputLine', 'standard input'],
  ['readInputBytes', 'standard input'],
]);

export const isNodeModule = (module: string): boolean => module.startsWith('node:') || nodeModules.includes(module);

function importNeed({ module, path }: Import): string | undefined {
  if (module !== undefined) return isNodeModule(module) ? `the module '${module}'` : undefined;
  return ['process', 'Buffer'].includes(path[0]) ? `the global '${path[0]}'` : undefined;
}

function needOf({ border }: Linked, node: Expr): string | undefined {
  if (node.kind === 'jsFunction') return importNeed(border.imports.get(node.symbol)!);
  if (node.kind !== 'runtimeCall') return undefined;
  if (!nodeOnlyNames.includes(node.name)) return runtimeNeeds.get(node.name);
  return /^c[A-Z]/.test(node.name) ? 'the C interface' : 'the operating system';
}

const isCode = (use: Use): use is Code => use.kind === 'instance' || use.kind === 'initializer';
const bodyOf = (code: Code): Expr => (code.kind === 'instance' ? code.func.body : code.code);

/** The error stands at the last call that the program itself makes on the way. */
function explain(linked: Linked, chain: Code[], node: Expr, need: string): Finding {
  const index = Math.max(
    0,
    chain.findLastIndex(({ symbol }) => !symbol.file.package.isBundled && !symbol.modifiers.has('foreign')),
  );
  const [caller, callee] = chain.slice(index);
  let span = callee ? caller.symbol.span : node.span;
  walk(bodyOf(caller), (each) => {
    if (each.kind === 'call' && each.callee.symbol === callee?.symbol && linked.targets.has(each.callee))
      span = each.span;
  });
  return {
    source: caller.symbol.file.source,
    span,
    problem: problems.needsNode(
      need,
      chain.map(({ symbol }) => qualifiedName(symbol)),
    ),
  };
}

export function findNodeNeeds(linked: Linked, roots: Use[]): Finding[] {
  const findings: Finding[] = [];
  // Searching by breadth gives the shortest chain. The map grows while it is walked.
  const callers = new Map<Use, Use | undefined>(roots.map((root) => [root, undefined]));
  const chainTo = (use: Use | undefined): Use[] => (use ? [...chainTo(callers.get(use)), use] : []);
  for (const use of callers.keys()) {
    for (const next of use.uses) if (!callers.has(next)) callers.set(next, use);
    if (!isCode(use)) continue;
    walk(bodyOf(use), (node) => {
      const need = needOf(linked, node);
      if (need) findings.push(explain(linked, chainTo(use).filter(isCode), node, need));
    });
  }
  return findings;
}
