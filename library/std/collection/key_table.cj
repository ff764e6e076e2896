package std.collection

const DEFAULT_TABLE_CAPACITY: Int64 = 16
const NO_SLOT: Int64 = -1
/** Stands in for the hash of a freed slot; real ones are never negative. */
const VACANT: Int32 = -1

@Runtime["foldHashCode"]
func foldHashCode(code: Int64): Int32

/** Known at compile time: only the branch that it chooses is linked. */
@Intrinsic
func isStringType<T>(): Bool

@Runtime
func newSlotIndex(original: ?HostValue): HostValue

@Runtime
func slotOfKey<K>(index: ?HostValue, key: K): Int32

@Runtime
func setSlotOfKey<K>(index: ?HostValue, key: K, slot: Int64): Unit

@Runtime
func forgetKey<K>(index: ?HostValue, key: K): Unit

func powerOfTwoFrom(capacity: Int64): Int64 {
    var count = 1
    while (count < capacity && count <= MAX_CAPACITY) {
        count *= 2
    }
    return count
}

/**
 * Gives each key of a HashMap or HashSet a numbered slot. Slots are handed out in order, the latest freed one first,
 * and iteration follows their numbers.
 *
 * One array holds the buckets and then each slot's hash and link, as an engine is slow to make a typed array. It has as many
 * slots as buckets, so it grows less often than the keys do. Buckets, links and `freeLink` hold a slot number plus one, so that
 * fresh storage reads as empty chains.
 *
 * Strings are found through a JavaScript Map instead of the buckets, since the engine remembers their hashes. For other keys
 * the buckets are faster than a Map.
 */
class KeyTable<K> where K <: Hashable & Equatable<K> {
    var keys: Array<K>
    private var cells: Array<Int32>
    private var bucketCount: Int64
    private var stringSlots: ?HostValue = if (isStringType<K>()) { newSlotIndex(None) } else { None }
    private var freeLink: Int32 = 0
    /** Slots from here on have never been handed out. */
    var used: Int64 = 0
    var size: Int64 = 0
    /** Changes when keys come, go or move to new storage, which is how an iterator notices. */
    var version: Int64 = 0

    init(capacity: Int64) {
        keys = allocateSlots<K>(capacity)
        bucketCount = powerOfTwoFrom(capacity)
        cells = arrayAllocate<Int32>(3 * bucketCount)
    }

    func keyAt(slot: Int64): K {
        return arrayGetUnchecked<K>(keys, slot)
    }

    func hashOf(key: K): Int32 {
        if (isStringType<K>()) { 0 } else { foldHashCode(key.hashCode()) }
    }

    func find(key: K): Int64 {
        return this.findHashed(key, this.hashOf(key))
    }

    func findHashed(key: K, hash: Int32): Int64 {
        if (isStringType<K>()) { Int64(slotOfKey<K>(stringSlots, key)) } else { this.findInChain(key, hash) }
    }

    private func findInChain(key: K, hash: Int32): Int64 {
        var link = arrayGetUnchecked<Int32>(cells, this.bucketOf(hash))
        while (link != 0) {
            let slot = Int64(link) - 1
            if (this.hashAt(slot) == hash && arrayGetUnchecked<K>(keys, slot) == key) {
                return slot
            }
            link = this.linkAt(slot)
        }
        return NO_SLOT
    }

    /** The key must be absent. */
    func insert(key: K, hash: Int32): Int64 {
        var slot = used
        if (freeLink != 0) {
            slot = Int64(freeLink) - 1
            freeLink = this.linkAt(slot)
        } else {
            if (slot == keys.size) {
                this.reserve(1)
            }
            used = slot + 1
        }
        arraySetUnchecked<K>(keys, slot, key)
        this.setHash(slot, hash)
        if (isStringType<K>()) { setSlotOfKey<K>(stringSlots, key, slot) } else { this.chain(slot, hash) }
        size++
        version++
        return slot
    }

    private func unchain(slot: Int64): Unit {
        let ownLink = Int32(slot + 1)
        let onward = this.linkAt(slot)
        let bucket = this.bucketOf(this.hashAt(slot))
        var link = arrayGetUnchecked<Int32>(cells, bucket)
        if (link == ownLink) {
            arraySetUnchecked<Int32>(cells, bucket, onward)
        } else {
            while (this.linkAt(Int64(link) - 1) != ownLink) {
                link = this.linkAt(Int64(link) - 1)
            }
            this.setLink(Int64(link) - 1, onward)
        }
    }

