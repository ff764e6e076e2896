package std.collection

public class HashSet<T> <: Set<T> where T <: Hashable & Equatable<T> {
    private let table: KeyTable<T>

    public init() {
        this(DEFAULT_TABLE_CAPACITY)
    }

    public init(capacity: Int64) {
        table = KeyTable<T>(checkedSize("HashMap", capacity))
    }

    public init(elements: Array<T>) {
        this(elements.size)
        for (element in elements) {
            this.add(element)
        }
    }

    public init(elements: Collection<T>) {
        this(elements.size)
        this.add(all: elements)
    }

    public init(size: Int64, initElement: (Int64) -> T) {
        this(size)
        for (index in 0..size) {
            this.add(initElement(index))
        }
    }

    private init(table!: KeyTable<T>) {
        this.table = table
    }

    public prop size: Int64 {
        get() { table.size }
    }

    public prop capacity: Int64 {
        get() { table.keys.size }
    }

    public func isEmpty(): Bool {
        return table.size == 0
    }

    public func contains(element: T): Bool {
        return table.find(element) != NO_SLOT
    }

    public func contains(all!: Collection<T>): Bool {
        return all.iterator().all({element: T => this.contains(element)})
    }

    public func add(element: T): Bool {
        let hash = table.hashOf(element)
        if (table.findHashed(element, hash) != NO_SLOT) {
            return false
        }
        table.insert(element, hash)
        return true
    }

    public func add(all!: Collection<T>): Unit {
        for (element in all) {
            this.add(element)
        }
    }

    public func remove(element: T): Bool {
        let slot = table.find(element)
        if (slot == NO_SLOT) {
            return false
        }
        table.removeAt(slot)
        return true
    }

    public func remove(all!: Collection<T>): Unit {
        // Copied first, because `all` may be this set.
        for (element in all.toArray()) {
            this.remove(element)
        }
    }

    public func removeIf(predicate: (T) -> Bool): Unit {
        table.removeSlotsIf({slot: Int64 => predicate(table.keyAt(slot))})
    }

    public func clear(): Unit {
        table.clear()
    }

    public func reserve(additional: Int64): Unit {
        table.reserve(additional)
    }

    public func clone(): HashSet<T> {
        return HashSet<T>(table: table.clone())
    }

    public func retain(all!: Set<T>): Unit {
        this.removeIf({element: T => !all.contains(element)})
    }

    public func subsetOf(other: ReadOnlySet<T>): Bool {
        return this.size <= other.size && this.all({element: T => other.contains(element)})
    }

    public func toArray(): Array<T> {
        return drainToArray<T>(this.iterator(), table.size)
    }

    public func iterator(): Iterator<T> {
        return SlotIterator<T, T>(table, table.keys)
    }

    // A `for` loop uses these instead of an iterator.

    func currentVersion(): Int64 {
        table.version
    }

    func positionsSince(expected: Int64): Int64 {
        table.requireVersion(expected)
        table.used
    }

    func hasItemAt(position: Int64): Bool {
        table.isOccupied(position)
    }

    func itemAt(position: Int64): T {
        table.keyAt(position)
    }
}
