// No name of a program may hide one that the runtime or the generated code uses.
import { compileText, runCode } from '../support.js';

const body = `
    let task = spawn { sleep(Duration.millisecond); [1.5f32, 2.5] }
    println(task.get(Duration.minute))
    println("é\${Int64.Max / 3} \${Regex("b+").find("abbc")?.matchString()}")
    try { println([1][Int64.parse("4")]) } catch (_: IndexOutOfBoundsException) { println("caught") }`;
const printed = '[1.500000, 2.500000]\né3074457345618258602 Some(bb)\ncaught\n';
const program = (declarations, uses) =>
  `import std.convert.*\nimport std.regex.*\n${declarations}\nmain() {\n${uses}\n${body}\n}`;

test.each([
  ['functions', (name) => `func \`${name}\`() { 1 }`, (name) => `\`${name}\`()`],
  ['classes', (name) => `class \`${name}\` {}`, (name) => `\`${name}\`()`],
  ['locals', () => '', (name) => `var \`${name}\` = 1`],
])('%s may take every name in the output, and every global of Node', async (_, declare, use) => {
  const words = (await compileText(program('', ''))).match(/\b[A-Za-z]\w*/g);
  const isWritten = (name) => new RegExp(`\\b${name}\\b`).test(program('', 'init this super'));
  const names = [...new Set([...words, ...Object.getOwnPropertyNames(globalThis)])].filter(
    (name) => /^[A-Za-z]\w*$/.test(name) && !isWritten(name),
  );
  const text = program(names.map(declare).join('\n'), names.map(use).join('\n'));
  expect(runCode(await compileText(text))).toMatchObject({ stdout: printed, stderr: '' });
});
