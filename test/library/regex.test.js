import * as esbuild from 'esbuild';
import { compileText, root, runCode, seeded } from '../support.js';

const { outputFiles } = await esbuild.build({
  stdin: {
    contents: ['matching', 'backtracking', 'pattern-tree'].map((name) => `export * from './${name}.ts';`).join(''),
    resolveDir: `${root}/runtime/regex`,
  },
  bundle: true,
  format: 'iife',
  globalName: 'runtime',
  write: false,
});
const { regexCompile, regexSubject, regexSearch, BacktrackingMatcher, readPatternTree } = new Function(
  `${outputFiles[0].text}\nreturn runtime;`,
)();

const bytesOf = (text) => Buffer.from(text).toString('latin1');
const compiled = (pattern, { ignoreCase = false, multiLine = false, unicode = false } = {}) =>
  regexCompile(bytesOf(pattern), ignoreCase, multiLine, unicode)[0];
const subjectOf = (pattern, text) => regexSubject(pattern, bytesOf(text), 0, bytesOf(text).length);
const isLimited = (pattern, text, options) => subjectOf(compiled(pattern, options), text).matcher !== undefined;

function randomPattern(random, depth, sets) {
  const pick = (items) => items[random(items.length)];
  const quantifier = () => pick(['*', '+', '?', '{2}', '{0,2}', '{1,}', '{2,3}', '{0}']) + pick(['', '', '', '?', '+']);
  function term() {
    const kind = random(20);
    if (kind === 0) return pick(['^', '$', '\\b', '\\B', '\\z']);
    const inner = () => randomPattern(random, depth - 1, sets);
    const opening = pick(['(', '(', '(', '(?:', '(?:', '(?>', '(?=', '(?!', '(?<=', '(?<!']);
    const atom = kind === 1 ? pick(['\\1', '\\2']) : kind < 9 && depth > 0 ? `${opening}${inner()})` : pick(sets);
    return random(2) ? atom + quantifier() : atom;
  }
  const sequence = () => Array.from({ length: random(4) }, term).join('');
  return Array.from({ length: pick([1, 1, 2, 3]) }, sequence).join('|');
}

const limitedMatcher = ({ translation, flags }) => new BacktrackingMatcher(readPatternTree(translation.source, flags));

test('the matcher with a step limit finds what RegExp finds', () => {
  const random = seeded(5);
  const sets = ['a', 'a', 'b', 'B', '.', '[ab]', '[^a]', '\\w', '\\s', '\\R', 'é', '😀', '\\p{Lu}', '\\*', '[*\\]]'];
  const letters = ['a', 'a', 'a', 'b', 'b', 'A', ' ', '\n', 'é', 'É', '😀', '*', 'ſ'];
  const differences = [];
  let matches = 0;
  for (let round = 0; round < 1000; round++) {
    const source = randomPattern(random, 2, sets);
    const options = { ignoreCase: !random(3), multiLine: !random(3), unicode: !random(2) };
    const pattern = compiled(source, options);
    if (!pattern) continue;
    const matcher = limitedMatcher(pattern);
    for (let trial = 0; trial < 8; trial++) {
      const text = Array.from({ length: random(7) }, () => letters[random(letters.length)]).join('');
      const subject = subjectOf(pattern, text);
      const how = [random(3), !random(4), !random(4), true];
      const [ours, native] = [matcher, undefined].map((each) => regexSearch({ ...subject, matcher: each }, ...how));
      if (native) matches++;
      if (`${ours}` !== `${native}`) differences.push({ source, options, text, how, ours, native });
    }
  }
  expect(differences.slice(0, 3)).toEqual([]);
  expect(matches).toBeGreaterThan(2000);
});

