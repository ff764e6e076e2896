// case: dialect-arrow
func one() -> Int64 { 1 }

// case: dialect-bare-condition
func run(ready: Bool) { if ready { println("go") } }

// case: dialect-case-if
func sign(n: Int64) { match (n) { case m if m > 0 => 1 case _ => 0 } }

// case: dialect-colon
interface Named {}
struct Tank : Named {}

// case: dialect-comma-condition
func run(size: ?Int64) { if (let Some(n) <- size, n > 0) { println(n) } }

// case: dialect-extension
extension Int64 { func twice() { this * 2 } }

// case: dialect-float-literal
let level: Float64 = 3

// case: dialect-guard
func run(n: Int64): Unit { guard n > 0 else { return } }

// case: dialect-interpolation
func show(n: Int64) { "n is \(n)" }

// case: dialect-label
func half(n: Int64) { n / 2 }
func run() { half(n: 4) }

// case: dialect-leading-dot
enum Signal { Go | Stop }
let signal: Signal = .Stop

// case: dialect-let-equals
func run(size: ?Int64) { if (let Some(n) = size) { println(n) } }

// case: dialect-memberwise
struct Tank { var level: Int64 }
let tank = Tank(level: 3)

// case: dialect-partial-match
func run(size: ?Int64): Unit {
    match (size) {
        case Some(n) if n > 0 => println(n)
        case None => ()
    }
}

// case: dialect-result
func parse(): Result<Int64, String> { Ok(1) }

// case: dialect-script {"output": "executable"}
println("hello")

// case: dialect-self
class Tank {
    let level = 1
    func read() { self.level }
}

// case: dialect-ternary
func sign(n: Int64) { n < 0 ? -1 : 1 }

// case: dialect-test-only
@TestOnly
func fixture() {}

// case: dialect-throwable-value
enum Shortage { By(Int64) }
extend Shortage <: Error {}
func take(): Unit { throw Shortage.By(2) }

// case: dialect-throws
func take() throws {}

// case: dialect-usize
let size: usize = 1

// case: dialect-utf8
let bytes = "text".utf8

// case: guard-must-leave
func run(n: Int64): Unit { guard n > 0 else { println("too small") } }

// case: unknown-leading-dot
let signal = .Stop
