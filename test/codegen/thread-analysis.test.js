import { compileText, runCode } from '../support.js';

const IMPORTS = 'import std.sync.*\nimport std.collection.*\nimport std.collection.concurrent.*\nimport std.time.*\n';

/** Those of the named functions and methods that are generators. */
async function generatorsAmong(names, text) {
  const code = await compileText(IMPORTS + text);
  for (const name of names) expect(code).toMatch(new RegExp(`\\b${name}\\(`));
  return names.filter((name) => new RegExp(`(function\\* |^ +\\*)${name}\\(`, 'm').test(code));
}

async function outputOf(text) {
  const { stdout, stderr } = runCode(await compileText(IMPORTS + text));
  return stdout + stderr;
}

describe('a spin ends once another thread writes', () => {
  const BOX = 'class Cell { var n = 0 }\n';
  // Each is [declarations, the state, what the other thread does, the condition that is awaited].
  const signals = {
    'an atomic, through a method': [
      'class Job { let done = AtomicBool(false); func isDone(): Bool { done.load() } }',
      'let job = Job()',
      'job.done.store(true)',
      'job.isDone()',
    ],
    'a global': ['var flag = false', '', 'flag = true', 'flag'],
    'a static of a generic type': [
      'class G<T> { static var flag = false }',
      '',
      'G<Int64>.flag = true',
      'G<Int64>.flag',
    ],
    'a field, through a closure': [BOX, 'let c = Cell(); let ask = { => c.n > 0 }', 'c.n = 1', 'ask()'],
    'a field, through a closure in a list': [
      `${BOX}func asker(c: Cell): () -> Bool { { => c.n > 0 } }`,
      'let c = Cell(); let asks = ArrayList([asker(c)])',
      'c.n = 1',
      'asks[0]()',
    ],
    'a field, through an interface': [
      `interface Ask { func ask(): Bool }
       class Never <: Ask { public func ask(): Bool { false } }
       class Soon <: Ask { var n = 0; public func ask(): Bool { n > 0 } }`,
      'let soon = Soon(); let asks: Array<Ask> = [Never(), soon]',
      'soon.n++',
      'asks[0].ask() || asks[1].ask()',
    ],
    'an inherited field': [
      'open class Base<T> { var item: ?T = None }\nclass Sub <: Base<Int64> {}',
      'let sub = Sub(); let base: Base<Int64> = sub',
      'sub.item = 1',
      'base.item.isSome()',
    ],
    'an object behind Any': [BOX, 'let c = Cell(); let any: Any = c', '(any as Cell)?.n = 1', 'c.n > 0'],
    'an object in an enum and a tuple': [
      `${BOX}enum Wrap { | Of((Cell, Int64)) }`,
      'let c = Cell(); let wrap = Of((c, 1))',
      'match (wrap) { case Of((inner, _)) => inner.n = 1 }',
      'c.n > 0',
    ],
    'an object that a helper has put in a global': [
      `${BOX}let all = ArrayList<Cell>()\nfunc made(): Cell { let c = Cell(); all.add(c); c }`,
      'let c = made()',
      'all[0].n = 1',
      'c.n > 0',
    ],
    'an object that was thrown': [
      `${BOX}class Carrier <: Exception { Carrier(let cell: Cell) {} }`,
      'let c = Cell(); let caught: Cell = try { throw Carrier(c) } catch (e: Carrier) { e.cell }',
      'caught.n = 1',
      'c.n > 0',
    ],
    'a struct in an object': [
      'struct S { var n = 0; mut func bump() { n++ } }\nclass Holder { var s = S() }',
      'let h = Holder()',
      'h.s.bump()',
      'h.s.n > 0',
    ],
    'a VArray': ['var v: VArray<Int64, $2> = [0, 0]', '', 'v[1] = 1', 'v[1] > 0'],
    'an array': ['', 'let a = [0, 0]', 'a[1] = 1', 'a[1] > 0'],
    'a slice': ['', 'let a = [0, 0]; let part = a[1..]', 'part.fill(1)', 'a.contains(1)'],
    'a copy into an array': ['', 'let a = [0, 0]', '[1, 1].copyTo(a)', 'a[0] > 0'],
    'bytes that the runtime reads': ['', 'let a: Array<Byte> = [97]', 'a[0] = 98', 'String.fromUtf8(a) == "b"'],
    'an ArrayList of objects': [BOX, 'let list = ArrayList<Cell>()', 'list.add(Cell())', '!list.isEmpty()'],
    'a HashMap': ['', 'let map = HashMap<String, Int64>()', 'map["k"] = 1', 'map.contains("k")'],
    'a StringBuilder': ['', 'let text = StringBuilder()', 'text.append("x")', 'text.toString() == "x"'],
    'a concurrent queue': ['', 'let queue = ConcurrentLinkedQueue<Int64>()', 'queue.add(1)', 'queue.peek().isSome()'],
  };
  const spins = {
    while: (test) => `while (!(${test})) {}`,
    counting: (test) => `var spins = 0; while (spins < Int64.Max && !(${test})) { spins++ }`,
    for: (test) => `for (_ in 0..Int64.Max) { if (${test}) { break } }`,
    flag: (test) => `var seen = false; do { seen = ${test} } while (!seen)`,
    step: (test) => `var i = 0; while (i < 1) { let step = if (${test}) { 1 } else { 0 }; i += step }`,
    closure: (test) => `var seen = false; func look() { if (${test}) { seen = true } }; while (!seen) { look() }`,
    throwing: (test) =>
      `func check(): Unit { if (${test}) { throw Exception() } }
       let limit = Int64.Max - 1; try { for (_ in 0..limit) { check() } } catch (_) {}`,
    library: (test) => `(0..Int64.Max).iterator().any { _ => ${test} }`,
  };
  const forms = Object.values(spins);

  /** A spin that does not yield would hang, so the test looks before it runs. */
  async function expectToEnd(declarations, body) {
    const code = await compileText(`${IMPORTS}${declarations}\nmain() {\n${body}\nprintln("done") }`);
    expect(code).toContain('isTurnOver()');
    expect(runCode(code)).toMatchObject({ stdout: 'done\n', stderr: '' });
  }

  test.each(Object.keys(signals).map((name, i) => [name, i]))('%s', async (name, i) => {
    const [declarations, state, write, test] = signals[name];
    const spin = forms[i % forms.length](test);
    await expectToEnd(declarations, `${state}\nspawn { ${write} }\n${spin}`);
    await expectToEnd(declarations, `${state}\nlet t = spawn { ${spin} }\nsleep(Duration.Zero)\n${write}\nt.get()`);
  });

  test.each([
    ['the end of a thread', 'let f = spawn { 1 }; while (f.tryGet().isNone()) {}'],
    ['a lock', 'let m = Mutex(); spawn { m.lock() }; while (m.tryLock()) { m.unlock() }'],
    ['the clock', 'spawn {}; let start = MonoTime.now(); while (MonoTime.now() - start < Duration.millisecond) {}'],
    [
      'a cancellation',
      'let f = spawn { while (!Thread.currentThread.hasPendingCancellation) {} }; sleep(Duration.Zero); f.cancel(); f.get()',
    ],
    ['a thread of the lap before', 'let c = Cell(); for (i in 0..2) { while (c.n < i) {}; spawn { c.n++ } }'],
    [
      'a write of the next lap',
      'let c = Cell(); for (i in 0..2) { c.n = i; spawn { while (c.n < 1) {} }; sleep(Duration.Zero) }',
    ],
    [
      'what a thread has returned',
      'let c = spawn { let c = Cell(); spawn { sleep(Duration.millisecond); c.n = 1 }; c }.get(); while (c.n == 0) {}',
    ],
    ['a constructor that has spawned', 'Starter()'],
    [
      'an answer to a long count that only passes values on',
      'let (c, d) = (Cell(), Cell()); let n = 2 ** 50; spawn { for (_ in 0..n) { d.n = c.n } }; sleep(Duration.Zero); c.n = 1; while (d.n == 0) {}',
    ],
    ['nothing, in a loop without an end', 'spawn { var i = 0; while (true) { i = 1 - i } }; sleep(Duration.Zero)'],
    [
      'nothing, in a loop whose condition is fixed',
      'let c = Cell(); spawn { while (c.n == 0) {} }; sleep(Duration.Zero)',
    ],
  ])('%s', (_, body) =>
    expectToEnd(
      `${BOX}class Starter { var go = false; init() { let t = spawn { while (!go) {} }; sleep(Duration.Zero); go = true; t.get() } }`,
      body,
    ),
  );
});

