// case: captured-this
struct Cursor {
    var at = 0
    mut func advance() { let peek = {=> at} }
}

// case: const-init-with-var
class Counter {
    var count = 0
    const init() {}
}

// case: const-needs-const-init
class Ruler { const func size() { 30 } }

// case: constant-overflow
const large: Int8 = 100 + 100

// case: division-by-zero
func run(n: Int64) { n / 0 }

// case: endless-loop
func run(size: ?Int64) { while (let Some(n) <- size) { println(n) } }

// case: escaping-closure
func counter() {
    var count = 0
    return {=> count}
}

// case: incomplete-object
class Point {
    let x: Int64
    init() {
        describe()
        x = 0
    }
    func describe() {}
}

// case: index-out-of-bounds
func run(pair: VArray<Int64, $2>) { pair[2] }

// case: initialization-cycle
let width: Int64 = height
let depth: Int64 = 1
// file: other.cj
let height: Int64 = depth

// case: initialization-order
class Sizes {
    static let first: Int64 = readSecond()
    static let second: Int64 = 2
    static func readSecond(): Int64 { second }
}

// case: initialized-twice
func run() {
    let count: Int64
    count = 1
    count = 2
}

// case: not-constant
let width = 2
const area = width * 2

// case: recursive-constructor
class Node { init() { this() } }

// case: restricted-this
class Point {
    let x = 0
    let same = this
}

// case: return-in-static-init
class Table { static init() { return } }

// case: shift-count
func run(n: Int32) { n << 32 }

// case: uninitialized-field
class Point {
    let x: Int64
    init() {}
}

// case: uninitialized-static
class Bank { static let rate: Int64 }

// case: unreachable-catch
func run() {
    try { println("go") } catch (_: Exception) {} catch (_: ArithmeticException) {}
}

// case: unreachable-code
func run(): Unit {
    throw Exception()
    println("late")
}

// case: unreachable-pattern
func run(n: Int64) { match (n) { case _ => 0 case 1 => 1 } }

// case: unused-variable
func run() { let spare = 1 }

// case: used-before-declaration
func read() { limit }
let limit = 1

// case: used-before-initialization
func run(ready: Bool) {
    var count: Int64
    if (ready) { count = 1 }
    println(count)
}
