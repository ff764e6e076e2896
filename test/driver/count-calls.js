// Builds a program, and again after each of some edits. Prints how often the functions of each of the compiler's source
// files were called in each build. V8 counts exactly, so this measures work without a clock.
import fs from 'node:fs';
import { Session } from 'node:inspector/promises';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });
const { createCompiler } = await import('../../dist/index.js');

/** Since the last time. esbuild starts the code of each file with a comment that names it. */
async function callsByFile() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const calls = {};
  for (const { url, functions } of result.filter((script) => /^file:.*\/dist\/[^/]*$/.test(script.url))) {
    const headings = [...fs.readFileSync(new URL(url), 'utf8').matchAll(/^\/\/ (\S+\.[cm]?[jt]s)$/gm)];
    for (const { ranges } of functions) {
      const file = headings.findLast(({ index }) => index < ranges[0].startOffset)?.[1];
      calls[file] = (calls[file] ?? 0) + ranges[0].count;
    }
  }
  return calls;
}

const helpers = Array.from({ length: 60 }, (_, i) => `func f${i}(n: Int64): Int64 { [n, ${i}][n % 2] + f${i + 1}(n) }`);
const sourcesWith = (result, { before = '', other = '' } = {}) => [
  { path: 'main.cj', text: `${before}func f60(n: Int64): Int64 { ${result} }\nmain() { println(f0(1)) }` },
  { path: 'helpers.cj', text: helpers.join('\n') },
  { path: 'other.cj', text: other },
];

const rebuild = createCompiler();
const builds = [];
const broken = { other: 'func a(): Bool { 1 }\nfunc b(x y) {}' };
const annotated = { before: 'import std.deriving.*\n@Derive[Equatable]\nstruct S {}\n@When[!debug]\n' };
const edits = [
  ['n'],
  ['n + 1'],
  ['true'],
  ['n +'],
  ['n'],
  ['n', broken],
  ['n + 1', broken],
  ['n', annotated],
  ['n + 1', annotated],
];
for (const edit of edits) {
  const { code, diagnostics } = await rebuild({ sources: sourcesWith(...edit) });
  builds.push({ code, diagnostics, calls: await callsByFile() });
}
console.log(JSON.stringify(builds));
