// What the generated JavaScript looks like, and how large it is.
import { compileText, runCode } from '../support.js';

const programPart = (code) => code.slice(code.indexOf('  // ---- main.cj'));

test('keeps the names and the shape of the source', async () => {
  const code = await compileText(`
    class Stack {
        var height = 3
        func pop(): ?Int64 {
            if (height == 0) { return None }
            height--
            height
        }
        func neverCalled(): Unit {}
    }
    main() {
        let stack = Stack()
        while (let Some(top) <- stack.pop() && top > 0) {
            println(if (top % 2 == 0) { "even" } else { "odd" })
        }
    }`);
  expect(programPart(code)).toMatchSnapshot();
});

test('leaves out the library and the runtime that a program does not reach', async () => {
  const code = await compileText('import std.collection.*\nmain() { println("hello") }', { minify: true });
  expect(code.length).toBeLessThan(2048);
  expect(runCode(code).stdout).toBe('hello\n');
});

test('instances with the same code share it, unless a type test tells them apart', async () => {
  const program = (count) => {
    const each = (line) => Array.from({ length: count }, (_, i) => line(i)).join('\n');
    return `
      import std.collection.*
      ${each((i) => `class C${i} {}`)}
      main() {
          ${each((i) => `HashMap<String, C${i}>().add("key", C${i}())`)}
          let boxes: Array<Any> = [Box(C0()), Box(C1())]
          println("\${boxes[0] is Box<C0>} \${boxes[1] is Box<C0>}")
      }`;
  };
  const code = await compileText(program(50));
  expect(code.match(/^ *class HashMap\b/gm)).toHaveLength(1);
  expect(runCode(code).stdout).toBe('true false\n');
});

test('a program with ArrayList, HashMap and interpolation is at most 15 kB minified', async () => {
  const text = `import std.collection.*
main() {
    let words = ArrayList<String>(["to", "be", "or"])
    words.add("to")
    let counts = HashMap<String, Int64>()
    for (word in words) { counts[word] = (counts.get(word) ?? 0) + 1 }
    for ((word, count) in counts where count > 1) { println("\${word}: \${count} of \${words}") }
}`;
  const code = await compileText(text, { minify: true });
  expect(runCode(code).stdout).toBe('to: 2 of [to, be, or, to]\n');
  expect(Buffer.byteLength(code)).toBeLessThanOrEqual(15_000);
});

test('the name of a helper in a string or a member does not bring the helper', async () => {
  const size = async (word) =>
    (await compileText(`class C { func ${word}() {} }\nmain() { C().${word}(); println("${word}()") }`)).length;
  expect(await size('lexTokenRecords')).toBe(await size('anyOtherLongName'.slice(1)));
});

test('each file has its heading, and a class follows its parent in whichever file that is', async () => {
  const code = await compileText(`package zoo
main() { println(Cat().name()) }
class Cat <: Animal {}
// file: kinds/animal.cj
package zoo
open class Animal { func name() { "animal" } }`);
  expect(code.match(/(?<=\/\/ ---- ).*|class [A-Z]\w+/g)).toEqual([
    'The runtime',
    'The library',
    'zoo: main.cj',
    'zoo: animal.cj',
    'class Animal',
    'zoo: main.cj',
    'class Cat',
    'The start',
  ]);
  expect(runCode(code).stdout).toBe('animal\n');
});
