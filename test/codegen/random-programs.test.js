// Random programs must print the same with the optimiser as without it.
import { compileText, runCode, seeded } from '../support.js';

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

const STRUCTS = `
  var global: P = make(8)
  let world: World = World()
  struct V { V(var x: Int64, var y: Int64) {}
    mut func add(other: V) { x = (x + other.y) % 997; y = (y + other.x + 1) % 997 }
    func sum(other: V) { world.touch(); x + y + other.x } }
  struct P { var n = 0
    P(var a: V, var b: V, let c: V) {}
    mut func cross() { a.add(b); b.add(a); a.add(a); n++ }
    mut func absorb(other: P) { a.add(other.b); b.add(other.a) }
    func twin() { this }
    func first(): V { a } }
  func make(k: Int64) { P(V(k, 1), V(2, k), V(k, k)) }
  func same(p: P) { p }
  func bumped(p: P) { var q = p; q.cross(); q }
  func keep(p: P): Unit { world.kept = Some(p) }
  func weigh(p: P) { p.a.x + 3 * p.a.y + 5 * p.b.x + 7 * p.b.y + 11 * p.c.x + p.n }
  func weighLater(p: P) { world.touch(); weigh(p) }
  class World { var p = make(9); var kept: ?P = None
    let row = Array<P>(3, repeat: make(4))
    func touch(): Unit { p.a.x = (p.a.x + 1) % 997; for (i in 0..1) { var e = row[i]; e.cross(); row[i] = e } } }
  `;

function structFunction(random, name) {
  const pick = (items) => items[random(items.length)];
  let count = 0;
  function statements(vars, lets, depth) {
    const element = () => `world.row[${random(3)}]`;
    const place = () => pick([...vars, ...vars, 'world.p', 'global']);
    const value = () =>
      pick([
        place,
        place,
        element,
        () => pick(lets),
        () => `${pick(['same', 'bumped'])}(${value()})`,
        () => `${value()}.twin()`,
        () => `make(${random(9)})`,
        () => `P(${part()}, ${part()}, ${part()})`,
        () => `(if (k % 2 == 0) { ${value()} } else { ${value()} })`,
      ])();
    const part = () => `${random(2) ? place() : element()}.${pick(['a', 'b', 'c', 'first()'])}`;
    const declare = (keyword, names) => {
      const line = `${keyword} s${count} = ${value()}`;
      names.push(`s${count++}`);
      return line;
    };
    const forms = [
      () => declare('var', vars),
      () => declare('let', lets),
      () => `${place()} = ${value()}`,
      () => `${element()} = ${value()}`,
      () => `${place()}.${pick(['a', 'b'])} = ${part()}`,
      () => `${place()}.cross()`,
      () => `${place()}.absorb(${value()})`,
      () => `${place()}.a.add(${part()})`,
      () => `keep(${value()})`,
      () => `print(" \${${pick(['weigh', 'weighLater'])}(${value()})} \${${part()}.sum(${part()})}")`,
      () => pick(['world.row.reverse()', 'world.row.copyTo(world.row, 0, 1, 2)', `world.row.fill(${value()})`]),
      () => (depth > 0 ? `for (_ in 0..2) { ${statements([...vars], [...lets], depth - 1)} }` : '()'),
      () => (depth > 0 ? `for (e in world.row) { ${statements([...vars], [...lets, 'e'], 0)} }` : '()'),
    ];
    return Array.from({ length: 3 + random(6) }, () => pick(forms)()).join('\n');
  }
  return `func ${name}(k: Int64, given: P): P { var own = given\n${statements(['own'], ['given'], 2)}\n${pick(['own', 'given', 'world.p'])} }`;
}

test('structs', async () => {
  const random = seeded(7 + seed);
  const names = Array.from({ length: 80 }, (_, i) => `f${i}`);
  const report =
    'println(" ${weigh(result)} ${weigh(global)} ${weigh(world.p)} ${world.row.map(weigh)} ${world.kept.map(weigh)}")';
  const calls = names.map(
    (name, i) =>
      `result = ${name}(${i}, ${['global', 'world.p', 'result', 'world.row[0]'][i % 4]}); result.cross(); ${report}`,
  );
  await expectSameEitherWay(`${STRUCTS}\n${names.map((name) => structFunction(random, name)).join('\n')}
    main() { var result = make(1)\n${calls.join('\n')} }`);
});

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
