// Programs at the sizes that docs/limits.md promises, and past them. Work that is not linear would time these out.
import { compile } from '../../dist/index.js';
import { cjts, compileText, folderWith, runCode } from '../support.js';

const times = (count, item) => Array.from({ length: count }, (_, i) => item(i));
const chain = (count, item, operator) => times(count, () => item).join(` ${operator} `);
const nest = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);

const program = (expression) => `
func next(a: Int64) { a + 1 }
func same(a: Int64) { a }
func same(a: Int32) { a }
func same(a: String) { a }
func identity<T>(a: T) { a }
func second<T>(_: Bool, a: T) { a }
func run(f: () -> Int64) { f() }
func apply<T, R>(a: T, f: (T) -> R) { f(a) }
func either(a: Int64, f: (Int64) -> Int64) { f(a) }
func either(a: Int32, f: (Int32) -> Int32) { f(a) }
main(args: Array<String>) {
    let x = args.size + 1
    let nothing: ?Int64 = None
    println(${expression})
}`;

async function errorsOf(text) {
  const { diagnostics } = await compile({ sources: [{ path: 'main.cj', text }] });
  return diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
}

const branches = times(2000, (i) => `if (x * 1999 == ${i}) { ${i} }`).join(' else ');

test.each([
  ['5,000 additions', chain(5000, 'x', '+'), 5000],
  ['5,000 additions of literals', chain(5000, '1', '+'), 5000],
  ['5,000 pipes', `x |> ${chain(5000, 'next', '|>')}`, 5001],
  ['5,000 coalescings', `${chain(5000, 'nothing', '??')} ?? 7`, 7],
  ['2,000 else ifs', `${branches} else { -1 }`, 1999],
  ['100,000 items', `[${times(100_000, (i) => i)}][99999]`, 99999],
  ['2,000 comparisons in a list', `[${chain(2000, 'x < x', ',')}].size`, 2000],
  ['30 overloaded calls', nest(30, 'same(', '1', ')'), 1],
  ['30 generic calls', nest(30, 'identity(', '1', ')'), 1],
  ['30 generic calls with lambdas', nest(30, 'apply(1, { a => ', 'a', ' })'), 1],
])('%s', async (_, expression, value) => {
  expect(runCode(await compileText(program(expression)))).toMatchObject({ stdout: `${value}\n`, stderr: '' });
});

describe.each([
  ['calls', 'next(', ')', 201],
  ['parentheses', '(1 + ', ')', 201],
  ['lambdas', '{ => ', ' }()', 1],
  ['trailing lambdas after a line break', '0\n- run { ', ' }', 1],
  ['comparisons and type arguments', 'second<Int64>(x < x, ', ')', 1],
  ['interpolations', '"${', '}"', 1],
])('%s', (_, open, close, value) => {
  test('run at depth 200', async () => {
    expect(runCode(await compileText(program(nest(200, open, 'x', close)))).stdout).toBe(`${value}\n`);
  });

  test('with a mistake innermost get one error', async () => {
    expect(await errorsOf(program(nest(200, open, 'x * * x', close)))).toEqual(['syntax']);
  });

  test('are refused at depth 20,000', async () => {
    expect(await errorsOf(program(nest(20_000, open, 'x', close)))).toEqual(['nesting-too-deep']);
  });
});

test.each([
  ['prefix operators', program(`${'!'.repeat(20_000)}true`), 'nesting-too-deep'],
  ['types', `let a: ${nest(20_000, 'Array<', 'Int64', '>')} = []`, 'nesting-too-deep'],
  ['patterns', `let ${nest(20_000, '(_, ', '_', ')')} = 1`, 'nesting-too-deep'],
  ['functions', nest(20_000, 'func f() { ', '', '}'), 'nesting-too-deep'],
  ['operators', program(chain(10_002, 'x', '+')), 'chain-too-long'],
  ['calls', program(`x${'.f()'.repeat(5001)}`), 'chain-too-long'],
  ['branches', program(chain(10_001, 'if (true) {}', 'else')), 'chain-too-long'],
  ['overloads around lambdas', program(nest(30, 'either(1, { a => ', 'a', ' })')), 'too-many-overload-choices'],
  ['characters', ' '.repeat(8_000_001), 'file-too-large'],
])('too many %s are refused', async (_, text, code) => {
  expect(await errorsOf(text)).toEqual([code]);
});

test('annotations nested in the arguments of annotations are read once', async () => {
  expect(await errorsOf(program(nest(60, '@A[{ => ', 'x', ' }] { => 1 }')))).toContain('unknown-annotation');
});

test('only the first 50 syntax errors of a file are reported', async () => {
  expect(await errorsOf('let = 1\n'.repeat(1000))).toHaveLength(50);
});

test('the command takes a long chain too', () => {
  const cwd = folderWith({ 'long.cj': program(chain(5000, 'x', '+')) });
  expect(cjts(['run', 'long.cj'], { cwd })).toMatchObject({ stdout: '5000\n', status: 0 });
});
