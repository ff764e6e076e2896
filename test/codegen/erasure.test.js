// Instances for the program's own types are linked once. Nothing that a program does may show it.
import { compileText, runCode } from '../support.js';

const types = `
  import std.collection.*
  interface Named { func name(): String; func twice(): Int64 { ArrayList([this, this]).size } }
  open class A <: Named & ToString {
      public open func name(): String { "a" }
      public func toString(): String { name() }
  }
  class B <: Named { public func name(): String { "b" } }
  class Heir <: A { public func name(): String { "heir" } }
  struct P <: Named { P(let x!: Int64 = 0) {}; public func name(): String { "p\${x}" } }
  enum E { | Leaf(Int64) | Bare }
  func fill(): Int64 { ArrayList([A()]).size + ArrayList([B()]).size + ArrayList([P()]).size + ArrayList([Bare]).size }`;

const cases = {
  'values pass through collections, options and closures': [
    '',
    `let items: Iterable<E> = ArrayList([Leaf(4), Bare])
     let steps = items.iterator()
     if (let Some(Leaf(n)) <- steps.next()) { print(n) }
     let make: () -> P = {=> P(x: 2)}
     print(Box(make()).value.name())`,
    '4p2',
  ],
  'a type test tells instances apart': [
    'func isList<T>(value: Any): Bool { value is ArrayList<T> }',
    'print("${isList<A>(ArrayList<A>())} ${isList<B>(ArrayList<A>())}")',
    'true false',
  ],
  'generic code boxes a value': [
    'func hide<T>(value: T): Any { value }',
    'print("${hide(P()) is P} ${hide(Bare) is P} ${hide(Bare) is E}")',
    'true false true',
  ],
  'an interface depends on the type argument': [
    'func hide<T>(list: ArrayList<T>): Any { list }',
    'print("${hide(ArrayList([A()])) is ToString} ${hide(ArrayList([B()])) is ToString}")',
    'true false',
  ],
  'overloads differ only in erased types': [
    `interface Taker<T, U> { func take(x: T): Int64; func take(x: U): Int64 }
     class Both<T, U> <: Taker<T, U> { public func take(_: T): Int64 { 1 }; public func take(_: U): Int64 { 2 } }`,
    'let taker: Taker<A, B> = Both<A, B>()\nprint("${taker.take(A())}${taker.take(B())}")',
    '12',
  ],
  'a struct has a zero value': ['func blank<T>(): T { unsafe { zeroValue<T>() } }', 'print(blank<P>().name())', 'p0'],
  'a default member makes a list of its receiver': ['', 'print(B().twice() + P().twice())', '4'],
  'a payload is tested for its class': [
    '',
    'match (ArrayList<A>([Heir()]).get(0)) { case Some(heir: Heir) => print(heir.name()); case _ => () }',
    'heir',
  ],
  'a slice shares its elements': ['', 'let all = [P(), P()]\nall[1..][0] = P(x: 7)\nprint(all[1].name())', 'p7'],
};

test.each(Object.entries(cases))('%s', async (_, [declarations, body, expected]) => {
  const code = await compileText(`${types}\n${declarations}\nmain() {\nfill()\n${body}\n}`);
  expect(runCode(code).stdout).toBe(expected);
});

test('lists that are used in different ways are one class', async () => {
  const code = await compileText(`${types}\nmain() { fill(); ArrayList<A>().clear(); ArrayList<B>().add(B()) }`);
  expect(code.match(/^ *class ArrayList\b/gm).length).toBeLessThanOrEqual(2);
});
