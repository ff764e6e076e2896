package std.collection

public class ArrayList<T> <: List<T> {
    var items: Array<T>
    var length: Int64 = 0
    /** Changes when elements come, go or move, which is how an iterator notices. */
    var version: Int64 = 0

    public init() {
        items = arrayReserve<T>(16)
    }

    public init(capacity: Int64) {
        items = allocateSlots<T>(checkedSize("ArrayList", capacity))
    }

    public init(size: Int64, initElement: (Int64) -> T) {
        checkedSize("ArrayList", size)
        let slots = allocateSlots<T>(size)
        for (index in 0..size) {
            arraySetUnchecked<T>(slots, index, initElement(index))
        }
        items = slots
        length = size
    }

    public init(elements: Collection<T>) {
        let source = elements.toArray()
        items = resizeSlots<T>(source, source.size, source.size)
        length = source.size
    }

    public static func of(elements: Array<T>): ArrayList<T> {
        return copyToList<T>(elements, 0, elements.size)
    }

    public prop size: Int64 {
        get() { length }
    }

    public prop capacity: Int64 {
        get() { items.size }
    }

    public prop first: ?T {
        get() { this.get(0) }
    }

    public prop last: ?T {
        get() { this.get(length - 1) }
    }

    public func isEmpty(): Bool {
        return length == 0
    }

    public func get(index: Int64): ?T {
        if (index < 0 || index >= length) {
            return None
        }
        return Some(arrayGetUnchecked<T>(items, index))
    }

    public operator func [](index: Int64): T {
        if (index < 0 || index >= length) {
            throwIndexOutOfBounds(index, length)
        }
        return arrayGetUnchecked<T>(items, index)
    }

    public operator func [](index: Int64, value!: T): Unit {
        if (index < 0 || index >= length) {
            throwIndexOutOfBounds(index, length)
        }
        arraySetUnchecked<T>(items, index, value)
    }

    public operator func [](range: Range<Int64>): ArrayList<T> {
        return copyToList<T>(items, range.start, this.checkedRangeSize(range, range.start))
    }

    public func slice(range: Range<Int64>): ArrayList<T> {
        // Unlike the operator, this heeds `hasStart`.
        return copyToList<T>(items, startOf(range), this.checkedRangeSize(range, startOf(range)))
    }

    public func add(element: T): Unit {
        if (length == items.size) {
            this.reserve(1)
        }
        arraySetUnchecked<T>(items, length, element)
        length++
        version++
    }

    public func add(all!: Collection<T>): Unit {
        this.add(all: all, at: length)
    }

    public func add(element: T, at!: Int64): Unit {
        this.openGap(at, 1)
        arraySetUnchecked<T>(items, at, element)
    }

    public func add(all!: Collection<T>, at!: Int64): Unit {
        // Copied first, because `all` may be this list.
        let added = all.toArray()
        this.openGap(at, added.size)
        arrayCopy<T>(added, 0, items, at, added.size)
    }

    public func remove(at!: Int64): T {
        let removed = this[at]
        length--
        if (at < length) {
            arrayCopy<T>(items, at + 1, items, at, length - at)
        }
        releaseSlot<T>(items, length)
        version++
        return removed
    }

    public func remove(range: Range<Int64>): Unit {
        requireUnitStep(range)
        let (start, last) = (startOf(range), if (range.hasEnd) { range.end } else { length })
        let closing = if (range.hasEnd && range.isClosed) { 1 } else { 0 }
        if (start < 0 || start > length || last < 0 || last > length - closing) {
            failIndex("The size of ArrayList is ${length}, but the start is ${start} and the end is ${last}.")
        }
        let end = last + closing
        if (end > start) {
            arrayCopy<T>(items, end, items, start, length - end)
            this.truncate(length - (end - start))
        }
    }

    public func removeIf(predicate: (T) -> Bool): Unit {
        // Nothing moves until every answer is in, so a predicate that reads the list or throws finds it whole.
        let expected = version
        let doomed = arrayAllocate<Bool>(length)
        for (index in 0..doomed.size) {
            doomed[index] = predicate(arrayGetUnchecked<T>(items, index))
            requireUnchangedByPredicate(version, expected)
        }
        var kept = 0
        for (index in 0..length) {
            if (!doomed[index]) {
                arraySetUnchecked<T>(items, kept, arrayGetUnchecked<T>(items, index))
                kept++
            }
        }
        if (kept < length) {
            this.truncate(kept)
        }
    }

