package std.collection

public class ArrayQueue<T> <: Queue<T> {
    private let deque: ArrayDeque<T>

    public init() {
        deque = ArrayDeque<T>()
    }

    public init(capacity: Int64) {
        deque = ArrayDeque<T>(capacity)
    }

    public prop size: Int64 {
        get() { deque.size }
    }

    public prop capacity: Int64 {
        get() { deque.capacity }
    }

    public func isEmpty(): Bool {
        return deque.isEmpty()
    }

    public func add(element: T): Unit {
        deque.addLast(element)
    }

    public func peek(): ?T {
        return deque.first
    }

    public func remove(): ?T {
        return deque.removeFirst()
    }

    public func clear(): Unit {
        deque.clear()
    }

    public func reserve(additional: Int64): Unit {
        deque.reserve(additional)
    }

    public func toArray(): Array<T> {
        return deque.toArray()
    }

    public func iterator(): Iterator<T> {
        return deque.iterator()
    }
}

extend<T> ArrayQueue<T> <: ToString where T <: ToString {
    public func toString(): String {
        return displayElements<T>(this.iterator())
    }
}
