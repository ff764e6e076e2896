import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';
import { cjts, folderWith, node, printed, root, typeErrors } from '../support.js';

const source = fs.readFileSync(path.join(root, 'test/interop/fixtures/shop.cj'), 'utf8');

async function library(...flags) {
  const cwd = folderWith({ 'shop.cj': source });
  const { stderr } = cjts(['compile', '--lib', 'shop.cj', '--diagnostic-format', 'json', ...flags], { cwd });
  return { cwd, warnings: JSON.parse(stderr), shop: await import(pathToFileURL(path.join(cwd, 'lib.mjs'))) };
}

const { cwd, warnings, shop } = await library();

function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('it did not throw');
}

test('strings, numbers and constants are ordinary ones', () => {
  expect([shop.VERSION, shop.GREETING]).toEqual([3, '你好 🌍']);
  expect(shop.byteCount('é好🌍')).toBe(9);
  expect(shop.narrow(255, '🌍', 0.1)).toEqual([255, '🌍', Math.fround(0.1)]);
  expect(shop.double(-0)).toBe(0);
  expect(shop.delete(4)).toBe(4);
  expect(shop.hidden).toBeUndefined();
});

test('arrays are copied, bytes are shared, and None is undefined', () => {
  expect(shop.flip([true, false])).toEqual([false, true]);
  expect(shop.tail(['一', '二', '三'])).toEqual(['二', '三']);
  const bytes = Buffer.from([1, 2, 3]);
  expect(shop.stamp(bytes)).toEqual(new Uint8Array([2, 3]));
  expect(bytes[0]).toBe(9);
  expect([shop.initial('好的'), shop.initial(undefined), shop.initial(null)]).toEqual(['好', undefined, undefined]);
});

test('named parameters are options, and overloads go by their arguments', () => {
  expect([shop.shout('ab'), shop.shout('ab', { times: 1 }), shop.shout('ab', { mark: '！' })]).toEqual([
    'ababa',
    'aba',
    'abab！',
  ]);
  expect([shop.describe(1), shop.describe(1.5), shop.describe('a', 'b')]).toEqual(['integer', 'float', 'pair']);
  expect([1, 2].map(shop.double)).toEqual([2, 4]);
});

test.each([
  [() => shop.double('1'), TypeError, `parameter 'n' of double must be a number, not "1"`],
  [() => shop.double(), TypeError, "parameter 'n'"],
  [() => shop.double(1.5), RangeError, "parameter 'n'"],
  [() => shop.double(2 ** 53), RangeError, "parameter 'n'"],
  [() => shop.double(2 ** 52), RangeError, 'the result of double is 9007199254740992'],
  [() => shop.narrow(256, 'a', 1), RangeError, "parameter 'small'"],
  [() => shop.narrow(1, 'ab', 1), RangeError, "parameter 'letter'"],
  [() => shop.tail(['a', 1]), TypeError, "an element of parameter 'words'"],
  [() => shop.stamp([1]), TypeError, 'a Uint8Array'],
  [() => shop.shout('a', { time: 1 }), TypeError, "no option 'time'"],
  [() => shop.describe(true), TypeError, 'no overload of describe'],
  [() => shop.push({ tag: 'Full' }, 'a'), TypeError, `"Empty" or "Item"`],
  [() => shop.shelve({ name: 'fake' }), TypeError, 'an instance of Product'],
  [() => shop.twice(() => 1)('a'), TypeError, "the result of parameter 'step'"],
  [() => (new shop.Gift().name = 'x'), TypeError, 'cannot be assigned'],
])('%s is refused', (action, kind, words) => {
  expect(errorOf(action)).toBeInstanceOf(kind);
  expect(errorOf(action).message).toContain(words);
});

test('an enum is a union on its tag', () => {
  const basket = shop.push(shop.Basket.Item('茶', shop.Basket.Empty), 'milk');
  expect(basket).toEqual({ tag: 'Item', _0: 'milk', _1: { tag: 'Item', _0: '茶', _1: { tag: 'Empty' } } });
  expect(shop.Basket.count(basket)).toBe(2);
  expect([shop.halve(4), shop.halve(3)]).toEqual([shop.Outcome.Done(2), { tag: 'Failed', _0: 'odd' }]);
});

test('a class keeps its identity and its subclass', () => {
  const made = shop.Product.made;
  const tea = new shop.Product('茶');
  tea.code = 11;
  shop.shelve(tea);
  expect(shop.lastShelved()).toBe(tea);
  expect([tea.name, tea.price(), tea.secret, shop.Product.made - made]).toEqual(['茶', 11, undefined, 1]);
  expect(shop.makeGift()).toBeInstanceOf(shop.Gift);
  expect(shop.makeGift()).toBeInstanceOf(shop.Product);
  expect(shop.makeGift().isFree()).toBe(true);
  expect(shop.total([tea, new shop.Coin(100), shop.voucher()])).toBe(106);
  expect(JSON.stringify(tea)).toBe('{"deposit":{"value":1},"name":"茶"}');
  expect(inspect(tea)).toBe("Product { deposit: Coin { value: 1 }, name: '茶' }");
});

