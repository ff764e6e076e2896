// Random integer expressions at the edges of every type and in every overflow mode, against a model in bigints.
import { compileText, runCode, seeded } from '../support.js';

const types = [8, 16, 32, 64].flatMap((bits) => [
  { name: `Int${bits}`, bits, min: -(2n ** BigInt(bits - 1)), max: 2n ** BigInt(bits - 1) - 1n },
  { name: `UInt${bits}`, bits, min: 0n, max: 2n ** BigInt(bits) - 1n },
]);

class Thrown extends Error {}

const wrap = ({ bits, min }, value) => (min < 0n ? BigInt.asIntN(bits, value) : BigInt.asUintN(bits, value));

function fit(type, mode, value) {
  if (value >= type.min && value <= type.max) return value;
  if (mode === 'Throwing') throw new Thrown();
  return mode === 'Wrapping' ? wrap(type, value) : value < type.min ? type.min : type.max;
}

function divisor(value) {
  if (value === 0n) throw new Thrown();
  return value;
}

const operators = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / divisor(b),
  '%': (a, b) => a % divisor(b),
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
};

const comparisons = { '<': (a, b) => a < b, '>=': (a, b) => a >= b, '==': (a, b) => a === b, '!=': (a, b) => a !== b };

function generator(random, type, mode) {
  const pick = (items) => items[random(items.length)];
  function edge() {
    const magnitude = pick([
      0n,
      1n,
      7n,
      1_000_000_007n,
      2n ** 31n,
      2n ** 32n,
      2n ** 53n,
      type.max,
      BigInt(random(2 ** 30)) ** 2n,
      BigInt(random(2 ** 30)),
    ]);
    return wrap(type, magnitude * pick([1n, 1n, -1n]) + BigInt(random(3) - 1));
  }
  // Every operation has a variable in it, or the compiler would report its overflow.
  function expression(depth) {
    if (depth === 0) {
      const name = pick(['a', 'b', 'c']);
      return { text: name, run: (values) => values[name] };
    }
    const left = expression(random(depth));
    const form = random(15);
    if (form === 0) return { text: `(!${left.text})`, run: (v) => wrap(type, ~left.run(v)) };
    if (form === 1) return { text: `(-${left.text})`, run: (v) => fit(type, mode, -left.run(v)) };
    if (form === 2) {
      const via = pick(types);
      return {
        text: `${type.name}(${via.name}(${left.text}))`,
        run: (v) => fit(type, mode, fit(via, mode, left.run(v))),
      };
    }
    if (form === 5) {
      const isLeft = random(2) === 0;
      const count = (v) => v.b & BigInt(type.bits - 1);
      return {
        text: `(${left.text} ${isLeft ? '<<' : '>>'} (b & ${type.bits - 1}))`,
        run: (v) => (isLeft ? wrap(type, left.run(v) << count(v)) : left.run(v) >> count(v)),
      };
    }
    if (form === 6) {
      const [operator, holds] = pick(Object.entries(comparisons));
      const right = expression(depth - 1);
      return {
        text: `(if (${left.text} ${operator} ${right.text}) { b } else { c })`,
        run: (v) => (holds(left.run(v), right.run(v)) ? v.b : v.c),
      };
    }
    if (form < 5) {
      const count = BigInt(random(type.bits));
      const shift = form === 3 ? (x) => wrap(type, x << count) : (x) => x >> count;
      return { text: `(${left.text} ${form === 3 ? '<<' : '>>'} ${count})`, run: (v) => shift(left.run(v)) };
    }
    const constant = edge() || 1n;
    const right = random(3) === 0 ? { text: `(${constant})`, run: () => constant } : expression(depth - 1);
    const operator = pick(Object.keys(operators));
    return {
      text: `(${left.text} ${operator} ${right.text})`,
      run: (v) => fit(type, mode, operators[operator](left.run(v), right.run(v))),
    };
  }
  function remainder() {
    const step = (operator, x, y) => fit(type, mode, operators[operator](x, y));
    return { text: '((a * b + a) % c)', run: ({ a, b, c }) => step('%', step('+', step('*', a, b), a), c) };
  }
  return { edge, expression, remainder };
}

