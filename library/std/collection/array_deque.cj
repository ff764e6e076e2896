package std.collection

const MIN_DEQUE_CAPACITY: Int64 = 8

/** A ring buffer: the elements start at `head` and wrap round the end of `items`. */
public class ArrayDeque<T> <: Deque<T> {
    private var items: Array<T>
    private var head: Int64 = 0
    private var length: Int64 = 0
    var version: Int64 = 0

    public init() {
        items = arrayAllocate<T>(MIN_DEQUE_CAPACITY)
    }

    public init(capacity: Int64) {
        requireNonNegative("capacity", capacity)
        let slotCount = if (capacity > MIN_DEQUE_CAPACITY) { capacity } else { MIN_DEQUE_CAPACITY }
        items = allocateSlots<T>(slotCount)
    }

    public prop size: Int64 {
        get() { length }
    }

    public prop capacity: Int64 {
        get() { items.size }
    }

    public prop first: ?T {
        get() { this.elementAt(0) }
    }

    public prop last: ?T {
        get() { this.elementAt(length - 1) }
    }

    public func isEmpty(): Bool {
        return length == 0
    }

    public func addFirst(element: T): Unit {
        if (length == items.size) {
            this.reserve(1)
        }
        head = this.slotAt(items.size - 1)
        arraySetUnchecked<T>(items, head, element)
        length++
        version++
    }

    public func addLast(element: T): Unit {
        if (length == items.size) {
            this.reserve(1)
        }
        arraySetUnchecked<T>(items, this.slotAt(length), element)
        length++
        version++
    }

    public func removeFirst(): ?T {
        if (length == 0) {
            return None
        }
        let slot = head
        head = this.slotAt(1)
        return Some(this.vacate(slot))
    }

    public func removeLast(): ?T {
        if (length == 0) {
            return None
        }
        return Some(this.vacate(this.slotAt(length - 1)))
    }

    public func clear(): Unit {
        for (position in 0..length) {
            releaseSlot<T>(items, this.slotAt(position))
        }
        head = 0
        length = 0
        version++
    }

    public func reserve(additional: Int64): Unit {
        if (additional > items.size - length) {
            this.resize(grownCapacity(items.size, length, additional))
        }
    }

    public func toArray(): Array<T> {
        return this.unwrapped(length)
    }

    public func iterator(): Iterator<T> {
        return ArrayDequeIterator<T>(this)
    }

    func elementAt(position: Int64): ?T {
        if (position < 0 || position >= length) {
            return None
        }
        return Some(arrayGetUnchecked<T>(items, this.slotAt(position)))
    }

    func resize(slotCount: Int64): Unit {
        items = this.unwrapped(slotCount)
        head = 0
    }

    private func slotAt(position: Int64): Int64 {
        let slot = head + position
        return if (slot < items.size) { slot } else { slot - items.size }
    }

    private func vacate(slot: Int64): T {
        let element = arrayGetUnchecked<T>(items, slot)
        releaseSlot<T>(items, slot)
        length--
        version++
        return element
    }

    private func unwrapped(slotCount: Int64): Array<T> {
        let slots = allocateSlots<T>(slotCount)
        let beforeWrap = if (head + length > items.size) { items.size - head } else { length }
        arrayCopy<T>(items, head, slots, 0, beforeWrap)
        arrayCopy<T>(items, 0, slots, beforeWrap, length - beforeWrap)
        return slots
    }
}

extend<T> ArrayDeque<T> <: ToString where T <: ToString {
    public func toString(): String {
        return displayElements<T>(this.iterator())
    }
}

class ArrayDequeIterator<T> <: Iterator<T> {
    private let deque: ArrayDeque<T>
    private let version: Int64
    private var position: Int64 = -1

    init(deque: ArrayDeque<T>) {
        this.deque = deque
        this.version = deque.version
    }

    public func next(): Option<T> {
        if (version != deque.version) {
            throwConcurrentModification()
        }
        position++
        return deque.elementAt(position)
    }
}
