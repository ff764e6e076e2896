package std.collection

public class HashMap<K, V> <: Map<K, V> where K <: Hashable & Equatable<K> {
    let table: KeyTable<K>
    /** Parallel to the table's keys. */
    var slotValues: Array<V>

    public init() {
        this(DEFAULT_TABLE_CAPACITY)
    }

    public init(capacity: Int64) {
        table = KeyTable<K>(checkedSize("HashMap", capacity))
        slotValues = arrayReserve<V>(capacity)
    }

    public init(elements: Array<(K, V)>) {
        this(elements.size)
        for ((key, value) in elements) {
            this[key] = value
        }
    }

    public init(elements: Collection<(K, V)>) {
        this(elements.size)
        this.add(all: elements)
    }

    public init(size: Int64, initElement: (Int64) -> (K, V)) {
        this(size)
        for (index in 0..size) {
            let (key, value) = initElement(index)
            this[key] = value
        }
    }

    private init(table!: KeyTable<K>, slotValues!: Array<V>) {
        this.table = table
        this.slotValues = slotValues
    }

    public prop size: Int64 {
        get() { table.size }
    }

    public prop capacity: Int64 {
        get() { slotValues.size }
    }

    public func isEmpty(): Bool {
        return table.size == 0
    }

    public func get(key: K): ?V {
        let slot = table.find(key)
        if (slot == NO_SLOT) {
            return None
        }
        return Some(arrayGetUnchecked<V>(slotValues, slot))
    }

    public operator func [](key: K): V {
        let slot = table.find(key)
        if (slot == NO_SLOT) {
            throwMissingKey("\n")
        }
        return arrayGetUnchecked<V>(slotValues, slot)
    }

    public operator func [](key: K, value!: V): Unit {
        let hash = table.hashOf(key)
        let slot = table.findHashed(key, hash)
        if (slot == NO_SLOT) {
            this.insert(key, hash, value)
        } else {
            arraySetUnchecked<V>(slotValues, slot, value)
        }
    }

    public func contains(key: K): Bool {
        return table.find(key) != NO_SLOT
    }

    public func contains(all!: Collection<K>): Bool {
        return all.iterator().all({key: K => this.contains(key)})
    }

    public func add(key: K, value: V): Option<V> {
        let hash = table.hashOf(key)
        let slot = table.findHashed(key, hash)
        if (slot == NO_SLOT) {
            this.insert(key, hash, value)
            return None
        }
        let previous = arrayGetUnchecked<V>(slotValues, slot)
        arraySetUnchecked<V>(slotValues, slot, value)
        return Some(previous)
    }

    public func add(all!: Collection<(K, V)>): Unit {
        for ((key, value) in all) {
            this[key] = value
        }
    }

    public func remove(key: K): Option<V> {
        let slot = table.find(key)
        if (slot == NO_SLOT) {
            return None
        }
        let removed = arrayGetUnchecked<V>(slotValues, slot)
        this.removeAt(slot)
        return Some(removed)
    }

    public func remove(all!: Collection<K>): Unit {
        // Copied first, because `all` may be a view of this map.
        for (key in all.toArray()) {
            this.remove(key)
        }
    }

    public func removeIf(predicate: (K, V) -> Bool): Unit {
        let entries = this.iterator()
        while (let Some((key, value)) <- entries.next()) {
            let expected = table.version
            let doomed = predicate(key, value)
            requireUnchangedByPredicate(table.version, expected)
            if (doomed) {
                entries.remove()
            }
        }
    }

    public func clear(): Unit {
        releaseSlots<V>(slotValues, 0, table.used)
        table.clear()
    }

    public func reserve(additional: Int64): Unit {
        table.reserve(additional)
        if (slotValues.size < table.keys.size) {
            this.growValues()
        }
    }

    public func clone(): HashMap<K, V> {
        return HashMap<K, V>(table: table.clone(), slotValues: resizeSlots<V>(slotValues, table.used, slotValues.size))
    }

    public func entryView(key: K): MapEntryView<K, V> {
        return EntryView<K, V>(this, key, {=> table.version})
    }

    public func keys(): EquatableCollection<K> {
        return KeysView<K, V>(this, {=> SlotIterator<K, K>(table, table.keys)})
    }

    public func values(): Collection<V> {
        return ValuesView<K, V>(this, {=> SlotIterator<K, V>(table, slotValues)})
    }

    public func toArray(): Array<(K, V)> {
        return drainToArray<(K, V)>(this.iterator(), table.size)
    }

    public func iterator(): HashMapIterator<K, V> {
        return HashMapIterator<K, V>(this)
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

    func itemAt(position: Int64): (K, V) {
        (table.keyAt(position), arrayGetUnchecked<V>(slotValues, position))
    }

    func removeAt(slot: Int64): Unit {
        table.removeAt(slot)
        releaseSlot<V>(slotValues, slot)
    }

    private func insert(key: K, hash: Int32, value: V): Unit {
        let slot = table.insert(key, hash)
        if (slot == slotValues.size) {
            this.growValues()
        }
        arraySetUnchecked<V>(slotValues, slot, value)
    }

    private func growValues(): Unit {
        slotValues = resizeSlots<V>(slotValues, slotValues.size, table.keys.size)
    }
}

public class HashMapIterator<K, V> <: Iterator<(K, V)> where K <: Hashable & Equatable<K> {
    private let source: HashMap<K, V>
    private var version: Int64
    private var position: Int64 = 0
    /** The slot that `remove` would free. */
    private var current: Int64 = NO_SLOT

    public init(map: HashMap<K, V>) {
        source = map
        version = map.table.version
    }

    public func next(): ?(K, V) {
        source.table.requireVersion(version)
        current = source.table.occupiedFrom(position)
        if (current == NO_SLOT) {
            return None
        }
        position = current + 1
        return Some(source.itemAt(current))
    }

    public func remove(): Option<(K, V)> {
        source.table.requireVersion(version)
        if (current == NO_SLOT) {
            return None
        }
        let removed = source.itemAt(current)
        source.removeAt(current)
        current = NO_SLOT
        version = source.table.version
        return Some(removed)
    }
}
