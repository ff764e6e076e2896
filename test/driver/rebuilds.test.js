// A compiler that remembers its last build must give what a new one gives, with less work.
import { compile, createCompiler } from '../../dist/index.js';
import { casesIn, node, root, splitSources } from '../support.js';

const original = {
  'main.cj': `main() {\n    let spare = 0\n    println(Counter(2).next() + twice(LIMIT) + relay() + Counter(1).size)\n}`,
  'counter.cj': `import std.collection.ArrayList
func twice(n: Int64): Int64 { n * 2 }
func seed() { 1 }
func relay() { fromOther() }
const func limit(): Int64 { 3 }
class Counter {
    let seen = ArrayList<Int64>()
    Counter(var count: Int64, let step!: Int64 = 1 + 1) {}
    func next(): Int64 { let unused = 1; count + seen.size }
    prop size: Int64 { get() { count } }
    prop label: String { get() { "counter" } }
}`,
  'other.cj': `const LIMIT = 100 / limit()\nlet first = twice(1)\nlet second = 2\nfunc fromOther() { seed() }`,
};

test.each([
  ['a value', 'n * 2', 'n * 3'],
  ['the lines of what follows', 'n * 2', '\n\n    let more = n\n    more * 2\n'],
  ['a warning', 'let unused = 1; ', ''],
  ['an accessor', '"counter"', 'let idle = 1\n"${count}"'],
  ['an accessor that another file has inlined', 'get() { count }', 'get() { step }'],
  ['an accessor into one that cannot be inlined', 'get() { count }', 'get() { count + step }'],
  ['what is reached of the library', 'n * 2', 'try { [n, 2][..1][0] } catch (_: Exception) { 0 }'],
  ["the bounds in another file's function", 'n * 2', 'n * 4_000_000_000_000_000'],
  ['a type error', 'n * 2', '"two"'],
  ['an inferred type', 'seed() { 1 }', 'seed() { 1.5 }'],
  ['a cycle of inference through another file', 'seed() { 1 }', 'seed() { fromOther() }'],
  ['a constant of another file', 'Int64 { 3 }', 'Int64 { 0 }'],
  ["the order of another file's globals", 'n * 2', 'n * second'],
  ['a signature', 'twice(n: Int64)', 'twice(n: Int32)'],
  ['a syntax error', 'n * 2', '\nn * * 2'],
  ['a dangling dot', 'count + seen.size', 'count + seen.'],
  ['an unclosed brace', 'n * 2 }', 'n * 2'],
  ['an inferred type, by an error', 'seed() { 1 }', 'seed() { 1 1 }'],
  ['a cycle of inference inside an error', 'seed() { 1 }', 'seed() { 1 + nothing.f(2); seed2(fromOther()) }'],
  ['a body into the dialect', 'count + seen.size', 'self.count'],
  ['an operation that is sure to fail', 'n * 2', 'n / 0'],
  ['a field', 'ArrayList<Int64>()', 'ArrayList<Int64>([1])'],
])('an edit that changes %s', async (_, before, after) => {
  const edited = { ...original, 'counter.cj': original['counter.cj'].replace(before, () => after) };
  // Statements are printed anew for a source map.
  for (const sourcemap of [true, false]) {
    const rebuild = createCompiler();
    for (const files of [original, edited, original]) {
      const options = { sources: Object.entries(files).map(([path, text]) => ({ path, text })), sourcemap };
      const expected = await compile(options);
      if (files === original) expect(expected.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(await rebuild(options)).toEqual(expected);
    }
  }
});

test.each([
  ['a type error', 'func wrong(): Bool { 1 }'],
  ['a syntax error', 'func wrong(): Bool { 1 1 }'],
  ['a broken declaration', 'func wrong(a b) {}'],
  ['an unknown import', 'import nowhere.thing'],
  ['unknown types in heads', 'class K<T> <: Lost where T <: Gone {}\nextend Absent {}\nenum E { A(Missing) }'],
  ['an unmet constraint', 'class K<T> where T <: ToString {}\nextend K<() -> Unit> {}'],
  ['a name that is declared twice', 'class Counter {}'],
  ['a use of what is private', 'let peek = Counter(1).hidden'],
  ['a division by zero', 'func wrong() { 1 / 0 }'],
  ['a cycle of inference', 'func wrong() { wrong() }'],
  ['a condition', '@When[debug]\nfunc wrong(): Bool { 1 }'],
  ['a macro', 'import std.deriving.*\n@Derive[ToString]\nclass K { let f = { => 1 } }'],
])('edits in a program with %s', async (_, extra) => {
  const counter = original['counter.cj'].replace('    let seen', '    private let hidden = 1\n$&');
  const [imports, declarations] = /^(import.*\n?)?([^]*)/.exec(extra).slice(1);
  for (const place of ['counter.cj', 'other.cj']) {
    const rebuild = createCompiler();
    for (const body of ['n * 2', '\n\nn * 3', '"two"', 'n *', 'n * second', 'n * 2']) {
      const files = { ...original, 'counter.cj': counter.replace('n * 2', body) };
      files[place] = `${imports ?? ''}${files[place]}\n${declarations}`;
      const options = { sources: Object.entries(files).map(([path, text]) => ({ path, text })), checkOnly: true };
      expect(await rebuild(options)).toEqual(await compile(options));
    }
  }
});

test.each(casesIn('programs'))('%s links the same from what was kept of it', async (_, text) => {
  const rebuild = createCompiler();
  const options = { sources: splitSources(text) };
  const first = await rebuild(options);
  expect(first).toEqual(await compile(options));
  expect(await rebuild(options)).toEqual(first);
});

const callsIn = ({ calls }, path) =>
  Object.entries(calls).reduce((sum, [file, count]) => sum + (file.includes(path) ? count : 0), 0);

describe('after an edit of one function', () => {
  let first, second, others;
  beforeAll(() => ([first, second, ...others] = JSON.parse(node(root, 'test/driver/count-calls.js').stdout)));

  test.each([
    ['parsing', 'generated/parser.js'],
    ['checking', 'src/check/expression'],
    ['specialising', 'src/link/specializ'],
    ['printing', '@babel/generator/'],
  ])('most of the %s is not done again', (_, path) => {
    expect(second.diagnostics).toEqual([]);
    expect(second.code).not.toBe(first.code);
    expect(callsIn(second, path)).toBeGreaterThan(0);
    expect(callsIn(second, path)).toBeLessThan(callsIn(first, path) / 5);
  });

  test.each([
    ['with a type error', 0, ['type-mismatch']],
    ['with a syntax error', 1, ['syntax']],
    ['that mends the error', 2, []],
    ['beside errors in other files', 4, ['missing-parameter-type', 'type-mismatch']],
    ['with a condition and a macro', 6, []],
  ])('most of the checking is not done again after an edit %s', (_, index, codes) => {
    const build = others[index];
    expect(build.diagnostics.map(({ code }) => code)).toEqual(codes);
    expect(callsIn(build, 'src/check/expression')).toBeGreaterThan(0);
    expect(callsIn(build, 'src/check/expression')).toBeLessThan(callsIn(first, 'src/check/expression') / 5);
  });
});

test('other settings forget what was kept', async () => {
  const rebuild = createCompiler();
  const sources = [
    { path: 'main.cj', text: 'public func twice(n: Int64): Int64 { n * 2 }\nmain() { println(twice(2)) }' },
  ];
  for (const settings of [
    {},
    { target: 'browser' },
    { output: 'library' },
    { output: 'library' },
    { minify: true },
    {},
  ])
    expect(await rebuild({ sources, ...settings })).toEqual(await compile({ sources, ...settings }));
});