    public func clear(): Unit {
        this.truncate(0)
    }

    public func reserve(additional: Int64): Unit {
        if (additional > items.size - length) {
            items = resizeSlots<T>(items, length, grownCapacity(items.size, length, additional))
            version++
        }
    }

    public func reverse(): Unit {
        for (front in 0..(length >> 1)) {
            let back = length - 1 - front
            let element = arrayGetUnchecked<T>(items, front)
            arraySetUnchecked<T>(items, front, arrayGetUnchecked<T>(items, back))
            arraySetUnchecked<T>(items, back, element)
        }
        version++
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortBy(comparator!: (T, T) -> Ordering): Unit {
        mergeSort<T>(items, length, comparatorOrder<T>(comparator, false))
        version++
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortBy(stable!: Bool, comparator!: (T, T) -> Ordering): Unit {
        this.sortBy(comparator: comparator)
    }

    public func clone(): ArrayList<T> {
        return copyToList<T>(items, 0, length)
    }

    public func toArray(): Array<T> {
        return resizeSlots<T>(items, length, length)
    }

    public unsafe func getRawArray(): Array<T> {
        // The spare capacity has never been written.
        releaseSlots<T>(items, length, items.size)
        return items
    }

    public func iterator(): Iterator<T> {
        return ArrayListIterator<T>(this)
    }

    // A `for` loop uses these instead of an iterator.

    func currentVersion(): Int64 {
        version
    }

    func positionsSince(expected: Int64): Int64 {
        if (version != expected) {
            throwConcurrentModification()
        }
        length
    }

    func itemAt(position: Int64): T {
        arrayGetUnchecked<T>(items, position)
    }

    private func openGap(start: Int64, gapSize: Int64): Unit {
        if (start < 0 || start > length) {
            throwIndexOutOfBounds(start, length)
        }
        if (gapSize > 0) {
            this.reserve(gapSize)
            arrayCopy<T>(items, start, items, start + gapSize, length - start)
            length += gapSize
            version++
        }
    }

    private func truncate(newLength: Int64): Unit {
        releaseSlots<T>(items, newLength, length)
        length = newLength
        version++
    }

    private func checkedRangeSize(range: Range<Int64>, start: Int64): Int64 {
        requireUnitStep(range)
        if (start < 0) {
            failIndex("Range start ${start} is less than 0.")
        }
        if (start > length) {
            failIndex("Range start ${start} is greater than the size ${length}.")
        }
        if (!range.hasEnd) {
            return length - start
        }
        if (range.isClosed && range.end >= length) {
            failIndex("The closed end of the range ${range.end} is greater than or equal to the size ${length}.")
        }
        if (range.end > length) {
            failIndex("The opened end of the range ${range.end} is greater than the size ${length}.")
        }
        let end = if (range.isClosed) { range.end + 1 } else { range.end }
        if (start > end) {
            failIndex("The start ${start} is greater than the end ${end}.")
        }
        return end - start
    }
}

func startOf(range: Range<Int64>): Int64 {
    if (range.hasStart) { range.start } else { 0 }
}

func copyToList<T>(source: Array<T>, start: Int64, size: Int64): ArrayList<T> {
    let list = ArrayList<T>(size)
    arrayCopy<T>(source, start, list.items, 0, size)
    list.length = size
    return list
}

class ArrayListIterator<T> <: Iterator<T> {
    private let list: ArrayList<T>
    private let version: Int64
    private var position: Int64 = 0

    init(list: ArrayList<T>) {
        this.list = list
        this.version = list.version
    }

    public func next(): Option<T> {
        if (version != list.version) {
            throwConcurrentModification()
        }
        let index = position
        if (index >= list.length) {
            return None
        }
        position = index + 1
        return Some(arrayGetUnchecked<T>(list.items, index))
    }
}
