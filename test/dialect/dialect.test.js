import { compile, fix } from '../../dist/index.js';
import { casesIn, compileText, errorsOf, runCode, splitSources } from '../support.js';

const diagnosticsOf = async (text, options) => (await compile({ sources: splitSources(text), ...options })).diagnostics;

// A `//=` comment gives a line of the output, and `//~` a form that its line uses.
describe.each(casesIn('dialect/programs'))('%s', (_, text) => {
  const printed = [...text.matchAll(/\/\/= (.*)/g)].map(([, line]) => `${line}\n`).join('');
  const sources = splitSources(text);

  test('runs', async () => {
    expect(runCode(await compileText(text))).toMatchObject({ stdout: printed, stderr: '' });
  });

  test('gets a warning for each form, which is an error with the same hint under strict', async () => {
    const marked = sources.flatMap(({ path, text }) =>
      text
        .split('\n')
        .flatMap((line, i) => [...line.matchAll(/\/\/~ (\S+)/g)].map(([, form]) => `${path}:${i + 1} dialect-${form}`)),
    );
    const warnings = (await diagnosticsOf(text)).filter(({ group }) => group === 'dialect');
    expect(warnings.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual(expect.arrayContaining(marked));
    const essence = ({ code, line, hint }) => ({ code, line, hint });
    expect((await errorsOf(text, { strict: true })).map(essence)).toEqual(warnings.map(essence));
  });

  test('is standard once fixed, prints the same, and keeps its comments', async () => {
    const { files } = await fix({ sources });
    const fixed = sources.map(({ path, text }) => ({
      path,
      text: files.find((file) => file.path === path)?.after ?? text,
    }));
    const { code } = await compile({ sources: fixed, strict: true });
    expect(runCode(code).stdout).toBe(printed);
    const comments = (all) => all.flatMap(({ text }) => text.match(/\/\/.*/g) ?? []).sort();
    expect(comments(fixed)).toEqual(comments(sources));
    expect((await fix({ sources: fixed })).files).toEqual([]);
  });
});

const freeNames = `enum Result { Ok | Err(Int64) }
struct usize { let utf8 = 8 }
func guard(self: Int64, throws!: Int64 = 1): Int64 { self + throws }
main() {
    let extension = guard(usize().utf8, throws: 2)
    if (let Err(n) <- Err(extension)) { println("\\\\(n) is \${n}") }
}`;

test.each([...casesIn('programs'), ['the words of the dialect as names', freeNames]])(
  'the dialect changes nothing in %s',
  async (_, text) => {
    expect(await compileText(text)).toBe(await compileText(text, { strict: true }));
    expect((await diagnosticsOf(text)).filter(({ group }) => group === 'dialect')).toEqual([]);
    expect((await fix({ sources: splitSources(text) })).files).toEqual([]);
  },
);

test.each([
  ['func f(n: Int64) {\n    guard n > 0 else { println(n) }\n}\nf(1)', 'guard-must-leave', 2],
  ['func f(n: Int64) {\n    guard n > 0 else {}\n}\nf(1)', 'guard-must-leave', 2],
  ['enum E { A }\nlet e: E = .B\nprintln(1)', 'unknown-leading-dot', 2],
  ['func f(n: Int64) {}\nf(m: 1)', 'unknown-label', 2],
  ['struct P { var x: Int64 }\nlet p = P(x: 1)\np.x = 2', 'immutable', 3],
  ['enum E { A(Int64) | B }\nmatch E.B {\n    case .A(n) if n > 0 => println(n)\n}', 'non-exhaustive', 2],
  ['enum E { A(Int64) }\nprintln(0)\nlet n = match E.A(1) { case .A(n) if n > 0 => n }', 'non-exhaustive', 3],
  ['let ok = true\nprintln(ok ? 1 : 2)\nprintln(ok ? 1 + "a" : 2)', 'no-operator', 3],
])('a mistake is reported where it was written: %j', async (text, code, line) => {
  expect(await errorsOf(text)).toMatchObject([{ code, line, sourceLine: text.split('\n')[line - 1] }]);
});

test.each([
  ['let slot: ?Int64 = 1\n    while (let Some(n) <- slot) { println(n) }', true],
  ['while (let n <- 1) { println(n) }', true],
  ['var slot: ?Int64 = 1\n    while (let Some(_) <- slot) { slot = None }', false],
  ['let slot: ?Int64 = 1\n    while (let Some(_) <- slot) { break }', false],
  ['let slot: ?Int64 = 1\n    var i = 0\n    while (let Some(n) <- slot && i < n) { i++ }', false],
])('a while-let that cannot end gets a warning: %j', async (body, isEndless) => {
  const codes = (await diagnosticsOf(`main() {\n    ${body}\n}`)).map(({ code }) => code);
  expect(codes.includes('endless-loop')).toBe(isEndless);
});

test('a declaration marked @TestOnly is missing from an executable', async () => {
  const text = '@TestOnly\nstruct Probe {}\nmain() {\n    Probe()\n    0\n}';
  expect(await errorsOf(text)).toMatchObject([{ code: 'unknown-name', line: 4 }]);
  expect(await errorsOf(text, { output: 'test', checkOnly: true })).toEqual([]);
});
