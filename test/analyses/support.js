// Takes a program through the phases from their source, and finds nodes by the text that they were written as.
import fs from 'node:fs/promises';
import path from 'node:path';
import { Source } from '../../src/diagnostics/source.ts';
import { analyse } from '../../src/driver/compile.ts';
import { walk } from '../../src/ir/traverse.ts';
import { codeOf } from '../../src/link/code.ts';
import { link } from '../../src/link/link.ts';
import { optimize } from '../../src/optimize/optimize.ts';
import { root } from '../support.js';

const host = { readData: (name) => fs.readFile(path.join(root, 'dist/data', name)) };

export async function analysed(text) {
  const { checker, findings } = await analyse(host, [new Source('main.cj', text)], { strict: true });
  expect(findings.filter(({ problem }) => problem.severity === 'error').map(({ problem }) => problem.message)).toEqual(
    [],
  );
  const linked = link(checker, { mayErase: true });
  const code = codeOf(linked);
  const nodes = [];
  for (const { func, isOwn } of code) if (isOwn) walk(func.body, (node) => nodes.push(node));
  const textOf = ({ span }) => text.slice(span.start, span.end);
  return {
    linked,
    facts: optimize(linked, true),
    /** The outermost node of the program's own code that was written so. */
    node: (written) => nodes.find((node) => textOf(node) === written && node.kind !== 'block'),
    /** The text of the program's own nodes that are in the set, in the order of the source. */
    textsIn: (set) =>
      nodes
        .filter((node) => set.has(node))
        .sort((a, b) => a.span.start - b.span.start)
        .map(textOf),
    /** The names of the program's own functions that pass the test. */
    functionsWhere: (test) =>
      code
        .filter(({ func, family, isOwn }) => isOwn && family && test(func))
        .map(({ family }) => family.name)
        .sort(),
  };
}
