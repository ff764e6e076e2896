// The element types that every collection is tried with. Each has another form in JavaScript.

/** A model holds small numbers, and a collection the elements that they stand for. A greater number gives a greater key. */
class Coding<T> {
    Coding(let name: String, let encode: (Int64) -> T, let decode: (T) -> Int64) {}

    func encodeAll(numbers: Array<Int64>): Array<T> { numbers.map(encode) }

    func decodeAll(elements: Iterable<T>): Array<Int64> {
        let numbers = Gathered()
        for (element in elements) { numbers.add(decode(element)) }
        numbers.toArray()
    }

    func decodeOption(element: Option<T>): ?Int64 { element.map(decode) }
}

/** The numbers of a model are below this. */
const LIMIT = 60

/** These cross 2^53, so some are numbers in JavaScript and some bigints. */
let largeIntegers = Coding<Int64>("Int64", {n => (1 << 53) - LIMIT / 2 + n}, {large => large - (1 << 53) + LIMIT / 2})

let bytes = Coding<UInt8>("UInt8", {n => UInt8(n * 4)}, {byte => Int64(byte) / 4})

/** The first is empty, and the others are not ASCII. */
let strings = Coding<String>("String", {n => "仓" * n}, {text => text.size / 3})

/** A mutable struct, whose hash codes collide. */
struct Cell <: Hashable & Comparable<Cell> {
    Cell(var number: Int64) {}

    public func hashCode(): Int64 { number % 7 - 3 }

    public func compare(other: Cell): Ordering { number.compare(other.number) }
}

/** Reading a Cell spoils the copy that was read, which a collection that shared its own would show. */
let cells = Coding<Cell>("struct", {n => Cell(n)}) { cell =>
    var copy = cell
    copy.number += LIMIT
    copy.number - LIMIT
}

/** A stored `None` must not be taken for a missing element. */
let options = Coding<?Int64>("Option", {n => if (n % LIMIT == 0) { None } else { n }}, {option => option ?? 0})
