import { compileText, runCode } from '../support.js';

const printedBy = async (body) => {
  const { stdout, stderr } = runCode(await compileText(`import std.random.*\nmain() {\n${body}\n}`));
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
};

/** MT19937-64 from its definition, on whole words. */
function* twister(seed) {
  const words = [seed];
  for (let i = 1; i < 312; i++)
    words[i] = BigInt.asUintN(64, 6364136223846793005n * (words[i - 1] ^ (words[i - 1] >> 62n)) + BigInt(i));
  for (let k = 0; ; k++) {
    const joined = (words[k] & 0xffffffff80000000n) | (words[k + 1] & 0x7fffffffn);
    let word = words[k + 156] ^ (joined >> 1n) ^ (joined & 1n ? 0xb5026f5aa96619e9n : 0n);
    words.push(word);
    word ^= (word >> 29n) & 0x5555555555555555n;
    word ^= (word << 17n) & 0x71d67fffeda60000n;
    word ^= (word << 37n) & 0xfff7eee000000000n;
    yield word ^ (word >> 43n);
  }
}

function model(seed) {
  const outputs = twister(seed);
  const bits = (count) => BigInt.asUintN(count, outputs.next().value);
  const whole = (count, isSigned) => (isSigned ? BigInt.asIntN(count, bits(count)) : bits(count));
  function below(count, isSigned, upper) {
    const end = (2n ** BigInt(count - Number(isSigned)) / upper) * upper;
    for (;;) {
      const value = whole(count, isSigned);
      if (value >= 0n && value < end) return value % upper;
    }
  }
  return { bits, whole, below, fraction: (count) => Number(bits(count)) / 2 ** count };
}

test('the 10,000th output for the seed 5489 is the one that the C++ standard requires of mt19937_64', async () => {
  const body = 'let r = Random(5489)\nfor (_ in 1..10000) { r.nextUInt64() }\nprintln(r.nextUInt64())';
  expect(await printedBy(body)).toEqual(['9981545732273789042']);
});

test('every kind of draw agrees with the model', async () => {
  const draws = [
    ['r.nextBool()', (m) => m.bits(1) === 1n],
    ['UInt64(Float64(r.nextFloat16()) * 2048.0)', (m) => m.bits(11)],
    ['UInt64(Float64(r.nextFloat32()) * 16777216.0)', (m) => m.bits(24)],
    ['UInt64(r.nextFloat64() * 9007199254740992.0)', (m) => m.bits(53)],
    ['r.nextBytes(2)', (m) => `[${m.bits(8)}, ${m.bits(8)}]`],
    ...[1, 31, 32, 33, 53, 54, 63, 64].map((count) => [`r.nextBits(${count})`, (m) => m.bits(count)]),
  ];
  for (const count of [8, 16, 32, 64]) {
    for (const isSigned of [true, false]) {
      const method = `r.next${isSigned ? '' : 'U'}Int${count}`;
      const end = 2n ** BigInt(count - Number(isSigned));
      const uppers = [1n, 6n, 64n, 10n ** 9n, 2n ** 40n + 1n, 2n ** 53n - 1n, end / 2n, end / 2n + 1n, end - 1n];
      draws.push([`${method}()`, (m) => m.whole(count, isSigned)]);
      for (const upper of uppers.filter((each) => each < end))
        draws.push([`${method}(${upper})`, (m) => m.below(count, isSigned, upper)]);
    }
  }
  const seeds = [0n, 42n, 2n ** 32n + 7n, 2n ** 53n + 1n, 2n ** 64n - 1n];
  const rounds = 20;
  const printed = await printedBy(`let seeds: Array<UInt64> = [${seeds}]
for (seed in seeds) {
    let r = Random(seed)
    for (_ in 0..${rounds}) {\n${draws.map(([call]) => `println(${call})`).join('\n')}\n}
}`);
  const expected = seeds
    .map(model)
    .flatMap((m) => Array.from({ length: rounds }, () => draws.map(([, draw]) => String(draw(m)))).flat());
  expect(printed).toEqual(expected);
});

test("a Gaussian is the sine's value and then the cosine's, whatever is drawn between them", async () => {
  const printed = await printedBy(`let r = Random(7)
for (_ in 0..3) {
    println(r.nextGaussianFloat64())
    println(r.nextUInt8())
    println(r.nextGaussianFloat64(mean: 10.0, sigma: 2.0))
}`);
  const m = model(7n);
  const expected = [0, 1, 2].flatMap(() => {
    const [radius, angle] = [Math.sqrt(-2 * Math.log(1 - m.fraction(53))), 2 * Math.PI * m.fraction(53)];
    return [(radius * Math.sin(angle)).toFixed(6), `${m.bits(8)}`, (10 + 2 * radius * Math.cos(angle)).toFixed(6)];
  });
  expect(printed).toEqual(expected);
});

test('a bound or a count that is out of range is refused', async () => {
  const calls = ['nextInt8(0)', 'nextInt64(-1)', 'nextUInt32(0)', 'nextBits(0)', 'nextBits(65)', 'nextBytes(0)'];
  const tries = calls.map((call) => `try { Random().${call} } catch (_: IllegalArgumentException) { println("no") }`);
  expect(await printedBy(`${tries.join('\n')}\n()`)).toEqual(calls.map(() => 'no'));
});
