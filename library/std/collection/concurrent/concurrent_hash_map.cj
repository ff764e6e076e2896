package std.collection.concurrent

import std.collection.{HashMap, MapEntryView}
import std.sync.Mutex

@Runtime
func holdTurn(): Int64

@Runtime
func releaseTurn(laps: Int64): Unit

/** A key's `hashCode` or `==` may have a loop, which must not let another thread at a half-changed table. */
func uninterrupted<T>(action: () -> T): T {
    let laps = holdTurn()
    try {
        action()
    } finally {
        releaseTurn(laps)
    }
}

class DetachedEntry<K, V> <: MapEntryView<K, V> {
    DetachedEntry(private let ownKey: K, private var content: ?V) {}

    public prop key: K {
        get() {
            ownKey
        }
    }

    public mut prop value: ?V {
        get() {
            content
        }
        set(replacement) {
            content = replacement
        }
    }
}

public class ConcurrentHashMap<K, V> <: ConcurrentMap<K, V> & Collection<(K, V)> where K <: Hashable & Equatable<K> {
    let entries = HashMap<K, V>()
    /** A callback may wait between reading an entry and writing it. Reading alone needs no lock. */
    private let writing = Mutex()

    public init(concurrencyLevel!: Int64 = 16) {}

    public init(capacity: Int64, concurrencyLevel!: Int64 = 16) {
        if (capacity < 0) {
            throw IllegalArgumentException("Invalid size of Concurrent HashMap: ${capacity}.")
        }
    }

    public init(elements: Collection<(K, V)>, concurrencyLevel!: Int64 = 16) {
        entries.add(all: elements)
    }

    public init(size: Int64, initElement: (Int64) -> (K, V), concurrencyLevel!: Int64 = 16) {
        this(size)
        for (index in 0..size) {
            let (key, value) = initElement(index)
            entries[key] = value
        }
    }

    /** Replaces the key's value, or its absence, with what `change` makes of it. Returns the old one. */
    private func update(key: K, change: (?V) -> ?V): ?V {
        synchronized(writing) {
            let old = get(key)
            let new = change(old)
            uninterrupted {
                if (let Some(value) <- new) { entries.add(key, value) } else { entries.remove(key) }
            }
            old
        }
    }

    public prop size: Int64 {
        get() {
            entries.size
        }
    }

    public func isEmpty(): Bool {
        entries.isEmpty()
    }

    public func get(key: K): ?V {
        uninterrupted {entries.get(key)}
    }

    public func contains(key: K): Bool {
        get(key).isSome()
    }

    public func add(key: K, value: V): ?V {
        update(key) {_ => Some(value)}
    }

    public func addIfAbsent(key: K, value: V): ?V {
        update(key) {old => Some(old ?? value)}
    }

    public func remove(key: K): ?V {
        update(key) {_ => None}
    }

    public func replace(key: K, value: V): ?V {
        update(key) {old => if (old.isSome()) { Some(value) } else { None }}
    }

    public func entryView(key: K, fn: (MapEntryView<K, V>) -> Unit): ?V {
        let entry = DetachedEntry<K, V>(key, None)
        update(key) { old =>
            entry.value = old
            fn(entry)
            entry.value
        }
        entry.value
    }

    public operator func [](key: K): V {
        get(key) ?? throw NoneValueException("Value does not exist!")
    }

    public operator func [](key: K, value!: V): Unit {
        add(key, value)
    }

    public func iterator(): ConcurrentHashMapIterator<K, V> {
        ConcurrentHashMapIterator<K, V>(this)
    }

    @Deprecated["Use add."]
    public func put(key: K, value: V): ?V {
        add(key, value)
    }

    @Deprecated["Use addIfAbsent."]
    public func putIfAbsent(key: K, value: V): ?V {
        addIfAbsent(key, value)
    }

    @Deprecated["Use entryView."]
    public func remove(key: K, predicate: (V) -> Bool): ?V {
        synchronized(writing) {
            if (let Some(value) <- get(key) && predicate(value)) { remove(key) } else { None }
        }
    }

    @Deprecated["Use entryView."]
    public func replace(key: K, eval: (V) -> V): ?V {
        update(key) {old => old.map(eval)}
    }

    @Deprecated["Use entryView."]
    public func replace(key: K, predicate: (V) -> Bool, eval: (V) -> V): ?V {
        synchronized(writing) {
            if (let Some(value) <- get(key) && predicate(value)) { add(key, eval(value)) } else { None }
        }
    }
}

/** Goes over the entries as they were when it was made. */
public class ConcurrentHashMapIterator<K, V> <: Iterator<(K, V)> where K <: Hashable & Equatable<K> {
    private let snapshot: Iterator<(K, V)>

    public init(cmap: ConcurrentHashMap<K, V>) {
        snapshot = cmap.entries.toArray().iterator()
    }

    public func next(): Option<(K, V)> {
        snapshot.next()
    }
}
