package std.unittest.prop_test

internal import std.collection.{ArrayList, HashMap, HashSet, collectArray}
internal import std.unittest.common.*

class Producing<T> <: Iterator<T> {
    Producing(private let produce: () -> ?T) {}

    public func next(): ?T {
        produce()
    }
}

/** One item of each in turn, until all have ended. */
class Interleaving<T> <: Iterator<T> {
    private var turn = 0

    Interleaving(private let sources: ArrayList<Iterator<T>>) {}

    public func next(): ?T {
        while (!sources.isEmpty()) {
            turn %= sources.size
            if (let Some(item) <- sources[turn].next()) {
                turn++
                return Some(item)
            }
            sources.remove(at: turn)
        }
        None
    }
}

/** A sequence whose items are computed when first asked for, and then remembered. */
public class LazySeq<T> <: Iterable<T> {
    private let known = ArrayList<T>()
    private let rest: Iterator<T>
    private var hasEnded = false

    init(source!: Iterator<T>) {
        rest = source
    }

    public init() {
        this(source: Array<T>().iterator())
    }

    public init(element: T) {
        this(source: [element].iterator())
    }

    private func itemAt(index: Int64): ?T {
        if (index == known.size && !hasEnded) {
            match (rest.next()) {
                case Some(item) => known.add(item)
                case None => hasEnded = true
            }
        }
        known.get(index)
    }

    public func iterator(): Iterator<T> {
        let position = Box<Int64>(-1)
        Producing<T>({ => position.value++; itemAt(position.value) })
    }

    public func append(element: T): LazySeq<T> {
        concat(LazySeq<T>(element))
    }

    public func prepend(element: T): LazySeq<T> {
        LazySeq<T>(element).concat(this)
    }

    public func concat(other: LazySeq<T>): LazySeq<T> {
        LazySeq<T>(source: iterator().concat(other.iterator()))
    }

    public func map<U>(body: (T) -> U): LazySeq<U> {
        LazySeq<U>(source: iterator().map(body))
    }

    public func mixWith(other: LazySeq<T>): LazySeq<T> {
        mix(this, other)
    }

    public static func mix(l1: LazySeq<T>, l2: LazySeq<T>): LazySeq<T> {
        mixed<T>([l1, l2])
    }

    public static func mix(l1: LazySeq<T>, l2: LazySeq<T>, l3: LazySeq<T>): LazySeq<T> {
        mixed<T>([l1, l2, l3])
    }

    public static func mix(l1: LazySeq<T>, l2: LazySeq<T>, l3: LazySeq<T>, l4: LazySeq<T>): LazySeq<T> {
        mixed<T>([l1, l2, l3, l4])
    }

    public static func mix(l1: LazySeq<T>, l2: LazySeq<T>, l3: LazySeq<T>, l4: LazySeq<T>, l5: LazySeq<T>): LazySeq<T> {
        mixed<T>([l1, l2, l3, l4, l5])
    }

    public static func of(iterable: Iterable<T>): LazySeq<T> {
        LazySeq<T>(source: iterable.iterator())
    }

    public static func of(array: Array<T>): LazySeq<T> {
        LazySeq<T>(source: array.iterator())
    }
}

func mixed<T>(sources: Array<Iterable<T>>): LazySeq<T> {
    LazySeq<T>(source: Interleaving<T>(ArrayList<Iterator<T>>(sources.size, { i => sources[i].iterator() })))
}

public func emptyIterable<T>(): Iterable<T> {
    Array<T>()
}
