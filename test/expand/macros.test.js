import fs from 'node:fs';
import path from 'node:path';
import { compile, renderDiagnostic } from '../../dist/index.js';
import { program, sandbox } from '../projects/support.js';
import { cjts, compileText, errorsOf, folderWith, node, projectWith, runCode, splitSources } from '../support.js';

const macros = `macro package m
import std.ast.*
import std.env.exit
public import std.deriving.*
public macro Same(input: Tokens) { input }
public macro Mistyped(input: Tokens) { quote(let wrong: Int64 = "text"; $input) }
public macro Shown(input: Tokens) { quote(@Derive[ToString] $input) }
public macro Throws(_: Tokens) { throw IllegalStateException("no") }
public macro Exits(_: Tokens) { exit(3) }
public macro Loops(input: Tokens) { while (input.size > 0) {}; input }
func deeper(n: Int64): Int64 { deeper(n + 1) + 1 }
public macro Overflows(_: Tokens) { quote($(deeper(0))) }
public macro Recurs(input: Tokens) { quote(@Recurs($input)) }
public macro Hides(_: Tokens) { cangjieLex(#""\${@Hides()}""#) }
public macro Warns(input: Tokens) { diagReport(WARNING, input[1..], "careful", "a hint"); input }
`;
const using = (text) => `import m.*\n${text}\n// file: m.cj\n${macros}`;
const outputOf = async (text, options) => runCode(await compileText(using(text), options)).stdout;

test.each([
  ['Throws', 'macro-failed', "the macro '@Throws' threw IllegalStateException: no"],
  ['Exits', 'macro-failed', "the macro '@Exits' called exit(3)"],
  ['Overflows', 'macro-failed', expect.stringMatching(/^the macro '@Overflows' threw StackOverflowError/)],
  ['Loops', 'macro-timeout', "the macro '@Loops' did not finish in 0.2 s"],
  ['Recurs', 'endless-expansion', "'@Recurs' expands without end"],
  ['Hides', 'endless-expansion', expect.stringContaining("'@Hides' expands without end")],
])('a macro that %s is named, and does no harm to the next compilation', async (name, code, message) => {
  const errors = await errorsOf(using(`main() { @${name}(1) }`), name === 'Loops' ? { macroTimeout: 0.2 } : {});
  expect(errors).toMatchObject([{ code, message, line: 2, column: 10, related: { file: 'm.cj' } }]);
  expect(await errorsOf(using('main() { @Same(0) }'), { checkOnly: true })).toEqual([]);
});

test('an error in new code points at the call, and one in copied code at itself', async () => {
  const [made, copied] = await errorsOf(using('main() {\n    @Mistyped(missing)\n}'));
  expect(renderDiagnostic(made, false)).toBe(
    [
      "error[type-mismatch]: in '@Mistyped': expected 'Int64', found 'String'",
      ' --> main.cj:3:5',
      '3 |     @Mistyped(missing)',
      '  |     ^^^^^^^^^',
      ' --> main.cj.macrocall:3:24',
      '3 |     let wrong: Int64 = "text"; missing',
      '  |                        ^^^^^^ in this expansion',
      '',
    ].join('\n'),
  );
  expect(copied).toMatchObject({ code: 'unknown-name', line: 3, column: 15, length: 7 });
});

test('a warning of diagReport marks its tokens', async () => {
  const { diagnostics, code } = await compile({ sources: splitSources(using('main() { @Warns(1 + 2) }')) });
  expect(diagnostics).toMatchObject([
    { code: 'macro-warning', message: 'careful', hint: 'a hint', column: 19, length: 3 },
  ]);
  expect(runCode(code).status).toBe(3);
});

test('a macro cannot be called in its own package, or passed on by an ordinary one', async () => {
  const own = 'macro package a\npublic macro A(x: Tokens) { x }\nfunc f() { @A(1) }';
  expect(await errorsOf(own, { output: 'library' })).toMatchObject([{ code: 'own-macro', line: 3 }]);
  expect(await errorsOf(`public ${using('main() {}')}`)).toMatchObject([{ code: 'macro-reexport', line: 1 }]);
});

test('nothing of a macro package is in the output', async () => {
  const plain = await compileText('main() { println(1 + 2) }');
  const expanded = await compileText(using('main() { @Same(println(1 + 2)) }'));
  expect(expanded).toBe(plain);
});

test("they compose with the library's macros and with the dialect", async () => {
  expect(await outputOf('@Shown struct P { let x = 1 }\nmain() { if true { println(@Same(P())) } }')).toBe('P(x: 1)\n');
  const tests = `@Test @Same class Sums {
    @TestCase[n in [@Same(1), 2]] func adds(n: Int64) { @Assert(@Same(n + n), 2 * n) }
  }`;
  expect(await outputOf(tests, { output: 'test' })).toMatch(/PASSED \] CASE: adds/);
});

test('compilations can run at the same time', async () => {
  const outputs = await Promise.all([1, 2].map((n) => outputOf(`main() { print(@Same(${n})) }`)));
  expect(outputs).toEqual(['1', '2']);
});

const adding = (n) => `macro package app.adding
import std.ast.*
public macro Add(input: Tokens) { quote($input + ${n}) }
`;

test('the command writes expansions, and keeps the lines of a stack trace', () => {
  const main =
    'package app\nimport app.adding.*\nmain() {\n    @Add(\n        [1][zero().size])\n}\nfunc zero() { Array(3, repeat: 0) }\n';
  const cwd = folderWith({ 'main.cj': main, 'adding.cj': adding(1) });
  const { stderr } = cjts(['run', '--debug-macro', 'main.cj', 'adding.cj'], { cwd });
  expect(stderr).toMatch(/IndexOutOfBoundsException[^]*main\.cj:5/);
  expect(fs.readFileSync(path.join(cwd, 'main.cj.macrocall'), 'utf8')).toMatch(
    /Emitted by MacroCall @Add in main\.cj:4:5 .*size\] \+ 1 .*End of the Emit/,
  );
});

test('a project compiles a macro package again only when it changes', async () => {
  const calling = (n) => program('import app.adding.*', `println(@Add(${n}))`);
  const box = sandbox({ ...calling(10), 'src/adding/add.cj': adding(1) });
  async function build() {
    const { stdout, stderr } = await box.ok('build -V');
    return [/compile macro package app\.adding/.test(stdout + stderr), node(box.cwd, 'target/release/bin/main').stdout];
  }
  expect(await build()).toEqual([true, '11\n']);
  box.write(calling(20));
  expect(await build()).toEqual([false, '21\n']);
  box.write({ 'src/adding/add.cj': adding(2) });
  expect(await build()).toEqual([true, '22\n']);
});

test("Node's loader, which is the plugin's, expands them", () => {
  const cwd = projectWith({
    'app/lib.cj': 'package app\nimport app.adding.*\npublic func next(n: Int64): Int64 { @Add(n) }',
    'app/adding/add.cj': adding(1),
    'use.js': "import { next } from './app/lib.cj';\nimport './app/adding/add.cj';\nconsole.log(next(1));",
  });
  expect(node(cwd, '--import', 'cjts/register', 'use.js')).toMatchObject({ stdout: '2\n', status: 0 });
});
