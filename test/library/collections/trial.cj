// A trial makes seeded random changes to a collection and to its model, a plain array, and compares them after each.
// It prints one line: "ok", or the step and the operation at which they first differed.

const STEPS = 400

/** The capacity of a blocking queue. */
const BOUND = 11

class Trial {
    private var state = 20240229
    private var step = 0

    func below(bound: Int64): Int64 {
        state = state * 48271 % 2147483647
        state % bound
    }

    func coin(): Bool { below(2) == 0 }

    /** A number for a model. 0 comes often, as it stands for `None` and for the empty string. */
    func number(): Int64 { if (below(10) == 0) { 0 } else { below(LIMIT) } }

    func numbers(most: Int64): Array<Int64> { Array<Int64>(below(most + 1), {_ => number()}) }

    /** Mostly true for a while and then mostly false, so that a collection grows past its capacity and empties again. */
    func shouldGrow(): Bool { below(10) < (if (step / 100 % 2 == 0) { 8 } else { 2 }) }

    func same<V>(operation: String, actual: V, expected: V): Unit where V <: Equatable<V> & ToString {
        if (actual != expected) { throw Exception("${operation} gave ${actual}, not ${expected}") }
    }

    /** Every collection must hold its model's elements, in this order. */
    func holds<T>(collection: Collection<T>, coding: Coding<T>, model: Array<Int64>): Unit {
        same("size", collection.size, model.size)
        same("isEmpty", collection.isEmpty(), model.size == 0)
        same("iterator", coding.decodeAll(collection), model)
        same("toArray", coding.decodeAll(collection.toArray()), model)
    }

    static func run(name: String, change: (Trial) -> Unit): Unit {
        let trial = Trial()
        try {
            while (trial.step < STEPS) {
                change(trial)
                trial.step++
            }
            println("${name}: ok")
        } catch (problem: Exception) {
            println("${name}: at step ${trial.step}, ${problem}")
        }
    }
}

/** The model of a sequence. Each change makes a new array, so it shares no logic with the collections. */
class Sequence {
    var items = Array<Int64>()

    prop size: Int64 { get() { items.size } }

    func insert(at: Int64, added: Array<Int64>): Unit { items = items[..at].concat(added).concat(items[at..]) }

    func delete(start: Int64, end: Int64): Unit { items = items[..start].concat(items[end..]) }

    func take(at: Int64): ?Int64 {
        let taken = items.get(at)
        if (taken.isSome()) { delete(at, at + 1) }
        taken
    }
}

/** Stands in for ArrayList, which is under test. */
class Gathered {
    private var numbers = Array<Int64>(16, repeat: 0)
    private var count = 0

    func add(n: Int64): Unit {
        if (count == numbers.size) { numbers = numbers.concat(numbers) }
        numbers[count] = n
        count++
    }

    func toArray(): Array<Int64> { Array<Int64>(count, {i => numbers[i]}) }
}

func kept(numbers: Array<Int64>, keep: (Int64) -> Bool): Array<Int64> {
    let result = Gathered()
    for (n in numbers where keep(n)) { result.add(n) }
    result.toArray()
}

func reversed(numbers: Array<Int64>): Array<Int64> { Array<Int64>(numbers.size, {i => numbers[numbers.size - 1 - i]}) }

let everyNumber = Array<Int64>(LIMIT, {n => n})

/** A stable sort by a rank below LIMIT, which compares nothing. */
func ranked(numbers: Array<Int64>, rank: (Int64) -> Int64): Array<Int64> {
    let (ranks, result) = (numbers.map(rank), Gathered())
    for (wanted in 0..LIMIT) {
        for (i in 0..numbers.size where ranks[i] == wanted) { result.add(numbers[i]) }
    }
    result.toArray()
}

func ascending(numbers: Array<Int64>): Array<Int64> { ranked(numbers, {n => n}) }
