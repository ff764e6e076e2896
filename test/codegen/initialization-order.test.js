import { compileText, runCode, seeded } from '../support.js';

const NOTE = 'func note(name: String): Int64 { print("${name} "); name.size }\n';
const NAMED = `interface Named { func name(): String }
  class Plain <: Named { public func name(): String { "plain" } }
  func describe(named: Named): String { named.name() }\n`;

async function outputOf(text, files = {}) {
  const others = Object.entries(files).map(([name, content]) => `\n// file: ${name}\n${content}`);
  const { stdout, stderr } = runCode(await compileText(text + others.join('')));
  return (stdout + stderr).trim();
}

test('a method that is never run does not move the effects of what it reads', async () => {
  const text = `${NOTE}${NAMED}
    let first = describe(Plain()).size + note("first")
    class Loud<T> <: Named {
      static let early = note("early")
      static let late: Int64
      static init() { late = early + note("init") + middle }
      static let middle = note("middle")
      public func name(): String { "\${late}" }
    }
    let last = note("last")
    main() { println(describe(Loud<Bool>())) }`;
  expect(await outputOf(text)).toBe('first early middle init last 15');
});

test('a variable that dispatch reads early is set by then, and so is what it needs', async () => {
  const text = `${NAMED}
    let banner = describe(Square())
    let unit = "cm" * 2
    class Square <: Named {
      static let side = unit.size
      static let sides: Array<Int64>
      static init() { sides = Array(4) { i => side * i } }
      public func name(): String { "\${sides}" }
    }
    main() { println(banner) }`;
  expect(await outputOf(text)).toBe('[0, 4, 8, 12]');
});

test('a variable is not moved above a change to what it reads', async () => {
  const text = `${NAMED}
    var count = 0
    let cells = [0]
    func bump(): Int64 { count++; cells[0]++; 0 }
    let first = describe(Plain()).size + bump()
    let (counted, stored) = (count * 1, 0)
    let copied = cells[0]
    let derived = first + 1
    class Late <: Named { public func name(): String { "\${counted} \${copied} \${derived}" } }
    main() { println(describe(Late())) }`;
  expect(await outputOf(text)).toBe('1 1 6');
});

test('a constant is ready for every file that shares a helper', async () => {
  const main = `struct Point { const Point(let x: Int64) {} }
    func offset(): Int64 { ORIGIN.x }
    main() { println(a + b) }`;
  const files = {
    'a.cj': 'let a = offset() + b',
    'b.cj': 'let b = offset()',
    'c.cj': 'const STEP = Point(2)\nconst ORIGIN = Point(STEP.x + 1)',
  };
  expect(await outputOf(main, files)).toBe('9');
});

test('files go after those that they need, and otherwise last name first', async () => {
  const files = {
    'c.cj': 'let c = note("c")',
    'a.cj': 'let a = note("a")',
    'd.cj': 'let d = note("d")',
    'b.cj': 'let read = viaValue\nlet b = note("b")',
  };
  expect(await outputOf(`${NOTE}func viaValue(): Int64 { d }\nmain() {}`, files)).toBe('c d b a');
});

test('imported packages go by name, each after its own imports', async () => {
  const loud = (name, imports = '') => `package ${name}\n${imports}\npublic let ${name}Value = print("${name} ")`;
  const files = { 'z/z.cj': loud('z'), 'm/m.cj': loud('m'), 'a/a.cj': loud('a', 'import y.*'), 'y/y.cj': loud('y') };
  expect(await outputOf('import z.*\nimport a.*\nimport m.*\nlet own = print("own")\nmain() {}', files)).toBe(
    'y a m z own',
  );
});

test.each([1, 2, 3, 4])('in random program %i, each variable is set once, before it is read', async (seed) => {
  const random = seeded(seed * 7919);
  const files = {};
  const values = [];
  let main = `${NOTE}${NAMED}`;
  for (const letter of ['q', 'c', 'x', 'a', 'k'].sort(() => random(3) - 1)) {
    let text = '';
    for (let line = 0; line < 4; line++) {
      const i = values.length;
      const j = i > 0 ? random(i) : -1;
      const read = j < 0 ? '0' : [`v${j}`, `get${j}()`, `{ => v${j} }()`, `Reader${j}().value`][random(4)];
      text += `let v${i}: Int64 = ${read} + describe(Plain()).size + note("${letter}${line}")\n`;
      values.push((values[j] ?? 0) + 7);
      main += `func get${i}(): Int64 { v${i} }
        class Reader${i} <: Named { let value = get${i}(); public func name(): String { "\${v${i}}" } }\n`;
    }
    files[`${letter}.cj`] = text;
  }
  const printed = values.map((_, i) => `print(describe(Reader${i}()) + " ")`).join('\n');
  const words = (await outputOf(`${main}main() {\n${printed} }`, files)).split(' ');
  expect(words.slice(20).map(Number)).toEqual(values);
  expect(words.slice(0, 20).join('')).toMatch(/^(?:(?<file>\w)0\k<file>1\k<file>2\k<file>3){5}$/);
});
