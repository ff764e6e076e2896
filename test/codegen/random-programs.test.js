// Random programs must print what a model of them does, or the same with the optimiser as without it.
import { compileText, runCode, seeded } from '../support.js';
import { FORCED_CHOICES } from './forced-choices.js';
import { PRELUDE, randomWorld } from './struct-programs.js';

const seed = Number(process.env.SEED ?? 0);

async function expectSameEitherWay(text) {
  const [plain, optimized] = await Promise.all([false, true].map((optimize) => compileText(text, { optimize })));
  expect(optimized).not.toBe(plain);
  const expected = runCode(plain);
  expect(expected).toMatchObject({ stderr: '', status: 0 });
  const { stdout, stderr } = runCode(optimized);
  expect(stderr).toBe('');
  expect(stdout.split('\n')).toEqual(expected.stdout.split('\n'));
}

test.each(Object.entries({ 'by default': {}, ...FORCED_CHOICES }))(
  'structs behave as in a model, %s',
  async (_, options) => {
    const random = seeded(7 + seed);
    const worlds = Array.from({ length: options.forced ? 15 : 50 }, (_, i) => randomWorld(random, `_${i}`));
    const [code, calls, lines] = ['code', 'call', 'line'].map((part) => worlds.map((world) => world[part]));
    const { stdout, stderr } = runCode(
      await compileText(`${PRELUDE}\n${code.join('\n')}\nmain() {\n${calls.join('\n')} }`, options),
    );
    expect(stderr).toBe('');
    expect(stdout.split('\n')).toEqual([...lines, '']);
  },
);

const EDGES = [
  0,
  1,
  2,
  3,
  7,
  255,
  65536,
  2n ** 31n - 1n,
  2n ** 32n,
  2n ** 50n,
  2n ** 51n,
  2n ** 53n - 2n,
  2n ** 62n,
  2n ** 63n - 1n,
];

/** Each has a type of its own for what it stores, or all would soon be known to hold anything. */
function loopFunction(random, name) {
  const pick = (items) => items[random(items.length)];
  const constant = () => `(${pick(['', '', '-'])}${pick(random(3) ? EDGES.slice(0, 7) : EDGES)})`;
  function value(names, depth) {
    if (depth === 0) return pick(names);
    const left = value(names, random(depth));
    return pick([
      () => `(${left} ${pick(['+', '-', '*', '&', '|', '^'])} ${random(2) ? constant() : value(names, depth - 1)})`,
      () => `(${left} ${pick(['/', '%'])} ${pick([3, 1000003, 2 ** 40, -7, `(${pick(names)} | 1)`])})`,
      () => `(${left} ${pick(['<<', '>>'])} ${pick([1, 5, 31, 52])})`,
      () => `(${left} ${pick(['+', '-'])} 1)`,
      () => `(-${left})`,
      () => `items[${pick([left, `${left} % items.size`, `${left} & 3`])}]`,
      () => `pass(${left})`,
    ])();
  }
  function statements(names, depth) {
    const target = () => pick(['a', 'b', 'box.field']);
    const test = () =>
      `${pick(names)} ${pick(['<', '<=', '>', '>=', '==', '!='])} ${pick([constant(), pick(names), 'items.size'])}`;
    const inner = (more = []) => statements([...names, ...more], depth - 1);
    const simple = [
      () => `${target()} = ${value(names, 3)}`,
      () => `${target()}${pick(['++', '--'])}`,
      () => `print(" \${${value(names, 2)}}")`,
      () => `items[${pick(names)} & 3] = ${pick(names)} % 5`,
    ];
    const [i, n] = [`i${depth}`, `n${depth}`];
    const nested = [
      () => `if (${test()} ${pick(['&&', '||'])} !(${test()})) { ${inner()} } else { ${inner()} }`,
      () =>
        `for (${i} in ${pick(['0..items.size', '0..=items.size', 'items.size - 1..=0 : -1', '0..9 : (a & 3) - 1'])}) { ${inner([i])} }`,
      () =>
        `if (true) { var ${n} = 0; while (${n} < 4 && ${test()}) { ${n}++; if (${test()}) { ${pick(['break', 'continue'])} }; ${inner([n])} } }`,
      () => `try { ${inner()} } catch (e: Exception) { print(" \${e}") } finally { ${simple[1]()} }`,
    ];
    return Array.from({ length: 1 + random(3) }, () => pick(depth > 0 && random(2) ? nested : simple)()).join('\n');
  }
  return `class Box${name} { var field = ${constant()} }
    func pass${name}(n: Int64) { n }
    @Overflow${pick(['Throwing', 'Wrapping', 'Saturating'])}
    func ${name}(start: Int64) {
      let box = Box${name}(); let items = [3, 0, 2, 1]; var a = start; var b = pass${name}(${constant()})
      for (_ in 0..3) { try { ${statements(['a', 'b', 'box.field'], 3).replaceAll('pass(', `pass${name}(`)} } catch (e: Exception) { print(" \${e}") } }
      println(" \${a} \${b} \${box.field}") }
    let _ = ${name}(${constant()})`;
}

test('integers in loops and branches', async () => {
  const random = seeded(11 + seed);
  await expectSameEitherWay(
    `${Array.from({ length: 120 }, (_, i) => loopFunction(random, `f${i}`)).join('\n')}\nmain() {}`,
  );
});
