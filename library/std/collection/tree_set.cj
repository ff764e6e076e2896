package std.collection

public class TreeSet<T> <: OrderedSet<T> where T <: Comparable<T> {
    private let tree: SearchTree<T, Unit> = SearchTree<T, Unit>()

    public init() {}

    public init(elements: Collection<T>) {
        this.add(all: elements)
    }

    public init(size: Int64, initElement: (Int64) -> T) {
        checkedSize("TreeMap", size)
        for (index in 0..size) {
            this.add(initElement(index))
        }
    }

    public static func of(elements: Array<T>): TreeSet<T> {
        return TreeSet<T>(elements)
    }

    public prop size: Int64 {
        get() { tree.size }
    }

    public prop first: ?T {
        get() { this.elementOf(tree.start(true)) }
    }

    public prop last: ?T {
        get() { this.elementOf(tree.start(false)) }
    }

    public func isEmpty(): Bool {
        return tree.size == 0
    }

    public func contains(element: T): Bool {
        return tree.find(element).isSome()
    }

    public func contains(all!: Collection<T>): Bool {
        return all.iterator().all({element: T => this.contains(element)})
    }

    public func add(element: T): Bool {
        return tree.insertIfAbsent(element, ()).isNone()
    }

    public func add(all!: Collection<T>): Unit {
        for (element in all) {
            this.add(element)
        }
    }

    public func remove(element: T): Bool {
        return this.removeElement(tree.find(element)).isSome()
    }

    public func remove(all!: Collection<T>): Unit {
        // Copied first, because `all` may be this set.
        for (element in all.toArray()) {
            this.remove(element)
        }
    }

    public func removeFirst(): ?T {
        return this.removeElement(tree.start(true))
    }

    public func removeLast(): ?T {
        return this.removeElement(tree.start(false))
    }

    public func removeIf(predicate: (T) -> Bool): Unit {
        tree.removeNodesIf({node: TreeNode<T, Unit> => predicate(node.key)})
    }

    public func clear(): Unit {
        tree.clear()
    }

    public func clone(): TreeSet<T> {
        return TreeSet<T>(this)
    }

    public func retain(all!: Set<T>): Unit {
        this.removeIf({element: T => !all.contains(element)})
    }

    public func subsetOf(other: ReadOnlySet<T>): Bool {
        return this.size <= other.size && this.all({element: T => other.contains(element)})
    }

    public func toArray(): Array<T> {
        return drainToArray<T>(this.iterator(), tree.size)
    }

    public func iterator(): Iterator<T> {
        return tree.walk<T>({node: TreeNode<T, Unit> => node.key})
    }

    public func forward(mark: T, inclusive!: Bool = true): Iterator<T> {
        return tree.walkFrom<T>(mark, true, inclusive, {node: TreeNode<T, Unit> => node.key})
    }

    public func backward(mark: T, inclusive!: Bool = true): Iterator<T> {
        return tree.walkFrom<T>(mark, false, inclusive, {node: TreeNode<T, Unit> => node.key})
    }

    private func elementOf(found: ?TreeNode<T, Unit>): ?T {
        if (let Some(node) <- found) {
            return Some(node.key)
        }
        return None
    }

    private func removeElement(found: ?TreeNode<T, Unit>): ?T {
        let element = this.elementOf(found)
        if (let Some(node) <- found) {
            tree.removeNode(node)
        }
        return element
    }
}
