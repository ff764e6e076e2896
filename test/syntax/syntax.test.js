import { compile } from '../../dist/index.js';

async function errorsOf(text) {
  const { diagnostics } = await compile({ sources: [{ path: 'main.cj', text }], checkOnly: true });
  // These scraps of code do not declare the names that they use.
  return diagnostics.filter(({ severity, code }) => severity === 'error' && code !== 'unknown-name');
}

const inMain = (body) => `main() {\n    ${body}\n    println("end")\n}\n`;

// A `▶` stands before the place of the error.
test.each([
  ['let ▶type = 1', 'keyword-as-name', '`type`'],
  ['func f(▶in: Int64) {}', 'keyword-as-name', "'in' is a keyword"],
  ['for ▶i in 0..3 {}', 'missing-parentheses', "'for'"],
  ['if (a) ▶return', 'missing-braces', "'if'"],
  ['if (a) {} else ▶f()', 'missing-braces', "'else'"],
  ['func f(▶a, b) {}', 'missing-parameter-type', "'a'"],
  ['func f(▶Int64 count) {}', 'type-before-name', "'count: Int64'"],
  ['val ▶x = 1', 'syntax', "'let' or 'var'"],
  ['let x = new ▶Point()', 'syntax', "without 'new'"],
  ['let x = (1 + ▶) * 2', 'syntax', "expected an expression, found ')'"],
  ['f(1 ▶2)', 'syntax', "expected ',' or ')', found '2'"],
  ['f(g(1)▶', 'unclosed-bracket', "')' is missing"],
  ['let a = [1, 2▶)', 'unclosed-bracket', "']' is missing before ')'"],
  ['f(1)▶)', 'unopened-bracket', "')'"],
  ['▶class Inner {\n        init(a: Int64) {}\n    }', 'misplaced-declaration', 'top level'],
  ['println▶（"a"）', 'stray-character', "write '(' instead"],
  ['f()▶；', 'stray-character', "write ';' instead"],
  ['println(▶“你好”)', 'stray-character', `write '"' instead`],
  ['let▶\u00a0x = 1', 'stray-character', 'U+00A0'],
  ['▶\u3000f()', 'stray-character', 'an ordinary space'],
  ['f(▶\u200b)', 'stray-character', 'remove it'],
  ['println(▶"a)', 'unclosed-string', 'on its line'],
  ['println("${1 + ▶}")', 'syntax', 'expected an expression'],
  ['println("▶${}")', 'empty-interpolation', 'dollar'],
  ['println("▶\\d")', 'invalid-escape', "'\\d'"],
  ["let b = ▶b'\\$'", 'invalid-escape', "'\\$'"],
  ["let r = ▶r'ab'", 'invalid-character-literal', 'one character'],
  ['let x = ▶12abc', 'invalid-number', "'abc'"],
  ['let x = ▶1.5e+3', 'invalid-number', "without '+'"],
  ['let x = ▶-\n        1', 'detached-operator', 'same line'],
  ['let x = 1 < 2 ▶< 3', 'chained-operator', "'<'"],
  ['let x: ▶(a: Int64) = 1', 'invalid-type-labels', 'single type'],
  ['▶try { f() }', 'bare-try', "'catch'"],
  ['try { f() } catch (e: ▶) {}', 'syntax', 'expected a type'],
  ['match (x) { case 1 ▶=> case _ => () }', 'empty-case', "'()'"],
  ['match (x) { case 1 => ▶* case _ => () }', 'syntax', 'expected a statement'],
  ['▶(f)() { 1 }', 'stray-trailing-lambda', 'function name'],
  ['▶/* a /* b */', 'unclosed-comment', 'comments nest'],
])('in a body: %j', (body, code, words) => expectOneError(inMain(body), code, words));

test.each([
  ['class A {\n    ▶if (true) {}\n}', 'misplaced-statement', 'body of a type'],
  ['func f<T>() where T <: A, ▶T <: B {}', 'repeated-constraint', "'&'"],
  ['▶func main() {}', 'main-with-func', "without 'func'"],
  ['▶fn f() {}', 'syntax', "'func'"],
  ['main() {}\n▶import std.math.*', 'misplaced-declaration', 'before the declarations'],
  ['main() {\n    f()\n}\n▶}\n', 'unopened-bracket', "'}'"],
  ['class A <: B &▶\n\n// the end\n', 'syntax', 'found the end of the file'],
  [`▶package ${'a'.repeat(201)}`, 'package-name-too-long', '200'],
])('in a file: %j', (text, code, words) => expectOneError(text, code, words));

async function expectOneError(marked, code, words) {
  const before = marked.split('▶')[0].split('\n');
  const errors = await errorsOf(marked.replace('▶', ''));
  expect(errors).toMatchObject([{ code, line: before.length, column: before.at(-1).length + 1 }]);
  expect(`${errors[0].message} ${errors[0].hint}`).toContain(words);
}

test('a missing brace is traced by indentation to the one that it should close', async () => {
  const text = 'func f() {\n    if (true) {\n        g()\n    g()\n}\n\nfunc g() {}\n\nmain() {}\n';
  expect(await errorsOf(text)).toMatchObject([{ code: 'unclosed-bracket', related: { line: 2, column: 15 } }]);
});
