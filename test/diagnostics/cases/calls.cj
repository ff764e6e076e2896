// case: abstract-call
interface Named { static func name(): String }
let name = Named.name()

// case: ambiguous-call
func pick(a: Any, b: String) {}
func pick(a: String, b: Any) {}
let picked = pick("a", "b")

// case: argument-count
func twice(n: Int64) { n * 2 }
let four = twice(1, 2)

// case: case-needs-arguments
enum Shape { Circle(Int64) }
let shape: Shape = Circle

// case: lambda-arity
let add: (Int64, Int64) -> Int64 = { a => a }

// case: misplaced-delegation
class Point {
    init(x: Int64) {}
    init() {
        println("origin")
        this(0)
    }
}

// case: misplaced-inout
func show(n: Int32) {}
var count: Int32 = 0
func run() { show(inout count) }

// case: misplaced-trailing-lambda
func keep(value: Any) {}
func run() { keep { => 1 } }

// case: missing-argument
func pad(width!: Int64) {}
func run() { pad() }

// case: missing-label
func pad(width!: Int64) {}
func run() { pad(4) }

// case: missing-super-call
open class Animal { init(legs: Int64) {} }
class Dog <: Animal { init() {} }
class Cat <: Animal {}

// case: mut-function-value
struct Counter { mut func advance() {} }
func run() {
    var counter = Counter()
    let step = counter.advance
}

// case: no-matching-call
func show(n: Int64) {}
func show(text: String) {}
func run() { show(true) }

// case: not-callable
let count = 1
let more = count()

// case: not-composable
func add(a: Int64, b: Int64) { a + b }
func half(n: Int64) { n / 2 }
let mean = add ~> half

// case: not-constructible
abstract class Shape {}
interface Named {}
let shape = Shape()
let named = Named()

// case: positional-after-named
func pad(text: String, width!: Int64) {}
func run() { pad(width: 4, "a") }

// case: repeated-argument
func pad(width!: Int64 = 0, fill!: String = " ") {}
func run() { pad(width: 4, width: 5) }

// case: unknown-label
func pad(width!: Int64 = 0) {}
func run() { pad(widht: 4) }

// case: unsafe-call
unsafe func poke() {}
func run() { poke() }

// case: unsafe-function-value
unsafe func poke() {}
let action = poke
