// case: binding-in-alternative
enum Shape { Circle(Int64) | Square(Int64) }
func size(shape: Shape) { match (shape) { case Circle(n) | Square(_) => 1 } }

// case: cannot-infer
let empty = []
let same = { value => value }

// case: immutable
func run(step: Int64) {
    let count = 0
    count = 1
    step = 2
}

// case: invalid-conversion
let count = Int64("12")

// case: literal-out-of-range
let small: UInt8 = 256

// case: misplaced-let-pattern
func run(size: ?Int64) { if (!(let Some(_) <- size)) {} }

// case: misplaced-return
let count: Int64 = return 1

// case: missing-initializer
func run() { let count }

// case: mixed-alternatives
func run(size: ?Int64) { match (size) { case None | _: Int64 => 0 case _ => 1 } }

// case: needs-mut
struct Counter {
    var count = 0
    func advance() { count += 1 }
}

// case: no-common-type
let mixed = [1, "two"]

// case: no-operator
func run(count: Int64, share: Float64, size: ?Int64) {
    count * share
    size + 1
    true - false
}

// case: non-exhaustive
func run(size: ?Bool) { match (size) { case Some(true) => 1 } }

// case: not-a-lock
import std.sync.*
func run() { synchronized("door") {} }

// case: not-a-resource
func run() { try (file = "notes.txt") {} }

// case: not-an-exception
func run() { throw "failed" }

// case: not-an-option
func run(count: Int64) { count ?? 0 }

// case: not-assignable
func one() { 1 }
func run() { one() = 2 }

// case: not-iterable
func run() { for (i in 10) {} }

// case: not-printable
class Point {}
let text = "at ${Point()}"

// case: open-range-step
let evens = [1, 2, 3][0.. : 2]

// case: outside-loop
func run() { break }

// case: pattern-mismatch
func run(count: Int64) { match (count) { case (a, b) => 1 case _ => 0 } }

// case: recursive-inference
func factorial(n: Int64) { if (n == 0) { 1 } else { n * factorial(n - 1) } }

// case: refutable-pattern
func run(size: ?Int64) { let Some(n) = size }

// case: thread-context
func run() { spawn (1) {} }

// case: tuple-index
let third = (1, 2)[2]

// case: type-mismatch
let name: String = 1
func run(count: Int64, size: ?Int64) {
    let share: Float64 = count
    let known: Int64 = size
}

// case: unknown-case
func run(size: ?Int64) { match (size) { case Some(a, b) => 1 case _ => 0 } }

// case: varray-size
let pair: VArray<Int64, $2> = [1, 2, 3]

// case: zero-step
let stuck = 0..9 : 0
