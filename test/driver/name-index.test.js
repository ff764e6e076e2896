// The index of names, from its source. In these programs, `§` marks the place that is asked about.
import fs from 'node:fs/promises';
import path from 'node:path';
import { compile } from '../../dist/index.js';
import { createIndexer } from '../../src/driver/name-index.ts';
import { showType } from '../../src/model/types.ts';
import { keywords, modifierNames } from '../../src/syntax/lexical.ts';
import { tokenize } from '../../src/syntax/tokens.ts';
import { casesIn, root, splitSources } from '../support.js';

const host = { readData: (name) => fs.readFile(path.join(root, 'dist/data', name)) };

async function ask(marked, indexNames = createIndexer(host)) {
  const { path: file, text } = splitSources(marked).find((each) => each.text.includes('§'));
  const sources = splitSources(marked.replace('§', ''));
  const { names, diagnostics } = await indexNames({ sources, output: 'library' });
  /** The rest of the line, from a place on. */
  const textFrom = ({ path, start }) => /.*/.exec(sources.find((each) => each.path === path).text.slice(start))[0];
  return { names, diagnostics, textFrom, found: names.at(file, text.indexOf('§')) };
}

const overloads = 'func f(n: Int64) { n }\nfunc f(s: String) { s }\n';
const takers = 'func g(a: (Int64) -> Int64, b: Bool) {}\nfunc g(a: (String) -> String, b: Rune) {}\n';

test.each([
  ['a local', 'func f() { let n = 1.5\n§n }', 'local', 'Float64', 'n = 1.5'],
  ['an overload', `${overloads}let a = §f("")`, 'function', '(String) -> String', 'f(s:'],
  ['a function value', `${overloads}let a: (Int64) -> Int64 = §f`, 'function', '(Int64) -> Int64', 'f(n:'],
  ['a lambda of the first overload', `${takers}let a = g({ x => §x }, true)`, 'local', 'Int64', 'x => x'],
  ['a lambda of the second', `${takers}let a = g({ x => §x }, r'a')`, 'local', 'String', 'x => x'],
  ['a generic field', 'class B<T> { B(let v: T) {} }\nlet a = B(true).§v', 'variable', 'Bool', 'v: T'],
  ['a property', 'class B { prop p: Rune { get() { r"a" } } }\nlet a = B().§p', 'property', 'Rune', 'p: Rune'],
  ['a label', 'func f(by!: Int64 = 1) {}\nlet a = f(§by: 2)', 'parameter', 'Int64', 'by!'],
  ['a type', 'class B<T> {}\nfunc f(b: §B<Rune>) {}', 'type', 'B<Rune>', 'B<T>'],
  ['an alias', 'type N = Int64\nlet a: §N = 1', 'alias', 'Int64', 'N = Int64'],
  ['a type parameter', 'func f<T>(a: T) where §T <: ToString {}', 'typeParameter', 'T', 'T>('],
  ['a case in a pattern', 'enum E { A(Rune) | B }\nlet a = if (let §A(c) <- B) { c }', 'case', 'E', 'A(Rune)'],
  ['a variable of a pattern', 'let a = if (let Some(§c) <- Some(1)) {}', 'local', 'Int64', 'c) <-'],
  ['an import', 'import p.§f\n// file: p.cj\npackage p\npublic func f() {}', 'function', '() -> Unit', 'f() {}'],
  ['an argument of an unknown function', 'func f(n: Int8) { nothing(§n) }', 'local', 'Int8', 'n: Int8'],
  ['a function that is called wrongly', 'func f(n: Int8) {}\nlet a = §f()', 'function', '(Int8) -> _', 'f(n'],
  ['a name beside a syntax error', 'func f(n: Int8) {\n    1 2\n    §n\n}', 'local', 'Int8', 'n: Int8'],
  [
    'a name in the input of a macro',
    'import std.unittest.*\nimport std.unittest.testmacro.*\n@Test\nfunc t() { let n = 1\n@Expect(§n, 1) }',
    'local',
    'Int64',
    'n = 1',
  ],
  ['a name in the dialect', 'class A { let n = 1\nfunc f() { self.§n } }', 'variable', 'Int64', 'n = 1'],
])('%s', async (_, text, kind, type, declaration) => {
  const { found, textFrom } = await ask(text);
  expect([found.referent.kind, showType(found.type)]).toEqual([kind, type]);
  expect(textFrom(found.declaration).slice(0, declaration.length)).toBe(declaration);
});

test.each([
  ['s.§', 'value String'],
  ['println(s.§)', 'value String'],
  ['println(s.§', 'value String'],
  ['let a = "${s.§}"', 'value String'],
  ['s.§\n    let a = 1', 'value String'],
  ['s.si§', 'value String'],
  ['Some(s)?.§', 'value String'],
  ['[s].map { each => each.§ }', 'value String'],
  ['if (s.§) {}', 'value String'],
  ['Int64.§', 'type Int64'],
])('what stands before the dot of %s', async (code, expected) => {
  const { qualifier } = (await ask(`func f(s: String) {\n    ${code}\n}`)).found;
  expect(`${qualifier.kind} ${showType(qualifier.type)}`).toBe(expected);
});

test('a type that is called has its constructor', async () => {
  const { found } = await ask('class A {\n    init() {}\n    init(n: Int64) {}\n}\nlet a = §A(1)');
  expect([found.referent.kind, found.constructedBy.node.params.length]).toEqual(['type', 1]);
});

test('references cross files, leave namesakes out, and follow an edit', async () => {
  const indexNames = createIndexer(host);
  const checkers = new Set();
  for (const extra of ['', '\n\n    let m = 1', '\n    1 2']) {
    const text = `func g(): Unit {${extra}\n}\nfunc f(§n!: Int64) { n + 1 }\n// file: b.cj\nlet n = f(n: 2)`;
    const { names, found, textFrom } = await ask(text, indexNames);
    expect(found.isDeclaration).toBe(true);
    expect(names.referencesTo(found).map(textFrom)).toEqual(['n!: Int64) { n + 1 }', 'n + 1 }', 'n: 2)']);
    checkers.add(names.checker);
  }
  expect(checkers.size).toBe(1);
});

test('it has every name of a program, and changes no diagnostic', async () => {
  const lost = [];
  const isWord = /^[\p{XID_Start}_]\p{XID_Continue}*$/u;
  const otherWords = new Set(['_', 'get', 'set', ...keywords, ...modifierNames]);
  const programs = casesIn('programs').filter(
    ([, text]) => !/@|quote\(|^(\w+ )?(package|import \w+\.\w+\.\w+\.)/m.test(text),
  );
  for (const [name, program] of programs.filter((_, i) => i % Number(process.env.EVERY ?? 6) === 0)) {
    const options = { sources: splitSources(program), checkOnly: true };
    const { names, diagnostics } = await createIndexer(host)(options);
    expect(diagnostics).toEqual((await compile(options)).diagnostics);
    for (const { path, text } of options.sources) {
      const known = new Set(names.occurrencesIn(path).flatMap(({ start, referent }) => (referent ? start : [])));
      const tokens = tokenize(text);
      tokens.forEach(({ text: word, start, end }, i) => {
        const isName = isWord.test(word) && !otherWords.has(word) && !/["']/.test(text[end]);
        if (isName && !known.has(start) && word !== 'std' && !/^\d/.test(tokens[i - 1]?.text))
          lost.push(`${name}: ${word} in ${text.slice(text.lastIndexOf('\n', start) + 1, end + 10)}`);
      });
    }
  }
  expect(lost).toEqual([]);
});
