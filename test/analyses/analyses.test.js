// What each analysis proves. That the results are safe to use is tested by running programs, in ../codegen.
import { exactInterval } from '../../src/optimize/ranges/intervals.ts';
import { seeded } from '../support.js';
import { analysed } from './support.js';

describe('ranges', () => {
  test('the interval of an operation holds every result', () => {
    const random = seeded(3);
    const operations = {
      '+': (a, b) => a + b,
      '-': (a, b) => a - b,
      '*': (a, b) => a * b,
      '/': (a, b) => a / b,
      '%': (a, b) => a % b,
      '&': (a, b) => a & b,
      '|': (a, b) => a | b,
      '^': (a, b) => a ^ b,
    };
    const sample = () => {
      const [low, value, high] = [0, 1, 2].map(() => (random(3) - 1) * random(2 ** random(26))).sort((a, b) => a - b);
      return [{ low: low + 0, high: high + 0 }, BigInt(value)];
    };
    const escaped = [];
    for (const [operator, apply] of Object.entries(operations)) {
      for (let i = 0; i < 2000; i++) {
        const [[a, x], [b, y]] = [sample(), sample()];
        if (y === 0n && '/%'.includes(operator)) continue;
        const { low, high } = exactInterval(operator, a, b);
        if (!(apply(x, y) >= low && apply(x, y) <= high)) escaped.push(`${x} ${operator} ${y}`);
      }
    }
    expect(escaped).toEqual([]);
  });

  test('bounds follow branches, loops, parameters and fields', async () => {
    const { facts, node } = await analysed(`
      class Die { var face = 1 }
      func twice(n: Int64) { n * 2 }
      main(args: Array<String>) {
        let die = Die()
        for (i in 0..10) { die.face = i % 6 + 1; if (i > 7) { println(i - 8) } }
        println(twice(args.size & 15) + die.face)
      }`);
    expect(facts.intervals.get(node('i % 6 + 1'))).toMatchObject({ low: 1, high: 6 });
    expect(facts.intervals.get(node('i - 8'))).toMatchObject({ low: 0, high: 1 });
    expect(facts.intervals.get(node('n * 2'))).toMatchObject({ low: 0, high: 30 });
    expect(facts.intervals.get(node('twice(args.size & 15) + die.face')).high).toBe(36);
  });

  test('only an index that is compared with its own array is in bounds', async () => {
    const { facts, textsIn } = await analysed(`
      func show(a: Array<String>, b: Array<String>) { for (i in 0..a.size) { println(a[i] + b[i] + a[i + 1]) } }
      main(args: Array<String>) { show(args, args.clone()) }`);
    expect(textsIn(facts.inBounds)).toEqual(['a[i]']);
  });
});

describe('copies', () => {
  const POINT = `struct P { P(var x: Int64) {}; mut func add(n: Int64) { x += n }; func plus(n: Int64) { x + n } }
    class Holder { var a = P(1); var b = P(2); var c = P(3) }`;

  test('a struct is borrowed only while nothing can change it', async () => {
    const { facts, textsIn } = await analysed(`${POINT}
      func bump(h: Holder) { h.b.x++; 1 }
      main() { let h = Holder(); println(h.a.plus(1) + h.b.plus(bump(h))) }`);
    expect(textsIn(facts.copies.uncopied)).toEqual(['h.a']);
  });

  test('the last use of a variable moves its struct', async () => {
    const { facts, textsIn } = await analysed(`${POINT}
      main() { var early = P(1); var late = early; early.add(1); var last = late; last.add(early.x) }`);
    expect(textsIn(facts.copies.uncopied)).toEqual(['late']);
  });

  test('an assignment is in place only if it may run while a mut call holds its target', async () => {
    const { facts, textsIn } = await analysed(`${POINT}
      func reset(h: Holder) { h.a = P(0); h.b = P(0); 1 }
      main() { let h = Holder(); h.c = P(9); h.c.add(1); h.b.add(2); h.a.add(reset(h)) }`);
    expect(textsIn(facts.copies.inPlace)).toEqual(['h.a = P(0)']);
  });

  test('an array owns the structs that a loop takes out and puts back', async () => {
    const { facts } = await analysed(`${POINT}
      struct Q { var y = 0 }
      main() { let (ps, qs) = ([P(1)], [Q()]); for (i in 0..1) { var p = ps[i]; p.add(qs[i].y); ps[i] = p } }`);
    expect(facts.copies.owningElements.size).toBe(1);
    expect([...facts.copies.reusedIn.values()].flat().map(({ name }) => name)).toEqual(['p']);
  });
});

test('words: only a place whose value fills 64 bits is split', async () => {
  const { facts } = await analysed(`
    @OverflowWrapping
    main() { var state: UInt64 = 1; var count: UInt64 = 0
      for (_ in 0..9) { state = state * 6364136223846793005 + 1; count = (count + 1) & 255 }
      println("\${state} \${count}") }`);
  expect([...facts.split].map(({ name }) => name)).toEqual(['state']);
});

test('hot code: what loops call and what recurs, unless it builds a string', async () => {
  const { facts, functionsWhere } = await analysed(`
    func inner() { 1 }; func outer() { inner() }; func once() { 2 }; func label(n: Int64) { "\${n}" }
    func depth(n: Int64): Int64 { if (n == 0) { 0 } else { depth(n - 1) } }
    main() { for (i in 0..3) { label(outer() + i) }; once() + depth(2) }`);
  expect(functionsWhere((func) => facts.hot.has(func))).toEqual(['depth', 'inner', 'outer']);
});

test('threads: waiting spreads to callers, and only a loop that another thread can end yields', async () => {
  const { linked, functionsWhere } = await analysed(`
    var isDone = false
    func nap() { sleep(Duration.second) }; func rest() { nap() }
    func spin() { while (!isDone) {} }
    func halve(start: Int64) { var n = start; while (n > 1) { n /= 2 }; n }
    main() { spawn { isDone = true }; spin(); rest(); halve(9) }`);
  const atLevel = (level) => functionsWhere(({ body }) => linked.waiting.levels.get(body) === level);
  expect(atLevel('waits')).toEqual(['main', 'nap', 'rest']);
  expect(atLevel('polls')).toEqual(['spin']);
});

test('erasure: lists of two classes are one shape, until generic code asks which it has', async () => {
  const listsIn = async (question) => {
    const { linked } = await analysed(`import std.collection.*
      class A {}; class B {}
      func ask<T>(list: ArrayList<T>) { ${question} }
      main() { ask(ArrayList<A>()); ask(ArrayList<B>()); () }`);
    return [...linked.shapes.values()].filter(({ type }) => type.symbol?.name === 'ArrayList').length;
  };
  expect(await listsIn('list.size')).toBe(1);
  expect(await listsIn('let any: Any = list[0]; any is A')).toBe(2);
});

test('initialisation: a variable comes after those that it reads', async () => {
  const { linked } = await analysed(`
    func one() { 1 }
    let first = one()
    class Late { static let value = first + 1 }
    let second = Late.value
    main() { second }`);
  expect(linked.initializers.map(({ symbol }) => symbol.name)).toEqual(['first', 'value', 'second']);
});
