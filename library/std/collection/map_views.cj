package std.collection

class KeysView<K, V> <: EquatableCollection<K> {
    private let source: ReadOnlyMap<K, V>
    private let iterate: () -> Iterator<K>

    init(source: ReadOnlyMap<K, V>, iterate: () -> Iterator<K>) {
        this.source = source
        this.iterate = iterate
    }

    public prop size: Int64 {
        get() { source.size }
    }

    public func isEmpty(): Bool {
        return source.isEmpty()
    }

    public func contains(element: K): Bool {
        return source.contains(element)
    }

    public func contains(all!: Collection<K>): Bool {
        return source.contains(all: all)
    }

    public func toArray(): Array<K> {
        return drainToArray<K>(iterate(), source.size)
    }

    public func iterator(): Iterator<K> {
        return iterate()
    }
}

class ValuesView<K, V> <: Collection<V> {
    private let source: ReadOnlyMap<K, V>
    private let iterate: () -> Iterator<V>

    init(source: ReadOnlyMap<K, V>, iterate: () -> Iterator<V>) {
        this.source = source
        this.iterate = iterate
    }

    public prop size: Int64 {
        get() { source.size }
    }

    public func isEmpty(): Bool {
        return source.isEmpty()
    }

    public func toArray(): Array<V> {
        return drainToArray<V>(iterate(), source.size)
    }

    public func iterator(): Iterator<V> {
        return iterate()
    }
}

/** Usable until something other than this view adds or removes a key. */
class EntryView<K, V> <: MapEntryView<K, V> {
    private let source: Map<K, V>
    private let viewedKey: K
    private let currentVersion: () -> Int64
    private var version: Int64

    init(source: Map<K, V>, viewedKey: K, currentVersion: () -> Int64) {
        this.source = source
        this.viewedKey = viewedKey
        this.currentVersion = currentVersion
        this.version = currentVersion()
    }

    public prop key: K {
        get() {
            this.requireUnchanged()
            return viewedKey
        }
    }

    public mut prop value: ?V {
        get() {
            this.requireUnchanged()
            return source.get(viewedKey)
        }
        set(replacement) {
            this.requireUnchanged()
            match (replacement) {
                case Some(present) => source.add(viewedKey, present)
                case None => source.remove(viewedKey)
            }
            version = currentVersion()
        }
    }

    private func requireUnchanged(): Unit {
        if (version != currentVersion()) {
            throwConcurrentModification()
        }
    }
}
