// A compiler that remembers its last build must give what a new one gives.
import { compile, createCompiler } from '../dist/index.js';

const original = {
  'main.cj': `main() {\n    let spare = 0\n    println(Counter(2).next() + twice(LIMIT) + relay())\n}`,
  'counter.cj': `import std.collection.ArrayList
func twice(n: Int64): Int64 { n * 2 }
func seed() { 1 }
func relay() { fromOther() }
const func limit(): Int64 { 3 }
class Counter {
    let seen = ArrayList<Int64>()
    Counter(var count: Int64, let step!: Int64 = 1 + 1) {}
    func next(): Int64 { let unused = 1; count + seen.size }
    prop label: String { get() { "counter" } }
}`,
  'other.cj': `const LIMIT = 100 / limit()\nlet first = twice(1)\nlet second = 2\nfunc fromOther() { seed() }`,
};

test.each([
  ['a value', 'n * 2', 'n * 3'],
  ['the lines of what follows', 'n * 2', '\n\n    let more = n\n    more * 2\n'],
  ['a warning', 'let unused = 1; ', ''],
  ['an accessor', '"counter"', 'let idle = 1\n"${count}"'],
  ['a type error', 'n * 2', '"two"'],
  ['an inferred type', 'seed() { 1 }', 'seed() { 1.5 }'],
  ['a cycle of inference through another file', 'seed() { 1 }', 'seed() { fromOther() }'],
  ['a constant of another file', 'Int64 { 3 }', 'Int64 { 0 }'],
  ["the order of another file's globals", 'n * 2', 'n * second'],
  ['a signature', 'twice(n: Int64)', 'twice(n: Int32)'],
  ['a field', 'ArrayList<Int64>()', 'ArrayList<Int64>([1])'],
])('an edit that changes %s', async (_, before, after) => {
  const rebuild = createCompiler();
  const edited = { ...original, 'counter.cj': original['counter.cj'].replace(before, () => after) };
  for (const files of [original, edited, original]) {
    const options = { sources: Object.entries(files).map(([path, text]) => ({ path, text })), sourcemap: true };
    const expected = await compile(options);
    if (files === original) expect(expected.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(await rebuild(options)).toEqual(expected);
  }
});
