// Files as editors save them.
import { compile } from '../../dist/index.js';
import { cjts, compileText, folderWith, runCode } from '../support.js';

const clean = `// 问候
func 问候(名字: String) {
    """
你好,
\${名字}""" + #"
!"#
}

main() {
    print(问候("世界"))
}
`;

const compileBytes = (text) => compile({ sources: [{ path: 'main.cj', text }] });
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${clean}`)],
  ['a byte-order mark left in a string', `\ufeff${clean}`],
  ['CRLF', Buffer.from(clean.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(clean.replaceAll('\n', '\r'))],
  ['no last newline', Buffer.from(clean.trimEnd())],
  ['UTF-16', utf16(`\ufeff${clean}`)],
  ['big-endian UTF-16', utf16(`\ufeff${clean}`).swap16()],
])('%s gives the same code as a clean file', async (_, content) => {
  expect(await compileBytes(content)).toMatchObject({ diagnostics: [], code: await compileText(clean) });
});

test.each([
  ['GBK', Buffer.from('main() {\r\n    println("\xc4\xe3\xba\xc3")\r\n}', 'latin1'), 2],
  ['Windows-1252', Buffer.concat([Buffer.from('// \ufffd\n\n'), Buffer.from('// caf\xe9\n', 'latin1')]), 3],
  ['UTF-16 without a byte-order mark', utf16(clean), 1],
  ['damaged UTF-16', utf16('\ufeffmain() {\n}').subarray(0, -1), 2],
  ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x6d, 0, 0, 0]), 1],
])('%s is refused by name and line', async (name, content, line) => {
  const { diagnostics } = await compileBytes(content);
  expect(diagnostics).toMatchObject([{ code: 'invalid-encoding', line, message: expect.stringContaining(name) }]);
});

test('paths may have spaces and Chinese', () => {
  const cwd = folderWith({ '我的 项目/主 程序#1.cj': utf16(`\ufeff${clean}`) });
  expect(cjts(['run', '我的 项目'], { cwd })).toMatchObject({ stdout: '你好,\n世界\n!', stderr: '' });
});

describe.each([false, true])('with minify: %s', (minify) => {
  const hostileNames = `constructor __proto__ prototype arguments eval await yield async Math Object Error Symbol BigInt
    undefined NaN Infinity null new delete typeof void function default process globalThis Buffer toString valueOf
    hasOwnProperty then name length caller`.split(/\s+/);
  const each = (word, separator = '\n') => hostileNames.map(word).join(separator);
  const sum = (word) => `println(${each(word, ' + ')})`;

  test('names that mean something in JavaScript are harmless', async () => {
    const text = `
      ${each((name) => `func ${name}() { 1 }`)}
      class Fields { ${each((name) => `var ${name} = 1`)} }
      struct Values { ${each((name) => `var ${name} = 1`)} }
      open class Methods { ${each((name) => `public open func ${name}() { 1 }`)} }
      class Derived <: Methods { ${each((name) => `public override func ${name}() { 1 }`)} }
      class Statics { ${each((name) => `static var ${name} = 1`)} }
      func parameters(${each((name) => `${name}!: Int64 = 1`, ',')}) { ${sum((name) => name)} }
      main() {
          let (fields, original) = (Fields(), Values())
          var values = original
          let methods: Methods = if (fields.name > 0) { Derived() } else { Methods() }
          ${sum((name) => `${name}()`)}
          ${sum((name) => `fields.${name}`)}
          ${sum((name) => `values.${name}`)}
          ${sum((name) => `methods.${name}()`)}
          ${sum((name) => `Statics.${name}`)}
          parameters()
      }`;
    const expected = `${hostileNames.length}\n`.repeat(6);
    expect(runCode(await compileText(text, { minify }))).toMatchObject({ stdout: expected, stderr: '' });
  });

  test('so are types and enum cases of those names', async () => {
    const names = hostileNames.filter((name) => name !== 'toString');
    const text = `
      ${names.map((name) => `class ${name} { let one = 1 }`).join('\n')}
      main() { println(${names.map((name) => `${name}().one`).join(' + ')}) }`;
    expect(runCode(await compileText(text, { minify })).stdout).toBe(`${names.length}\n`);
    const cases = `
      enum Word { ${names.map((name) => `${name}(Int64)`).join(' | ')} }
      func count(word: Word) { match (word) { ${names.map((name) => `case ${name}(n) => n`).join('\n')} } }
      main() { println(${names.map((name) => `count(Word.${name}(1))`).join(' + ')}) }`;
    expect(runCode(await compileText(cases, { minify })).stdout).toBe(`${names.length}\n`);
  });

  test('strings cannot end a literal or a script element', async () => {
    const written = '` \\${x} \\\\ \\" \' </script> </SCRIPT <!-- \u2028 \u2029 \\0\\r */';
    const printed = '` ${x} \\ " \' </script> </SCRIPT <!-- \u2028 \u2029 \0\r */';
    const ascii = (text) => text.replace(/[\u2028\u2029]/g, '');
    const text = `main(args: Array<String>) {
        for (text in ["${written}", "${written}\${args.size}", "${ascii(written)}\${args.size}"]) { println(text) }
    }`;
    const code = await compileText(text, { minify });
    expect(runCode(code).stdout).toBe(`${printed}\n${printed}0\n${ascii(printed)}0\n`);
    expect(code).not.toMatch(/<\/script|[\u2028\u2029]/i);
  });
});
