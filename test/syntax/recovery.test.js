// After a syntax error or a failed import, the rest is checked: each mistake gives one message, and hides no other.
import { compile } from '../../dist/index.js';
import { splitSources } from '../support.js';

/** An error that must still be found, wherever it stands. */
const WRONG = 'let wrong: Bool = 1';

async function diagnosticsOf(text, options) {
  const { diagnostics } = await compile({ sources: splitSources(text), checkOnly: true, ...options });
  return diagnostics;
}

/** The first message is the mistake, and the others are exactly the planted ones. */
async function expectRecovery(text, options) {
  const [first, ...rest] = await diagnosticsOf(text, options);
  expect(first.sourceLine).not.toContain(WRONG);
  expect(first.severity).toBe('error');
  expect(rest.map(({ code, sourceLine }) => `${code}: ${sourceLine.trim()}`)).toEqual(
    text.match(new RegExp(WRONG, 'g')).map(() => `type-mismatch: ${WRONG}`),
  );
}

const indented = (text) => text.replace(/^/gm, '    ');

test.each([
  ['a dangling dot', 'let n = "s".\nlet m: Int64 = n'],
  ['a dangling dot in a call', 'println("s".)'],
  ['a missing operand', 'let n = (1 + )\nprintln(n.size)'],
  ['a missing type', 'let n: = 1\nprintln(n.size)'],
  ['an unclosed parenthesis', 'let n = max(1,\nlet m = n'],
  ['an unclosed type', 'let pair: (Int64,\nprintln(pair[1])'],
  ['an unclosed square bracket', 'let a = [1, 2\nprintln(a)'],
  ['an unclosed string', 'println("abc)'],
  ['an unclosed string before a brace', 'if ("a" == "b) {\n    println(1)\n}'],
  ['an unclosed block', 'if (true) {\n    println(1)'],
  ['an unopened block', 'if (true)\n    println(1)\n}'],
  ['a declaration', 'let n := 1\nprintln(n + 1)'],
  ['a declaration that hides another', 'let n = 1\nif (true) {\n    let n = "s" "t"\n    println(n.size)\n}'],
  ['a declaration of another language', 'int n = 1\nprintln(n + 1)'],
  ['a local function', 'func f(a b) {\n    a\n}\nf(1)'],
  ['an assignment', 'let n: Int64\nn = 1 2\nprintln(n)'],
  ['a read', 'let n = 1\nprintln(n n)'],
  ['a pattern', 'match (Some(1)) {\n    case Some(a b) => println(a)\n    case None => ()\n}'],
  ['an empty case', 'match (1) {\n    case 1 =>\n    case _ => ()\n}'],
  ['the body of a case', 'let n: Int64 = match (1) {\n    case 1 => 1 2\n    case _ => 3\n}'],
  ['a lambda', 'let f = { a: Int64 => a a }\nlet s: String = f(1)'],
  ['what tells a type', 'let f = { x => x / 2.}'],
  ['a stray character', 'let n = 1 § 2\nprintln(n)'],
])('in a body: %s', (_, code) =>
  expectRecovery(`func before() {\n    ${WRONG}\n}\nmain() {\n${indented(`${code}\n${WRONG}`)}\n}\n`),
);

