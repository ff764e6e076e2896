package std.collection.concurrent

import std.collection.MapEntryView

public interface ConcurrentMap<K, V> {
    func add(key: K, value: V): ?V
    func addIfAbsent(key: K, value: V): ?V
    func entryView(key: K, fn: (MapEntryView<K, V>) -> Unit): ?V
    func get(key: K): ?V
    func contains(key: K): Bool
    func remove(key: K): ?V
    func replace(key: K, value: V): ?V
    operator func [](key: K): V
    operator func [](key: K, value!: V): Unit

    @Deprecated["Use add."]
    func put(key: K, value: V): ?V

    @Deprecated["Use addIfAbsent."]
    func putIfAbsent(key: K, value: V): ?V

    @Deprecated["Use entryView."]
    func remove(key: K, predicate: (V) -> Bool): ?V

    @Deprecated["Use entryView."]
    func replace(key: K, eval: (V) -> V): ?V

    @Deprecated["Use entryView."]
    func replace(key: K, predicate: (V) -> Bool, eval: (V) -> V): ?V
}
