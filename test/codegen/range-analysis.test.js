import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileText, folderWith, node, root, runCode } from '../support.js';

const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');

/** Programs of a given size that make a naive analysis go round again and again. */
const shapes = {
  'variables that feed one another in a loop': (n) => `main() {
    ${lines(n + 1, (i) => `var v${i} = 0`)}
    for (lap in 0..3) {
      ${lines(n, (i) => `if (v${i + 1} > v${i}) { v${i} = v${i + 1} }`)}
      v${n} += 1000
    }
    println(v0) }`,
  'such a chain within nested loops': (n) => `main() {
    ${lines(41, (i) => `var v${i} = 0`)}
    ${lines(6, (i) => `for (i${i} in 0..2) { v${i} = v${i + 1}`)}
    ${lines(n, (i) => `v${i % 40} = v${(i % 40) + 1}`)}
    v40 += 1000
    ${'}'.repeat(6)}
    println(v0) }`,
  'a deep nest of loops': (n) => `main() { var sum = 0
    ${lines(n / 4, (i) => `for (i${i} in 0..1) { ${lines(20, () => `sum += i${i}`)}`)}
    ${'}'.repeat(n / 4)}
    println(sum) }`,
  'a chain of fields, all read by one function': (n) => `class C { ${lines(n + 1, (i) => `var f${i} = 0`)} }
    func total(c: C) { var sum = 0\n${lines(n, (i) => `sum += c.f${i}`)}\nsum }
    ${lines(n, (i) => `func move${i}(c: C) { c.f${i} = c.f${i + 1} }`)}
    main() { let c = C()\n${lines(n, (i) => `move${i}(c)`)}\nprintln(total(c)); last(c) }
    func last(c: C) { later(c) }
    func later(c: C) { c.f${n} = c.f0 + 7 }`,
  'a chain of parameters and results': (n) => `
    ${lines(n, (i) => `func f${i}(x: Int64): Int64 { f${i + 1}(x + 2) + 2 }`)}
    func f${n}(x: Int64): Int64 { x }
    main() { ${lines(n, (i) => `println(f${i}(${i}))`)} }`,
  'a match with an arm for each variable': (n) => `main() {
    ${lines(n + 1, (i) => `var v${i} = ${i}`)}
    for (lap in 0..9) { match (lap) { ${lines(n, (i) => `case ${i} => v${i} = v${i + 1}`)}\ncase _ => v${n}++ } }
    println(v0) }`,
  'one index into many arrays': (n) => `main(args: Array<String>) { let i = args.size; var sum = 0
    ${lines(n, (k) => `let a${k} = [1]; if (a${k}[i] > 0) { sum += a${k}[i] }`)}
    println(sum) }`,
};

/**
 * The engine counts the calls of each function, so the measure does not depend on the machine. The bundle has a comment with
 * the path before the code of each source file.
 */
const COUNTER = `import fs from 'node:fs';
  import { Session } from 'node:inspector/promises';
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  const { compile } = await import(process.argv[2]);
  function callsIn({ url, functions }) {
    if (!url.startsWith('file:') || !url.includes('/dist/')) return 0;
    const headings = [...fs.readFileSync(new URL(url), 'utf8').matchAll(/^.. (src\\S+)$/gm)];
    const isCounted = ({ startOffset }) => headings.findLast(({ index }) => index < startOffset)?.[1].includes('/ranges/');
    return functions.map(({ ranges }) => ranges[0]).filter(isCounted).reduce((sum, { count }) => sum + count, 0);
  }
  const work = [];
  for (const text of JSON.parse(fs.readFileSync('programs.json', 'utf8'))) {
    const { code, diagnostics } = await compile({ sources: [{ path: 'main.cj', text }] });
    if (!code) throw new Error(JSON.stringify(diagnostics));
    const { result } = await session.post('Profiler.takePreciseCoverage');
    work.push(result.reduce((sum, script) => sum + callsIn(script), 0));
  }
  console.log(JSON.stringify(work));`;

describe('a program three times as large takes about three times the work', () => {
  let work;
  beforeAll(() => {
    const programs = Object.values(shapes).flatMap((shape) => [shape(120), shape(360)]);
    const cwd = folderWith({ 'count.mjs': COUNTER, 'programs.json': JSON.stringify(programs) });
    const { stdout, stderr } = node(cwd, 'count.mjs', pathToFileURL(path.join(root, 'dist/index.js')).href);
    expect(stderr).toBe('');
    work = JSON.parse(stdout);
  });

  test.each(Object.keys(shapes).map((name, i) => [name, i]))('%s', (_, i) => {
    expect(work[2 * i]).toBeGreaterThan(0);
    expect(work[2 * i + 1] / work[2 * i]).toBeLessThan(4);
  });
});

describe('where the analysis gives up, a large value still comes out exact', () => {
  const LARGE = 2n ** 62n + 1n;

  test.each([30, 100])('at the end of a chain of %i variables', async (n) => {
    const text = `main() { ${lines(n + 1, (i) => `var v${i} = 0`)}
      for (_ in 0..=${n}) { ${lines(n, (i) => `v${i} = v${i + 1}`)}\nv${n} = ${LARGE} }
      println(v0 + 2) }`;
    expect(runCode(await compileText(text)).stdout).toBe(`${LARGE + 2n}\n`);
  });

  test('in a deep nest of loops', async () => {
    const text = `main() { var x = 1\n${lines(9, () => 'for (_ in 0..1) {')}
      for (_ in 0..62) { x *= 2 }\n${'}'.repeat(9)}\nprintln(x + 1) }`;
    expect(runCode(await compileText(text)).stdout).toBe(`${LARGE}\n`);
  });

  test('at the end of a chain of fields in one function', async () => {
    const text = `class C { ${lines(41, (i) => `var f${i} = 0`)} }
      func shift(c: C) { ${lines(40, (i) => `c.f${i} = c.f${i + 1}`)}\nc.f40 = ${LARGE} }
      main() { let c = C(); for (_ in 0..=40) { shift(c) }; println(c.f0 + 2) }`;
    expect(runCode(await compileText(text)).stdout).toBe(`${LARGE + 2n}\n`);
  });
});

test('a function that never returns gets the arguments of calls under any result type', async () => {
  const text = `abstract class Source { public func make(): (Int64) -> Int64 }
    class Failing <: Source { public func make(): (Int64) -> Nothing { { x => throw Exception("\${x * x}") } } }
    main() {
      let source: Source = Failing()
      try { Failing().make()(2) } catch (e: Exception) { println(e.message) }
      try { println(source.make()(3037000499)) } catch (e: Exception) { println(e.message) }
    }`;
  expect(runCode(await compileText(text)).stdout).toBe(`4\n${3037000499n ** 2n}\n`);
});
