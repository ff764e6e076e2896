// `check` and `tree` in a project.
import { compileProduct, graphOf } from '../../project/build/compile-product.ts';
import { treeLines } from '../../project/packages/tree.ts';
import type { ParseCache } from '../../syntax/ast.ts';
import { sessionOf, type Invocation } from './invocation.ts';

export function check(invocation: Invocation): Promise<void> {
  const { flags, terminal } = invocation;
  const session = sessionOf(invocation);
  const cache: ParseCache = new Map();
  return session.inspect('check', flags.tests !== false, async (products) => {
    // Tests may import more, so their order is the one that holds for all.
    const testsFirst = products.toSorted((a, b) => Number(b.output === 'test') - Number(a.output === 'test'));
    const order = testsFirst.flatMap((product) =>
      [...graphOf(session.project, product, cache).keys()].map(({ name }) => name),
    );
    terminal.print(`The valid serial compilation order is:\n    ${[...new Set(order)].join(' -> ')}`);
    for (const product of products) await compileProduct(session.project, product, { cache, checkOnly: true });
  });
}

export function tree(invocation: Invocation): Promise<void> {
  const { flags, terminal } = invocation;
  const session = sessionOf(invocation);
  const cache: ParseCache = new Map();
  return session.inspect('tree', flags.tests !== false, async (products) => {
    const graphs = products.map((product) => graphOf(session.project, product, cache));
    for (const line of treeLines(graphs, flags)) terminal.print(line);
  });
}
