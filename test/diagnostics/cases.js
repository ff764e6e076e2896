// A small program for each diagnostic code. Most are in cases/, in the file that is named like the code's file of
// src/diagnostics/messages/. Each starts with a line that names its code and may give options of `compile()`:
//
//     // case: missing-main {"output": "executable"}
//     func run() {}
//
// A program is compiled as a library unless it says otherwise. One with a `// file: cjpm.toml` is checked as a project.
import fs from 'node:fs';
import { compile } from '../../dist/index.js';
import { casesIn, cjts, folderWith, splitSources } from '../support.js';

const tools = { path: 'tools.cj', text: fs.readFileSync(new URL('tools.cj', import.meta.url), 'utf8') };

function checkProject(sources) {
  const files = sources.map(({ path, text }) => [path.endsWith('.cj') ? `src/${path}` : path, text]);
  const cwd = folderWith(Object.fromEntries(files));
  return JSON.parse(cjts(['check', '--diagnostic-format', 'json'], { cwd }).stderr);
}

async function diagnose(text, options) {
  const sources = typeof text === 'string' ? splitSources(text) : [{ path: 'main.cj', text }];
  if (sources.some(({ path }) => path === 'cjpm.toml')) return checkProject(sources);
  if (/\bimport tools\b/.test(text)) sources.push(tools);
  return (await compile({ sources, output: 'library', ...options })).diagnostics;
}

const written = casesIn('diagnostics/cases').flatMap(([, text]) =>
  text
    .split(/^\/\/ case: /m)
    .slice(1)
    .map((section) => {
      const [, code, options, body] = /^([\w-]+) *(.*)\n([^]*)/.exec(section);
      const source = `${body.trimEnd()}\n`;
      return { code, source, diagnose: () => diagnose(source, JSON.parse(options || '{}')) };
    }),
);

/** A case that cannot be kept in a file. The snapshot has its description in place of its source. */
function generated(code, description, makeText, options) {
  return { code, source: `(${description})\n`, diagnose: () => diagnose(makeText(), options) };
}

const nest = (depth, open, core, close) => open.repeat(depth) + core + close.repeat(depth);

const overloadsAroundLambdas = () => `func either(a: Int64, f: (Int64) -> Int64) { f(a) }
func either(a: Int32, f: (Int32) -> Int32) { f(a) }
let one = ${nest(30, 'either(1, { a =>\n', 'a', '})')}`;

class BrokenCache extends Map {
  get() {
    throw new Error('the cache is broken');
  }
}

export const cases = [
  ...written,
  generated('chain-too-long', '10,001 additions, one on each line', () => `let sum = 1${' +\n1'.repeat(10_001)}`),
  generated('file-too-large', '8,000,001 characters', () => `${' '.repeat(79)}\n`.repeat(100_000) + ' '),
  generated('internal-error', 'any program, with a cache that throws', () => 'let one = 1', {
    cache: new BrokenCache(),
  }),
  generated('invalid-encoding', 'a string in GBK', () => Buffer.from('let name = "\xb2\xd6\xf2\xa1"', 'latin1')),
  generated(
    'nesting-too-deep',
    '2,000 parentheses, one on each line',
    () => `let one = ${nest(2000, '(\n', '1', ')')}`,
  ),
  generated('package-name-too-long', 'a package name of 300 letters', () => `package ${'a'.repeat(300)}`),
  generated('too-complex', '80 functions, each inferred from the next through a chain of 9,000 calls', () =>
    Array.from({ length: 80 }, (_, i) => `func f${i}() {\n f${i + 1}${'()'.repeat(9000)} }\n`).join(''),
  ),
  generated('too-many-overload-choices', '30 lambdas, each in an overloaded call in the last', overloadsAroundLambdas),
];
