import std.collection.*
import std.math.*

enum Stack<T> {
    | Empty
    | Top(T, Stack<T>)

    func push(value: T): Stack<T> { Top(value, this) }

    func depth(): Int64 {
        match (this) {
            case Empty => 0
            case Top(_, rest) => 1 + rest.depth()
        }
    }
}

struct Scale {
    operator func ()(n: Int64): Int64 { n * 10 }
    operator func ()(text: String): String { text + text }
}

extend Float32 {
    operator func *(_: Scale): Float32 { this * 10.0 }
}

interface Source<T> {}
open class Fruit {}
class Pear <: Fruit & Source<Pear> & Source<Fruit> {}

interface Labeller<T> {
    static func label(value: T): (T, String) { (value, "fresh") }
}

open class Crate<T> {}
class Basket<T> <: Crate<T> {}
extend<T> Crate<T> <: Labeller<T> where T <: ToString {}

func harvest<T>(_: Source<T>): Array<T> { [] }
func widen(n: Int8): Int32 { Int32(n) }
func widen(n: Int32): Int64 { Int64(n) }
func chain<A, B, C>(first: (A) -> B, second: (B) -> C): (A) -> C { first ~> second }

func visit<C, T>(items: C, action: (T) -> Unit): Unit where C <: Iterable<T> {
    for (item in items) { action(item) }
}

func always<A, B>(value: A): (B) -> A { { _ => value } }
func quoted(value: ToString): String { "'${value}'" }
func apply<T>(value: T, format: (T) -> String): String { format(value) }

// A type parameter stands for its bound inside functions and tuples too, even when it is a number.
func throughBound<T>(value: T): String where T <: ToString {
    let produce: () -> T = { => value }
    let widened: () -> ToString = produce
    let pair = (value, 1)
    let widenedPair: (ToString, Int64) = pair
    "${apply(value, quoted)} ${widened()} ${widenedPair[0]}"
}

main() {
    visit([20], { n => println(n + 1) }) //= 21
    println(always(3)("ignored")) //= 3
    println(Empty.push("a").push("b").depth()) //= 2
    println(throughBound(5)) //= '5' 5 5

    let total: UInt8 = [1, 2] |> fold(0) { sum, n => sum + UInt8(n) }
    let largest: ?Int64 = [3, 9] |> fold(None) { best, n => max(best ?? n, n) }
    println("${total} ${largest}") //= 3 Some(9)

    let quarter: Float32 = 0.25
    println(sqrt(4.0) * quarter) //= 0.500000
    println((if (total > 2) { 250 } else { 0 }) + total) //= 253

    let shout = { text => text.toAsciiUpper() }
    let flip = { n => -n + 1 }
    println("${shout("hey")} ${flip(3)}") //= HEY -2
    let scaled: (Int64) -> Int64 = Scale() ~> flip
    println(({ n => n + 1 } ~> scaled)(1)) //= -19
    println((Scale() ~> shout)("a")) //= AA
    println(chain(widen, widen)(7) is Int64) //= true
    println(harvest(Pear()) is Array<Pear>) //= true
    println(Basket.label(12)[0]) //= 12
    println(0.5 * Scale()) //= 5.000000

    let startsHigh = { values => values[0] > 1000 }
    println(startsHigh([2000])) //= true

    let masks: Array<UInt32> = [1]
    masks[0] <<= total
    let plus = { a, b => a + (b ?? 1) }
    println("${masks} ${plus(1, None)}") //= [8] 2
}
