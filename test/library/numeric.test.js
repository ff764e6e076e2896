import { compileText, runCode, seeded } from '../support.js';

/** What a program prints for each of the items, which its body knows as the string `item`. */
async function printedFor(items, body) {
  const text = `import std.math.*
import std.math.numeric.*
import std.convert.*
main() {
    for (item in "${items.join(' ')}".split(" ")) {\n${body}\n}
}`;
  const { stdout, stderr } = runCode(await compileText(text));
  expect(stderr).toBe('');
  return stdout.trimEnd().split('\n');
}

const random = seeded(11);
const digits = (count) => BigInt(Array.from({ length: count }, () => random(10)).join(''));

test('the precision is the number of digits, also next to a power of ten', async () => {
  const powers = [0, 1, 2, 15, 16, 17, 22, 23, 34, 307, 308, 309, 1199, 1200, 3000].map((n) => 10n ** BigInt(n));
  const values = [...powers.flatMap((n) => [n - 1n, n, n + 1n, -n]), ...powers.map(() => digits(1 + random(400)))];
  const printed = await printedFor(values, 'println(Decimal(BigInt.parse(item)).precision)');
  expect(printed).toEqual(values.map((value) => `${`${value}`.replace('-', '').length}`));
});

test('trailing zeros are removed, however many', async () => {
  const zeros = Array.from({ length: 40 }, (_, count) => count);
  const printed = await printedFor(
    zeros.map((count) => `-1024${'0'.repeat(count)}e-20`),
    'let d = Decimal.parse(item)\nprintln("${d.removeTrailingZeros().value} ${d.removeTrailingZeros().scale} ${d.isInteger()}")',
  );
  expect(printed).toEqual(zeros.map((count) => `-1024 ${20 - count} ${count >= 20}`));
});

test('a float becomes the decimal of exactly its value, and comes back', async () => {
  const anyBits = Array.from({ length: 100 }, () => digits(25) % 0x7ff0000000000000n);
  const special = [0, 0.5, -0.1, 3, -2.75, 1 + 2 ** -20, 1e300, 2 ** -1022, 2 ** -1030, -5e-324, Number.MAX_VALUE];
  const floats = [...special, ...new Float64Array(BigUint64Array.from(anyBits).buffer)];
  const printed = await printedFor(
    [...new BigUint64Array(Float64Array.from(floats).buffer)],
    'let f = Float64.fromBits(UInt64.parse(item))\nlet d = Decimal(f)\nprintln("${d.value} ${d.scale} ${d.toFloat64() == f}")',
  );
  const exact = (value, scale) =>
    Number.isInteger(value) ? `${BigInt(value) * 5n ** BigInt(scale)} ${scale} true` : exact(value * 2, scale + 1);
  expect(printed).toEqual(floats.map((value) => exact(value, 0)));
});

test('a quotient is exact if it ends, and otherwise has 34 digits', async () => {
  const quotients = {
    '1/8': '0.125',
    '6.00/2': '3.00',
    '100/0.5': '200',
    '1/3': `0.${'3'.repeat(34)}`,
    '-2/3': `-0.${'6'.repeat(33)}7`,
    '0/7': '0',
  };
  const body = 'let parts = item.split("/")\nprintln(Decimal.parse(parts[0]) / Decimal.parse(parts[1]))';
  expect(await printedFor(Object.keys(quotients), body)).toEqual(Object.values(quotients));
});

test('each rounding mode treats ties and signs in its own way', async () => {
  const body = `let modes: Array<RoundingMode> = [Up, Down, Ceiling, Floor, HalfUp, HalfEven]
println(modes.map({ mode => round(Decimal.parse(item), roundingMode: mode) }))`;
  expect(await printedFor(['2.5', '-2.5', '3.5', '0.01'], body)).toEqual([
    '[3, 2, 3, 2, 3, 2]',
    '[-3, -2, -2, -3, -3, -2]',
    '[4, 3, 4, 3, 4, 4]',
    '[1, 0, 1, 0, 0, 0]',
  ]);
});

test("BigInt's arithmetic and its nearest float agree with the engine's", async () => {
  const signed = () => (digits(1 + random(60)) + 1n) * (random(2) ? 1n : -1n);
  const pairs = Array.from({ length: 60 }, () => [signed(), signed()]);
  const body = `let (a, b) = (BigInt.parse(item.split(",")[0]), BigInt.parse(item.split(",")[1]))
let (quotient, remainder) = a.divAndMod(b)
println([a + b, a * b, quotient, remainder, a ^ b, a >> 7, BigInt(a.toBytes()), BigInt(a.toFloat64())])`;
  expect(await printedFor(pairs, body)).toEqual(
    pairs.map(([a, b]) => `[${[a + b, a * b, a / b, a % b, a ^ b, a >> 7n, a, BigInt(Number(`${a}`))].join(', ')}]`),
  );
});
