package std.collection.concurrent

import std.collection.ArrayDeque

/** What both blocking queues are: with threads that take turns, an array and a list have nothing to differ in. */
protected abstract class BoundedQueue<E> {
    public let capacity: Int64
    private let elements = ArrayDeque<E>()
    private let producers = WaitQueue("room in a queue")
    private let consumers = WaitQueue("an element of a queue")

    init(title: String, capacity: Int64, initial: Collection<E>) {
        if (capacity <= 0) {
            throw IllegalArgumentException("Invalid size of ${title}: ${capacity}.")
        }
        if (initial.size > capacity) {
            throw IllegalArgumentException("The size of elements is greater than capacity.")
        }
        this.capacity = capacity
        for (element in initial) {
            elements.addLast(element)
        }
    }

    private func addBy(element: E, deadline: Float64): Bool {
        while (!tryAdd(element)) {
            if (!producers.wait(deadline: deadline)) {
                return tryAdd(element)
            }
        }
        true
    }

    private func removeBy(deadline: Float64): Option<E> {
        while (elements.isEmpty() && consumers.wait(deadline: deadline)) {}
        tryRemove()
    }

    public prop size: Int64 {
        get() {
            elements.size
        }
    }

    public func tryAdd(element: E): Bool {
        if (elements.size == capacity) {
            return false
        }
        elements.addLast(element)
        consumers.wakeFirst()
        true
    }

    public func add(element: E): Unit {
        addBy(element, NO_DEADLINE)
    }

    public func add(element: E, timeout: Duration): Bool {
        addBy(element, deadlineAfter(timeout))
    }

    public func tryRemove(): Option<E> {
        if (!elements.isEmpty()) {
            producers.wakeFirst()
        }
        elements.removeFirst()
    }

    public func remove(): E {
        removeBy(NO_DEADLINE).getOrThrow()
    }

    public func remove(timeout: Duration): Option<E> {
        removeBy(deadlineAfter(timeout))
    }

    public func peek(): Option<E> {
        elements.first
    }

    @Deprecated["Use add."]
    public func enqueue(element: E): Unit {
        add(element)
    }

    @Deprecated["Use add."]
    public func enqueue(element: E, timeout: Duration): Bool {
        add(element, timeout)
    }

    @Deprecated["Use tryAdd."]
    public func tryEnqueue(element: E): Bool {
        tryAdd(element)
    }

    @Deprecated["Use remove."]
    public func dequeue(): E {
        remove()
    }

    @Deprecated["Use remove."]
    public func dequeue(timeout: Duration): Option<E> {
        remove(timeout)
    }

    @Deprecated["Use tryRemove."]
    public func tryDequeue(): Option<E> {
        tryRemove()
    }

    @Deprecated["Use peek."]
    public func head(): Option<E> {
        peek()
    }
}

public class ArrayBlockingQueue<E> <: BoundedQueue<E> {
    public init(capacity: Int64) {
        super("ArrayBlockingQueue", capacity, Array<E>())
    }

    @Deprecated["Add the elements to an empty queue."]
    public init(capacity: Int64, elements: Collection<E>) {
        super("ArrayBlockingQueue", capacity, elements)
    }
}

public class LinkedBlockingQueue<E> <: BoundedQueue<E> {
    public init() {
        this(Int64.Max)
    }

    public init(capacity: Int64) {
        super("LinkedBlockingQueue", capacity, Array<E>())
    }

    @Deprecated["Add the elements to an empty queue."]
    public init(capacity: Int64, elements: Array<E>) {
        super("LinkedBlockingQueue", capacity, elements)
    }

    @Deprecated["Add the elements to an empty queue."]
    public init(capacity: Int64, elements: Collection<E>) {
        super("LinkedBlockingQueue", capacity, elements)
    }
}

@Deprecated["Use LinkedBlockingQueue."]
public type BlockingQueue<E> = LinkedBlockingQueue<E>