test('no random pattern that is left to RegExp reaches the step limit', () => {
  const random = seeded(8);
  const texts = ['a', 'ab', 'aab', 'b'].map((piece) => `${piece.repeat(60 / piece.length)}\n!`);
  const missed = [];
  let checked = 0;
  for (let round = 0; round < 1000; round++) {
    const source = randomPattern(random, 2, ['a', 'a', 'b', '[ab]', '.']);
    const pattern = compiled(source);
    if (!pattern) continue;
    for (const text of texts.filter((each) => !subjectOf(pattern, each).matcher)) {
      checked++;
      if (limitedMatcher(pattern).search(text, 0, true, true, 0)?.length === 0) missed.push([source, text]);
    }
  }
  expect(missed).toEqual([]);
  expect(checked).toBeGreaterThan(1500);
});

test('ordinary patterns stay with RegExp, however long the text', () => {
  const ordinary = [
    String.raw`^[\w.+-]+@([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z]{2,}$`,
    String.raw`(\d{1,3}\.){3}\d{1,3}`,
    String.raw`"(?:[^"\\]|\\.)*"`,
    String.raw`/\*[^*]*\*+(?:[^/*][^*]*\*+)*/`,
    String.raw`[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?`,
    String.raw`^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==)?$`,
    String.raw`^(?=.*\d)(?=.*[a-z])(?=.*[A-Z]).{8,}$`,
    String.raw`<(\w+)(\s+\w+="[^"]*")*\s*>.*?</\1>`,
    String.raw`^(https?)://([^/:]+)(:\d+)?(/[^?#]*)?(\?[^#]*)?(#.*)?$`,
    String.raw`(\w)\1+`,
    '(.*)=(.*);',
    '((?!end).)*',
    '(a|b|c)+',
    '(?:[一-龥]+，)+',
    Array.from({ length: 300 }, (_, index) => `word${index}`).join('|'),
  ];
  const text = 'a1 '.repeat(5000);
  expect(ordinary.filter((pattern) => isLimited(pattern, text, { unicode: true }))).toEqual([]);
});

test('patterns that can take exponential time never go to RegExp', () => {
  const dangerous = [
    ...['(a+)+$', '(a*)*b', '(a|aa)+$', '(a|a)*b', '(\\w+\\s?)+$', '(.*,)*x', '(?=(a+)+b)', '(?<=b(a+)+)'],
    ...['(a?){40}a{40}', '(a?){400}b', '(a|a){1,90}b', '(a{1,2}){500}b', '(a*|b*){40}c', '(a)(\\1|a)+b'],
    ...['(?i)(a|A)+b', '(\\p{Greek}|\\p{Ll})+!', '([α-ω]|[^a-z])+!', `${'a?'.repeat(40)}${'a'.repeat(40)}`],
  ];
  expect(dangerous.filter((pattern) => !isLimited(pattern, 'aaa', { unicode: true }))).toEqual([]);
});

test('several loops that overlap leave RegExp only for a long run of their characters', () => {
  expect(isLimited('(.*),(.*),(.*);', 'one,two,three\n'.repeat(1000))).toBe(false);
  expect(isLimited('(.*),(.*),(.*);', 'one,two,three,'.repeat(1000))).toBe(true);
});

test.each(['node', 'browser'])('endless backtracking throws, and the Regex stays usable (%s)', async (target) => {
  const text = `import std.regex.*
func attempt(search: () -> ToString) {
    try { println(search()) } catch (_: RegexException) { println("gave up") }
}
main() {
    let words = Regex(#"^(\\w+ ?)+$"#)
    attempt({ => words.matches("w" * 50 + "!") })
    attempt({ => words.find("two words", group: true)?.matchString(1) ?? "none" })
    attempt({ => words.matches("word " * 200000) })
    attempt({ => Regex("x.*x.*x.*x.*x.*y").replaceAll("x" * 500, "") })
    attempt({ => Regex("(b+)+;").replaceAll("abb;cb;", "-") })
}`;
  expect(runCode(await compileText(text, { target })).stdout).toBe('gave up\nwords\ntrue\ngave up\na-c-\n');
});

test('a program without a Regex carries none of this', async () => {
  expect(await compileText('import std.regex.*\nmain() { println(1) }')).not.toMatch(/Matcher|Automaton/);
});
