package std.collection.concurrent

import std.collection.ArrayDeque

public class ConcurrentLinkedQueue<E> <: Collection<E> {
    private let elements = ArrayDeque<E>()

    public init() {}

    @Deprecated["Add the elements to an empty queue."]
    public init(elements: Collection<E>) {
        for (element in elements) {
            this.elements.addLast(element)
        }
    }

    public prop size: Int64 {
        get() {
            elements.size
        }
    }

    public func isEmpty(): Bool {
        elements.isEmpty()
    }

    public func add(element: E): Bool {
        elements.addLast(element)
        true
    }

    public func remove(): Option<E> {
        elements.removeFirst()
    }

    public func peek(): Option<E> {
        elements.first
    }

    public func toArray(): Array<E> {
        elements.toArray()
    }

    /** Over the elements as they are now, whatever other threads do next. */
    public func iterator(): Iterator<E> {
        toArray().iterator()
    }

    @Deprecated["Use add."]
    public func enqueue(element: E): Bool {
        add(element)
    }

    @Deprecated["Use remove."]
    public func dequeue(): Option<E> {
        remove()
    }

    @Deprecated["Use peek."]
    public func head(): Option<E> {
        peek()
    }
}

@Deprecated["Use ConcurrentLinkedQueue."]
public type NonBlockingQueue<E> = ConcurrentLinkedQueue<E>
