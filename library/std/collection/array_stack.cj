package std.collection

/** The top is the front of the deque, because a stack lists its elements from the top down. */
public class ArrayStack<T> <: Stack<T> {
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
        deque.addFirst(element)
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

    /** Grows to exactly the size asked for, unlike the other containers. */
    @OverflowThrowing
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

extend<T> ArrayStack<T> <: ToString where T <: ToString {
    public func toString(): String {
        return displayElements<T>(this.iterator())
    }
}