test.each([
  ['a result', 'func f(n: Int64) {\n    return n n\n    println()\n}', 'let n: Int64 = f(1)'],
  ['a stated result', 'func f(): Int64 {\n    return 1 1\n    println()\n}', 'f()'],
  ['a function', 'func f(a b) { a }', 'f(1)'],
  ['an overload', 'func f(a: String) { a }\nfunc f(a b) { a }', 'let n: Int64 = f(1)'],
  ['a global', 'let g := 1', 'println(g)'],
  ['below a comment', '/*\npackage of tools\n*/\nlet g := 1', 'println(g)'],
  ['a class', 'class A B {\n    func f() {}\n}', 'let a: A = A()\na.f()'],
  ['an enum', 'enum E { A, B }', 'match (A) {\n    case A | B => ()\n}'],
  ['a method', 'class A {\n    func f(a b) {}\n    func g() { f(1) }\n}', 'A().f(1)'],
  ['a constructor', 'class A {\n    let n: Int64\n    init(n Int64) { this.n = n }\n}', 'A(1)'],
  ['a statement of a constructor', 'class A {\n    let n: Int64\n    init() { n = 1 1 }\n}', 'A()'],
  ['an implementation', 'class A <: ToString {\n    public func toString() String { "" }\n}', 'println(A())'],
  ['an operator', 'class A {\n    operator func +(a A) { 1 }\n}', 'A() + A()'],
  ['a superclass', 'open class A B {}\nclass C <: A {\n    override func f() { g(); super.f() }\n}', 'println(C().h)'],
  ['an extension', 'extend Int64 <: A B {\n    func twice() { this * 2 }\n}', '1.twice()'],
  [
    'a property that is overridden',
    'open class A {\n    public open mut prop p Int64 {}\n}\nclass C <: A {\n    public override mut prop p: Int64 { get() { 1 } }\n}',
    'C().p',
  ],
  ['an unclosed method', 'class A {\n    func f() {\n        g()\n    func g() {}\n}', 'A().g()'],
  ['an unclosed class', 'class A {\n    func f() {}', 'A().f()'],
  ['an unknown package', 'import nowhere.*', 'let a: Thing = make(1.twice())'],
  ['an unknown package with one name', 'import nowhere.Color', 'let a: Color = Red\nColor.mix(a)'],
  ['a name that a package lacks', 'import std.collection.Lisst', 'Lisst<Int64>().add(1)'],
  ['an import', 'import std.collection.\nimport std.math.*;', 'ArrayList<Int64>()'],
  ['a derived type', 'import std.deriving.*\n@Derive[ToString]\nclass A {}\nlet g := 1', 'println(A())'],
])('at the top level: %s', async (_, code, use) => {
  const main = `main() {\n${indented(`${use}\n${WRONG}`)}\n}\n`;
  await expectRecovery(`${code}\n${main}`);
  if (!code.startsWith('import')) await expectRecovery(`${main}// file: other.cj\n${code}\n`);
});

test.each([
  ['a declaration', 'package lib\npublic func f(a b) {}'],
  ['the package line', 'package lib lib\npublic func f() {}'],
  ['an unclosed comment', 'package lib\n/* a\npublic func f() {}'],
  ['an unclosed string of several lines', 'package lib\nlet s = """\npublic func f() {}'],
])('in another package: %s', (_, code) =>
  expectRecovery(`import lib.f\nmain() {\n    f()\n    ${WRONG}\n}\n// file: lib.cj\n${code}\n`),
);

test('a name that nothing could have declared is still unknown', async () => {
  const diagnostics = await diagnosticsOf('import nowhere.one\nmain() {\n    let a := 1\n    one(a)\n    two(a)\n}');
  expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '3 syntax',
    '1 unknown-package',
    '5 unknown-name',
  ]);
});

test('the dialect is still understood beside a syntax error', async () => {
  const text = 'class A {\n    let n = 1\n    func f() { self.n }\n}\nmain() {\n    println(1 2)\n}';
  const diagnostics = await diagnosticsOf(text);
  expect(diagnostics.map(({ severity, line }) => `${severity} ${line}`)).toEqual(['error 6', 'warning 3']);
});

test.each([
  ['broken lines', `main() {\n${'    1 2\n'.repeat(5000)}}`],
  ['opening braces', `main() ${'{\n'.repeat(5000)}`],
  ['closing braces', `main() {}\n${'}\n'.repeat(5000)}`],
  ['opening parentheses', `main() { ${'('.repeat(5000)} }`],
  ['quotes', `main() {\n${'    "${"\n'.repeat(2000)}}`],
])('recovery gives up on thousands of %s, and the other files are checked', async (_, text) => {
  const diagnostics = await diagnosticsOf(`${text}\n// file: other.cj\n${WRONG}`);
  expect(diagnostics.length).toBeLessThan(60);
  expect(diagnostics.at(-1)).toMatchObject({ file: 'other.cj', code: 'type-mismatch' });
});
