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

func allocateBuckets(capacity: Int64): Array<Int32> {
    var bucketCount = 1
    while (bucketCount < capacity) {
        bucketCount *= 2
    }
    return arrayAllocate<Int32>(bucketCount)
}

/**
 * Gives each key of a HashMap or HashSet a numbered slot. Slots are handed out in order, the latest freed one first,
 * and iteration follows their numbers.
 *
 * `buckets`, `links` and `freeLink` hold a slot number plus one, so that fresh storage reads as empty chains.
 *
 * Strings are found through a JavaScript Map instead of the buckets, since the engine remembers their hashes. For other keys
 * the buckets are faster than a Map.
 */
class KeyTable<K> where K <: Hashable & Equatable<K> {
    var keys: Array<K>
    private var hashes: Array<Int32>
    private var links: Array<Int32>
    private var buckets: Array<Int32>
    private var stringSlots: ?HostValue = if (isStringType<K>()) { newSlotIndex(None) } else { None }
    private var freeLink: Int32 = 0
    /** Slots from here on have never been handed out. */
    var used: Int64 = 0
    var size: Int64 = 0
    /** Changes when keys come, go or move to new storage, which is how an iterator notices. */
    var version: Int64 = 0

    init(capacity: Int64) {
        keys = allocateSlots<K>(capacity)
        hashes = arrayAllocate<Int32>(capacity)
        links = arrayAllocate<Int32>(capacity)
        // A table of strings never reads its buckets, so any array will do.
        buckets = if (isStringType<K>()) { links } else { allocateBuckets(capacity) }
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
        var link = arrayGetUnchecked<Int32>(buckets, this.bucketOf(hash))
        while (link != 0) {
            let slot = Int64(link) - 1
            if (arrayGetUnchecked<Int32>(hashes, slot) == hash && arrayGetUnchecked<K>(keys, slot) == key) {
                return slot
            }
            link = arrayGetUnchecked<Int32>(links, slot)
        }
        return NO_SLOT
    }

    /** The key must be absent. */
    func insert(key: K, hash: Int32): Int64 {
        var slot = used
        if (freeLink != 0) {
            slot = Int64(freeLink) - 1
            freeLink = arrayGetUnchecked<Int32>(links, slot)
        } else {
            if (slot == keys.size) {
                this.reserve(1)
            }
            used = slot + 1
        }
        arraySetUnchecked<K>(keys, slot, key)
        arraySetUnchecked<Int32>(hashes, slot, hash)
        if (isStringType<K>()) { setSlotOfKey<K>(stringSlots, key, slot) } else { this.chain(slot, hash) }
        size++
        version++
        return slot
    }

    private func unchain(slot: Int64): Unit {
        let ownLink = Int32(slot + 1)
        let onward = arrayGetUnchecked<Int32>(links, slot)
        let bucket = this.bucketOf(arrayGetUnchecked<Int32>(hashes, slot))
        var link = arrayGetUnchecked<Int32>(buckets, bucket)
        if (link == ownLink) {
            arraySetUnchecked<Int32>(buckets, bucket, onward)
        } else {
            while (arrayGetUnchecked<Int32>(links, Int64(link) - 1) != ownLink) {
                link = arrayGetUnchecked<Int32>(links, Int64(link) - 1)
            }
            arraySetUnchecked<Int32>(links, Int64(link) - 1, onward)
        }
    }

    func removeAt(slot: Int64): Unit {
        if (isStringType<K>()) { forgetKey<K>(stringSlots, this.keyAt(slot)) } else { this.unchain(slot) }
        releaseSlot<K>(keys, slot)
        arraySetUnchecked<Int32>(hashes, slot, VACANT)
        arraySetUnchecked<Int32>(links, slot, freeLink)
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
                arraySetUnchecked<Int32>(buckets, this.bucketOf(arrayGetUnchecked<Int32>(hashes, slot)), 0)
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
        hashes = resizeSlots<Int32>(hashes, used, capacity)
        links = resizeSlots<Int32>(links, used, capacity)
        version++
        if (isStringType<K>()) { buckets = links } else { this.rechain(capacity) }
    }

    private func rechain(capacity: Int64): Unit {
        if (capacity > buckets.size) {
            buckets = allocateBuckets(capacity)
            for (slot in 0..used) {
                let hash = arrayGetUnchecked<Int32>(hashes, slot)
                if (hash != VACANT) {
                    this.chain(slot, hash)
                }
            }
        }
    }

    /** The same keys in the same slots. */
    func clone(): KeyTable<K> {
        let copy = KeyTable<K>(keys.size)
        arrayCopy<K>(keys, 0, copy.keys, 0, used)
        arrayCopy<Int32>(hashes, 0, copy.hashes, 0, used)
        arrayCopy<Int32>(links, 0, copy.links, 0, used)
        if (isStringType<K>()) {
            copy.stringSlots = newSlotIndex(stringSlots)
        } else {
            arrayCopy<Int32>(buckets, 0, copy.buckets, 0, buckets.size)
        }
        copy.freeLink = freeLink
        copy.used = used
        copy.size = size
        return copy
    }

    func isOccupied(slot: Int64): Bool {
        return arrayGetUnchecked<Int32>(hashes, slot) != VACANT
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
        return Int64(hash) & (buckets.size - 1)
    }

    private func chain(slot: Int64, hash: Int32): Unit {
        let bucket = this.bucketOf(hash)
        arraySetUnchecked<Int32>(links, slot, arrayGetUnchecked<Int32>(buckets, bucket))
        arraySetUnchecked<Int32>(buckets, bucket, Int32(slot + 1))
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