describe('a loop does not yield', () => {
  const COUNTER = `class Counter { var n = 9 }
    func drain(c: Counter) { while (c.n > 0) { c.n-- } }`;

  test.each([
    [
      'if it has only local variables',
      ['gcd'],
      `func gcd(x: Int64, y: Int64) { var (a, b) = (x, y); while (b != 0) { (a, b) = (b, a % b) }; a }
       main() { spawn { gcd(4, 6) }.get() }`,
    ],
    [
      'on what the thread has made and kept',
      ['drain'],
      `${COUNTER}\nmain() { for (_ in 0..2) { spawn { drain(Counter()) } } }`,
    ],
    [
      'on such an object, though others of its class are shared',
      ['fill'],
      `let results = ArrayList<Int64>()
       func fill() { let own = ArrayList<Int64>(); while (own.size < 9) { own.add(1) }; own.size }
       main() { for (_ in 0..2) { spawn { results.add(fill()) } } }`,
    ],
    ['on what only the main thread uses', ['drain'], `${COUNTER}\nlet c = Counter()\nmain() { spawn {}; drain(c) }`],
    ['before the first spawn', ['drain'], `${COUNTER}\nmain() { let c = Counter(); drain(c); spawn { c.n++ }; 0 }`],
    [
      'on what is written only before the first spawn, or by a constructor',
      ['length'],
      `class Link { var next: ?Link = None; init() {}; init(rest: Link) { next = rest } }
       func length(start: Link) { var (at, n) = (start, 0); while (let Some(next) <- at.next) { at = next; n++ }; n }
       main() { let a = Link(); a.next = Link(); spawn { length(a) }; let b = Link(a); spawn { length(b) }; 0 }`,
    ],
    [
      'where threads fill their parts of an array',
      ['double'],
      `func double(a: Array<Int64>, from: Int64, to: Int64) { for (i in from..to) { a[i] *= 2 } }
       main() { let a = [1, 2]; for (i in 0..2) { spawn { double(a, i, i + 1) } } }`,
    ],
    [
      'if what it reads neither ends it nor is passed on',
      ['sum', 'dot', 'has'],
      `func sum(a: Array<Int64>, n: Int64) { var s = 0; for (i in 0..n) { s += a[i] }; s }
       func dot(a: Array<Int64>, n: Int64) { var (s, i) = (0, 0); while (i < n) { s += a[i] * a[i]; i++ }; s }
       func has(a: Array<Int64>) { for (x in a) { if (x == 1) { return true } }; false }
       main() { let a = [1, 2]; spawn { a[0] = sum(a, 2) + dot(a, 2); has(a) }; 0 }`,
    ],
  ])('%s', async (_, names, text) => expect(await generatorsAmong(names, text)).toEqual([]));

  test('unless the same function is also given a shared object', async () => {
    const text = `${COUNTER}\nmain() { let c = Counter(); spawn { c.n++ }; drain(Counter()); drain(c) }`;
    expect(await generatorsAmong(['drain'], text)).toEqual(['drain']);
  });
});

