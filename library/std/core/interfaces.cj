package std.core

public interface ToString {
    func toString(): String
}

public interface Hashable {
    func hashCode(): Int64
}

public interface Countable<T> {
    func next(right: Int64): T
    func position(): Int64
}

public interface Iterable<E> {
    func iterator(): Iterator<E>
}

public interface Collection<T> <: Iterable<T> {
    prop size: Int64
    func isEmpty(): Bool

    func toArray(): Array<T> {
        let array: Array<T> = arrayAllocate<T>(size)
        var index: Int64 = 0
        for (element in this) {
            array[index] = element
            index++
        }
        array
    }
}

public interface Resource {
    func isClosed(): Bool
    func close(): Unit
}
