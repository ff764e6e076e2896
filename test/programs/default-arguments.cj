// Given arguments and defaults run together, in the order of the parameters.
var trace = ""

func say(text: String): String {
    trace += text
    text
}

func flush() {
    println(trace)
    trace = ""
}

func three(a!: String = say("A"), b!: String = say("B"), c!: String = say("C")) { trace += "=${a}${b}${c}" }
func chained(first: String, second!: String = say(first + "2"), third!: String = say(second + "3"), last!: String = "") {}
func pair<T>(value: T, both!: Array<T> = [value, value], note!: String = "") { both.size }

open class Base {
    Base(let a!: String = say("A"), let b!: String = "") {}
}

class Derived <: Base {
    var name = "before"
    init() { super(b: say("b")) }
    func rename(): String { name = "after"; "" }
    func greet(who!: String = name, end!: String = "") { who }
}

struct Counter {
    var count = 0
    mut func next(): Int64 { count++; count }
    mut func span(from!: Int64 = next(), to!: Int64 = 0) { "${from}..${to} of ${count}" }
}

class Holder { var counter = Counter() }

func find(holder: Holder) { say("f"); holder }

var level = 1
func raise() { level++; level }
func levels(raised!: Int64 = raise(), seen!: Int64 = 0) { "${raised} ${seen}" }

main() {
    three(b: say("b"))
    flush() //= AbC=AbC
    three(c: say("c"), a: say("a"))
    flush() //= aBc=aBc
    chained(say("1"), last: say("!"))
    flush() //= 112123!
    println(pair(say("x"), note: say("y"))) //= 2
    flush() //= xy
    Base(b: say("b"))
    let derived = Derived()
    flush() //= AbAb
    println(derived.greet(end: derived.rename())) //= before
    let holder = Holder()
    println(find(holder).counter.span(to: holder.counter.next())) //= 1..2 of 2
    flush() //= f
    println(levels(seen: level)) //= 2 2

    var calls = 0
    func local<T>(value: T, a!: String = say("A${calls}"), b!: String = say(a + "B"), c!: String = "") { calls++ }
    for (_ in 0..2) { local(1.5, c: say("c")) }
    flush() //= A0A0BcA1A1Bc
}