function outcome(compute) {
  try {
    return String(compute());
  } catch (error) {
    if (error instanceof Thrown) return 'thrown';
    throw error;
  }
}

test.each(['Throwing', 'Wrapping', 'Saturating'])('@Overflow%s agrees with bigints', async (mode) => {
  const random = seeded(mode.length + mode.charCodeAt(0) + Number(process.env.SEED ?? 0));
  const functions = [];
  const calls = [];
  const expected = [];
  for (const type of types) {
    const { edge, expression, remainder } = generator(random, type, mode);
    const T = type.name;
    const inputs = Array.from({ length: 24 }, () => ({ a: edge(), b: edge(), c: edge() }));
    functions.push(
      `let inputs${T}: Array<(${T}, ${T}, ${T})> = [${inputs.map(({ a, b, c }) => `(${a}, ${b}, ${c})`)}]`,
    );
    functions.push(`class Box${T} { Box${T}(var a: ${T}) {} }\nvar global${T}: ${T} = 1`);
    for (let i = 0; i < (type.bits === 64 ? 90 : 20); i++) {
      const [first, second] = [i === 0 ? remainder() : expression(3), expression(2)];
      const name = `f${functions.length}`;
      // Half run in a loop, where checks are inline. Wherever the variable is, it may be kept in halves.
      const [declaration, place] = [
        ['var a = start', 'a'],
        [`let box = Box${T}(start)`, 'box.a'],
        [`global${T} = start`, `global${T}`],
        ['let items = [b, start]', 'items[1]'],
      ][(i >> 1) % 4];
      const steps = `a = ${first.text}\n a = ${second.text}`.replace(/\ba\b/g, place);
      const body = i % 2 === 0 ? `for (_ in 0..1) { ${steps} }` : steps;
      functions.push(
        `@Overflow${mode}\nfunc ${name}(start: ${T}, b: ${T}, c: ${T}): ${T} { ${declaration}\n ${body}\n ${place} }`,
      );
      calls.push(`show(inputs${T}, ${name})`);
      expected.push(...inputs.map((v) => `${outcome(() => second.run({ ...v, a: first.run(v) }))}`));
    }
  }
  const { stdout, stderr } = runCode(
    await compileText(`
      ${functions.join('\n')}
      func show<T>(inputs: Array<(T, T, T)>, f: (T, T, T) -> T): Unit where T <: ToString {
          for ((a, b, c) in inputs) {
              try { println(f(a, b, c)) } catch (_: ArithmeticException) { println("thrown") }
          }
      }
      main() { ${calls.join('\n')} }`),
  );
  expect(stderr).toBe('');
  expect(stdout.trimEnd().split('\n')).toEqual(expected);
});

test('64-bit code stays right once the optimiser has compiled it', async () => {
  const rounds = 300_000;
  let [state, hash] = [0x9e3779b97f4a7c15n, 0xcbf29ce484222325n];
  for (let i = 0; i < rounds; i++) {
    state = BigInt.asUintN(64, state ^ (state << 13n));
    state ^= state >> 7n;
    hash = BigInt.asUintN(64, (hash ^ (state >> BigInt(i & 63))) * 0x100000001b3n + state - state / 3n);
  }
  const code = await compileText(`
    @OverflowWrapping
    main() {
        let cell = Array<UInt64>(1, repeat: 0x9e3779b97f4a7c15)
        var hash: UInt64 = 0xcbf29ce484222325
        for (i in 0..${rounds}) {
            var state = cell[0]
            state ^= state << 13
            state ^= state >> 7
            cell[0] = state
            hash = (hash ^ (state >> (i & 63))) * 0x100000001b3 + state - state / 3
        }
        println(hash)
    }`);
  expect(runCode(code).stdout).toBe(`${hash}\n`);
});
