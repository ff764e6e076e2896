package std.collection

public class TreeMap<K, V> <: OrderedMap<K, V> where K <: Comparable<K> {
    private let tree: SearchTree<K, V> = SearchTree<K, V>()

    public init() {}

    public init(elements: Array<(K, V)>) {
        for ((key, value) in elements) {
            this.add(key, value)
        }
    }

    public init(elements: Collection<(K, V)>) {
        this.add(all: elements)
    }

    public init(size: Int64, initElement: (Int64) -> (K, V)) {
        checkedSize("TreeMap", size)
        for (index in 0..size) {
            let (key, value) = initElement(index)
            this.add(key, value)
        }
    }

    public prop size: Int64 {
        get() { tree.size }
    }

    public prop first: ?(K, V) {
        get() { this.entryOf(tree.start(true)) }
    }

    public prop last: ?(K, V) {
        get() { this.entryOf(tree.start(false)) }
    }

    public func isEmpty(): Bool {
        return tree.size == 0
    }

    public func get(key: K): ?V {
        if (let Some(node) <- tree.find(key)) {
            return Some(node.value)
        }
        return None
    }

    public operator func [](key: K): V {
        return match (tree.find(key)) {
            case Some(node) => node.value
            case None => throwMissingKey("")
        }
    }

    public operator func [](key: K, value!: V): Unit {
        this.add(key, value)
    }

    public func contains(key: K): Bool {
        return tree.find(key).isSome()
    }

    public func contains(all!: Collection<K>): Bool {
        return all.iterator().all({key: K => this.contains(key)})
    }

    public func add(key: K, value: V): Option<V> {
        if (let Some(node) <- tree.insertIfAbsent(key, value)) {
            let previous = node.value
            node.value = value
            return Some(previous)
        }
        return None
    }

    public func add(all!: Collection<(K, V)>): Unit {
        for ((key, value) in all) {
            this.add(key, value)
        }
    }

    public func remove(key: K): Option<V> {
        if (let Some(node) <- tree.find(key)) {
            let removed = node.value
            tree.removeNode(node)
            return Some(removed)
        }
        return None
    }

    public func remove(all!: Collection<K>): Unit {
        // Copied first, because `all` may be a view of this map.
        for (key in all.toArray()) {
            this.remove(key)
        }
    }

    public func removeFirst(): ?(K, V) {
        return this.removeEntry(tree.start(true))
    }

    public func removeLast(): ?(K, V) {
        return this.removeEntry(tree.start(false))
    }

    public func removeIf(predicate: (K, V) -> Bool): Unit {
        tree.removeNodesIf({node: TreeNode<K, V> => predicate(node.key, node.value)})
    }

    public func clear(): Unit {
        tree.clear()
    }

    public func clone(): TreeMap<K, V> {
        return this.mapValues<V>({value: V => value})
    }

    public func entryView(k: K): MapEntryView<K, V> {
        return EntryView<K, V>(this, k, {=> tree.version})
    }

    public func keys(): EquatableCollection<K> {
        return KeysView<K, V>(this, {=> tree.walk<K>({node: TreeNode<K, V> => node.key})})
    }

    public func values(): Collection<V> {
        return ValuesView<K, V>(this, {=> tree.walk<V>({node: TreeNode<K, V> => node.value})})
    }

    public func toArray(): Array<(K, V)> {
        return drainToArray<(K, V)>(this.iterator(), tree.size)
    }

    public func iterator(): Iterator<(K, V)> {
        return tree.walk<(K, V)>({node: TreeNode<K, V> => (node.key, node.value)})
    }

    public func forward(mark: K, inclusive!: Bool = true): Iterator<(K, V)> {
        return tree.walkFrom<(K, V)>(mark, true, inclusive, {node: TreeNode<K, V> => (node.key, node.value)})
    }

    public func backward(mark: K, inclusive!: Bool = true): Iterator<(K, V)> {
        return tree.walkFrom<(K, V)>(mark, false, inclusive, {node: TreeNode<K, V> => (node.key, node.value)})
    }

    private func entryOf(found: ?TreeNode<K, V>): ?(K, V) {
        if (let Some(node) <- found) {
            return Some((node.key, node.value))
        }
        return None
    }

    private func removeEntry(found: ?TreeNode<K, V>): ?(K, V) {
        let entry = this.entryOf(found)
        if (let Some(node) <- found) {
            tree.removeNode(node)
        }
        return entry
    }
}