test('a struct is copied', () => {
  const [tea, coin] = [new shop.Product('tea'), new shop.Coin(5)];
  tea.deposit = coin;
  coin.grow();
  tea.deposit.grow();
  expect([coin.value, tea.deposit.value, coin.plus({ value: 10 }).value]).toEqual([6, 5, 16]);
});

test('functions cross both ways', () => {
  const step = (text) => `${text}好`;
  expect(shop.twice(step)('很')).toBe('很好好');
  expect(shop.same(step)).toBe(step);
});

test('exceptions are errors, and stay themselves however often they cross', () => {
  const shortage = errorOf(() => shop.order(2));
  expect(shortage).toBeInstanceOf(shop.OutOfStock);
  expect(shortage).toBeInstanceOf(Error);
  expect(shortage).toMatchObject({ name: 'OutOfStock', message: '缺 2', missing: 2 });
  expect(String(errorOf(() => shop.order(-1)))).toBe('IllegalArgumentException: negative');
  expect(errorOf(() => shop.initial('')).name).toBe('IndexOutOfBoundsException');
  expect(shop.attempt(() => shop.order(3))).toBe('short of 3');
  const raise = (thrown) => () => {
    throw thrown;
  };
  const original = new RangeError('坏');
  expect(shop.attempt(raise(new shop.OutOfStock(4)))).toBe('short of 4');
  expect(shop.attempt(raise(original))).toBe('RangeError: 坏');
  expect(errorOf(() => shop.relay(raise(original)))).toBe(original);
});

test('what cannot cross is explained', () => {
  const reasons = [
    "'HUGE'.*exactly",
    "'changing'.*change",
    "'identity'.*generic",
    "'names'.*ArrayList<String>",
    "'maybeMaybe'.*undefined",
  ];
  expect(warnings).toMatchObject(
    reasons.map((reason) => ({ code: 'not-exported', message: expect.stringMatching(reason) })),
  );
});

test('--int64 bigint makes 64-bit integers bigints', async () => {
  const { shop } = await library('--int64', 'bigint', '--minify');
  expect([shop.HUGE, shop.double(2n ** 61n), shop.double(2n), shop.narrow(1, 'a', 1)[0]]).toEqual([
    2n ** 53n + 1n,
    2n ** 62n,
    4n,
    1,
  ]);
  expect(errorOf(() => shop.double(2))).toBeInstanceOf(TypeError);
  expect(errorOf(() => shop.double(2n ** 63n))).toBeInstanceOf(RangeError);
  expect(String(errorOf(() => shop.double(2n ** 62n)))).toBe('OverflowException: integer overflow in mul');
});

test('the declarations pass tsc --strict, and catch mistakes', () => {
  const use = `import { Coin, Gift, halve, shelve, shout, total, type Priced } from './lib.mjs';
const items: Priced[] = [new Gift(), new Coin(1)];
const outcome = halve(total(items));
export const text: string = outcome.tag === 'Failed' ? shout(outcome._0, { times: 3 }) : outcome._0.toFixed();
// @ts-expect-error
shout(1);
// @ts-expect-error
shelve({ ...new Gift() });
`;
  fs.writeFileSync(path.join(cwd, 'use.mts'), use);
  expect(typeErrors(cwd, '--module', 'nodenext', 'use.mts')).toBe('');
});

test.each([
  [['-o', 'out.cjs'], "console.log(require('./out.cjs').double(4))"],
  [['--format', 'cjs'], "import('./lib.cjs').then(({ double }) => console.log(double(4)))"],
  [['--format', 'iife'], "vm.runInThisContext(fs.readFileSync('lib.js', 'utf8')); console.log(shop.double(4))"],
])('the format of %j loads', (flags, script) => {
  cjts(['compile', '--lib', 'shop.cj', ...flags], { cwd });
  expect(node(cwd, '-e', script).stdout).toBe('8\n');
});

test('--watch survives an error, and sees a new file', async () => {
  const cwd = folderWith({ 'src/a.cj': 'main() { println(1) }' });
  const child = spawn(process.execPath, [path.join(root, 'dist/cli.js'), 'compile', 'src', '--watch'], { cwd });
  try {
    await printed(child, /wrote/);
    fs.writeFileSync(path.join(cwd, 'src/a.cj'), 'main() { println(two()) }');
    await printed(child, /not written/);
    fs.writeFileSync(path.join(cwd, 'src/b.cj'), 'func two() { 2 }');
    await printed(child, /wrote/);
    expect(node(cwd, 'main.mjs').stdout).toBe('2\n');
  } finally {
    child.kill();
  }
});