describe('a function value still waits after', () => {
  const TYPES = `interface Named { func name(): String }
    open class Base <: Named { public open func name(): String { "base" } }
    class Sub <: Base { public override func name(): String { "sub" } }
    func slow(): Sub { sleep(Duration.Zero); Sub() }\n`;

  test.each([
    [
      'an override',
      'abstract class A { public func f(): () -> Base }\nclass B <: A { public func f(): () -> Sub { slow } }',
      'let a: A = B(); a.f()()',
    ],
    [
      'an implementation in a struct',
      'interface I { func f(): () -> Named }\nstruct S <: I { public func f(): () -> Sub { slow } }',
      'let i: I = S(); i.f()()',
    ],
    [
      'an override that gives a function of a function',
      'open class A { public open func f(): () -> () -> Base { { => { => Base() } } } }\nclass B <: A { public func f(): () -> () -> Sub { { => slow } } }',
      'let a: A = B(); a.f()()()',
    ],
    [
      'an override that gives a tuple',
      'interface I { func f(): (() -> Base, Int64) }\nclass B <: I { public func f(): (() -> Sub, Int64) { (slow, 1) } }',
      'let i: I = B(); i.f()[0]()',
    ],
    [
      'a parameter of a function value',
      'func run(f: () -> Base): Base { f() }',
      'let r: (() -> Sub) -> Base = run; r(slow)',
    ],
    ['a cast from Any', '', 'let any: Any = slow; (any as () -> Sub).getOrThrow()()'],
    [
      'a generic bound',
      'interface I { func f(): () -> Base }\nclass B <: I { public func f(): () -> Sub { slow } }\nfunc use<T>(x: T): Base where T <: I { x.f()() }',
      'use(B())',
    ],
    ['a property', 'class P { prop f: () -> Base { get() { slow } } }', 'P().f()'],
    [
      'a generic container',
      'class Keep<T> { Keep(let make: () -> T) {} }',
      'Keep<Base>({ => Base() }).make(); Keep<Sub>(slow).make()',
    ],
  ])('%s', async (_, declarations, use) => {
    const text = `${TYPES}${declarations}\nfunc made(): Named { ${use} }\nmain() { spawn {}.get(); println(made().name()) }`;
    expect(await outputOf(text)).toBe('sub\n');
  });

  test('but one of an unrelated type does not', async () => {
    const text = `func first(fs: Array<() -> Int64>) { fs[0]() }
      main() { let any: Any = { => sleep(Duration.Zero); "late" }; spawn { first([{ => 1 }]) }.get() }`;
    expect(await generatorsAmong(['first'], text)).toEqual([]);
  });
});

test('an uncaught exception is reported though its message waits', async () => {
  const text = `class Late <: Exception { public override prop message: String { get() { sleep(Duration.Zero); "late" } } }
    main(): Unit { spawn {}.get(); throw Late() }`;
  expect(await outputOf(text)).toContain('late');
});