    func removeAt(slot: Int64): Unit {
        if (isStringType<K>()) { forgetKey<K>(stringSlots, this.keyAt(slot)) } else { this.unchain(slot) }
        releaseSlot<K>(keys, slot)
        this.setHash(slot, VACANT)
        this.setLink(slot, freeLink)
        freeLink = Int32(slot + 1)
        size--
        version++
    }

    /** Removes the occupied slots that `predicate` picks; it may not change the table itself. */
    func removeSlotsIf(predicate: (Int64) -> Bool): Unit {
        var slot = this.occupiedFrom(0)
        while (slot != NO_SLOT) {
            let expected = version
            let doomed = predicate(slot)
            requireUnchangedByPredicate(version, expected)
            if (doomed) {
                this.removeAt(slot)
            }
            slot = this.occupiedFrom(slot + 1)
        }
    }

    /** Takes time in proportion to the slots used, however large the capacity. */
    func clear(): Unit {
        if (isStringType<K>()) {
            stringSlots = newSlotIndex(None)
        } else {
            for (slot in 0..used) {
                arraySetUnchecked<Int32>(cells, this.bucketOf(this.hashAt(slot)), 0)
            }
        }
        releaseSlots<K>(keys, 0, used)
        freeLink = 0
        used = 0
        size = 0
        version++
    }

    func reserve(additional: Int64): Unit {
        if (additional <= keys.size - size) {
            return
        }
        let capacity = grownCapacity(keys.size, size, additional)
        keys = resizeSlots<K>(keys, used, capacity)
        version++
        if (capacity > bucketCount) {
            this.growCells(powerOfTwoFrom(capacity))
        }
    }

    private func growCells(count: Int64): Unit {
        let grown = arrayAllocate<Int32>(3 * count)
        for (index in 0..2 * used) {
            arraySetUnchecked<Int32>(grown, count + index, arrayGetUnchecked<Int32>(cells, bucketCount + index))
        }
        cells = grown
        bucketCount = count
        if (isStringType<K>()) { () } else { this.rechain() }
    }

    private func rechain(): Unit {
        for (slot in 0..used where this.isOccupied(slot)) {
            this.chain(slot, this.hashAt(slot))
        }
    }

    /** The same keys in the same slots. */
    func clone(): KeyTable<K> {
        let copy = KeyTable<K>(keys.size)
        arrayCopy<K>(keys, 0, copy.keys, 0, used)
        arrayCopy<Int32>(cells, 0, copy.cells, 0, bucketCount + 2 * used)
        copy.stringSlots = if (isStringType<K>()) { newSlotIndex(stringSlots) } else { None }
        copy.freeLink = freeLink
        copy.used = used
        copy.size = size
        return copy
    }

    func isOccupied(slot: Int64): Bool {
        return this.hashAt(slot) != VACANT
    }

    func occupiedFrom(start: Int64): Int64 {
        for (slot in start..used) {
            if (this.isOccupied(slot)) {
                return slot
            }
        }
        return NO_SLOT
    }

    func requireVersion(expected: Int64): Unit {
        if (version != expected) {
            throwConcurrentModification()
        }
    }

    private func bucketOf(hash: Int32): Int64 {
        return Int64(hash) & (bucketCount - 1)
    }

    private func hashAt(slot: Int64): Int32 {
        return arrayGetUnchecked<Int32>(cells, bucketCount + 2 * slot)
    }

    private func linkAt(slot: Int64): Int32 {
        return arrayGetUnchecked<Int32>(cells, bucketCount + 2 * slot + 1)
    }

    private func setHash(slot: Int64, hash: Int32): Unit {
        arraySetUnchecked<Int32>(cells, bucketCount + 2 * slot, hash)
    }

    private func setLink(slot: Int64, link: Int32): Unit {
        arraySetUnchecked<Int32>(cells, bucketCount + 2 * slot + 1, link)
    }

    private func chain(slot: Int64, hash: Int32): Unit {
        let bucket = this.bucketOf(hash)
        this.setLink(slot, arrayGetUnchecked<Int32>(cells, bucket))
        arraySetUnchecked<Int32>(cells, bucket, Int32(slot + 1))
    }
}

/** Reads the occupied slots of a table out of `column`, which is its keys or a map's values. */
class SlotIterator<K, T> <: Iterator<T> where K <: Hashable & Equatable<K> {
    private let table: KeyTable<K>
    private let column: Array<T>
    private let version: Int64
    private var position: Int64 = 0

    init(table: KeyTable<K>, column: Array<T>) {
        this.table = table
        this.column = column
        this.version = table.version
    }

    public func next(): Option<T> {
        table.requireVersion(version)
        let slot = table.occupiedFrom(position)
        if (slot == NO_SLOT) {
            return None
        }
        position = slot + 1
        return Some(arrayGetUnchecked<T>(column, slot))
    }
}
