// The JavaScript of each construct, beside its source. Only the program's own part of the output is shown.
import { compileText } from '../support.js';

const constructs = {
  'if, as a statement and as a value': `
func sign(n: Int64): String { if (n < 0) { "negative" } else if (n == 0) { "zero" } else { "positive" } }
main(args: Array<String>) { println(if (args.isEmpty()) { sign(args.size - 1) } else { args[0] }) }`,
  'while, do-while, break and continue': `
main() {
    var n = 0
    while (n < 10) { n++; if (n % 2 == 0) { continue }; if (n > 6) { break } }
    do { n-- } while (n > 3)
    println(n)
}`,
  'for over a range, an array, a list and an iterator': `
import std.collection.*
main() {
    for (i in 10..0 : -2 where i != 4) { println(i) }
    for (word in ["a", "b"]) { println(word) }
    for (item in ArrayList([1.5])) { println(item) }
    for (rune in "ab".runes()) { println(rune) }
}`,
  'enums and match': `
enum Shape { | Circle(Float64) | Rect(Float64, Float64) | Dot }
func area(shape: Shape): Float64 {
    match (shape) { case Circle(r) => 3.0 * r * r; case Rect(w, _) where w == 0.0 => 0.0; case Rect(w, h) => w * h; case Dot => 0.0 }
}
main() { for (shape in [Circle(1.0), Rect(2.0, 3.0), Dot]) { println(area(shape)) } }`,
  'Option, ?. and ??': `
class Link { Link(let name: String, let next: ?Link) {} }
func nameAfter(link: ?Link): String { match (link) { case Some(present) => present.next?.name ?? "last"; case None => "none" } }
main() { println(nameAfter(Link("a", None))) }`,
  'tuples and destructuring': `
func divide(a: Int32, b: Int32) { (a / b, a % b) }
main() { var (q, r) = divide(7, 2); (q, r) = (r, q); let (_, unused) = divide(q, r); println("\${q} \${r}") }`,
  'structs: copies, and mut functions': `
struct Point { Point(var x: Int32) {}; mut func shift() { x++ } }
main() { var a = Point(1); let before = a; a.shift(); println("\${before.x} \${a.x}") }`,
  'classes, inheritance and properties': `
abstract class Animal { Animal(let name: String) {}; public prop sound: String; func speak() { "\${name}: \${sound}" } }
class Cat <: Animal { init() { super("cat") }; public prop sound: String { get() { "meow" } } }
main() { println(Cat().speak()) }`,
  'interfaces, boxes and type tests': `
interface Named { func name(): String }
class Dog <: Named { public func name() { "dog" } }
extend Bool <: Named { public func name() { "flag" } }
main() { let all: Array<Named> = [Dog(), true]; for (each in all) { println("\${each.name()} \${each is Dog}") } }`,
  'generics, extensions and operators': `
struct Meters { Meters(let value: Float64) {}; operator func +(other: Meters) { Meters(value + other.value) } }
extend Float64 { prop m: Meters { get() { Meters(this) } } }
func second<T>(items: Array<T>): T { items[1] }
main() { println((second([1.0.m, 2.0.m]) + 3.0.m).value) }`,
  'lambdas, local functions, pipes and defaults': `
func greet(name!: String = "you", end!: String = name + "!") { "hello \${end}" }
main() {
    var calls = 0
    func count(text: String) { calls++; text }
    let shout = { text: String => text + "!" }
    println(greet() |> count |> shout)
    println(calls)
}`,
  'integer arithmetic, checked, wrapping and proved safe': `
@OverflowWrapping
func mix(a: UInt32, b: UInt32) { a * 31 + b }
main(args: Array<String>) {
    var total = 1
    for (i in 0..args.size) { total = total * 3 + i % 7 }
    println("\${total} \${mix(UInt32(args.size), 2)}")
}`,
  'exceptions and resources': `
class Door <: Resource { public func isClosed() { false }; public func close() { println("closed") } }
main() {
    try { throw Exception("no") } catch (e: Exception) { println(e.message) } finally { println("done") }
    try (door = Door()) { println("open") }
}`,
  'globals and statics': `
const LIMIT = 3
var names = ["a"]
class Counter { static var count = LIMIT * 2 }
main() { Counter.count++; println("\${names.size} \${Counter.count}") }`,
  threads: `
main() { let task = spawn { sleep(Duration.millisecond); 42 }; println(task.get()) }`,
};

test.each(Object.entries(constructs))('%s', async (_, source) => {
  const code = await compileText(source);
  const own = /^ {2}\/\/ ---- main\.cj\n(.*)^ {2}\/\/ ---- The start/ms.exec(code)[1];
  expect(`${source}\n\n${own.replace(/^ {2}/gm, '')}`).toMatchSnapshot();
});
