package std.collection

class TreeNode<K, V> {
    var key: K
    var value: V
    var parent: ?TreeNode<K, V>
    var left: ?TreeNode<K, V> = None
    var right: ?TreeNode<K, V> = None
    var height: Int64 = 1

    init(key: K, value: V, parent: ?TreeNode<K, V>) {
        this.key = key
        this.value = value
        this.parent = parent
    }

    func child(rightward: Bool): ?TreeNode<K, V> {
        return if (rightward) { right } else { left }
    }

    func attach(rightward: Bool, subtree: ?TreeNode<K, V>): Unit {
        if (rightward) {
            right = subtree
        } else {
            left = subtree
        }
        if (let Some(node) <- subtree) {
            node.parent = Some(this)
        }
    }

    func isRightChildOf(other: TreeNode<K, V>): Bool {
        return match (other.right) {
            case Some(node) => refEq(node, this)
            case None => false
        }
    }

    func childHeight(rightward: Bool): Int64 {
        return match (this.child(rightward)) {
            case Some(node) => node.height
            case None => 0
        }
    }

    func updateHeight(): Unit {
        let leftHeight = this.childHeight(false)
        let rightHeight = this.childHeight(true)
        height = if (leftHeight > rightHeight) { leftHeight + 1 } else { rightHeight + 1 }
    }

    func outermost(rightward: Bool): TreeNode<K, V> {
        var node: TreeNode<K, V> = this
        while (let Some(deeper) <- node.child(rightward)) {
            node = deeper
        }
        return node
    }

    /** The node with the next key in the given direction. */
    func neighbour(ascending: Bool): ?TreeNode<K, V> {
        if (let Some(subtree) <- this.child(ascending)) {
            return Some(subtree.outermost(!ascending))
        }
        var node: TreeNode<K, V> = this
        while (let Some(above) <- node.parent) {
            if (node.isRightChildOf(above) != ascending) {
                return Some(above)
            }
            node = above
        }
        return None
    }
}

/** The AVL tree behind TreeMap and TreeSet. */
class SearchTree<K, V> where K <: Comparable<K> {
    private var root: ?TreeNode<K, V> = None
    var size: Int64 = 0
    /** Changes when keys come or go, which is how an iterator notices. */
    var version: Int64 = 0

    func find(key: K): ?TreeNode<K, V> {
        var cursor = root
        while (let Some(node) <- cursor) {
            match (key.compare(node.key)) {
                case Ordering.LT => cursor = node.left
                case Ordering.GT => cursor = node.right
                case Ordering.EQ => break
            }
        }
        return cursor
    }

    /** Where a walk over the whole tree starts. */
    func start(ascending: Bool): ?TreeNode<K, V> {
        if (let Some(node) <- root) {
            return Some(node.outermost(!ascending))
        }
        return None
    }

    /** Where a walk from `mark` starts. */
    func seek(mark: K, ascending: Bool, inclusive: Bool): ?TreeNode<K, V> {
        var nearest: ?TreeNode<K, V> = None
        var cursor = root
        while (let Some(node) <- cursor) {
            let isOnWalk = match (node.key.compare(mark)) {
                case Ordering.LT => !ascending
                case Ordering.GT => ascending
                case Ordering.EQ => inclusive
            }
            if (isOnWalk) {
                nearest = cursor
            }
            cursor = node.child(isOnWalk != ascending)
        }
        return nearest
    }

    /** Returns the node that already has the key, untouched, if there is one. */
    func insertIfAbsent(key: K, value: V): ?TreeNode<K, V> {
        var parent: ?TreeNode<K, V> = None
        var rightward = false
        var cursor = root
        while (let Some(node) <- cursor) {
            match (key.compare(node.key)) {
                case Ordering.LT => rightward = false
                case Ordering.GT => rightward = true
                case Ordering.EQ => return cursor
            }
            parent = cursor
            cursor = node.child(rightward)
        }
        let leaf: ?TreeNode<K, V> = Some(TreeNode<K, V>(key, value, parent))
        match (parent) {
            case Some(node) => node.attach(rightward, leaf)
            case None => root = leaf
        }
        this.rebalanceFrom(parent)
        size++
        version++
        return None
    }

    /** Another entry may move into `node`, so read it first. */
    func removeNode(node: TreeNode<K, V>): Unit {
        var unlinked = node
        if (node.left.isSome()) {
            if (let Some(larger) <- node.right) {
                unlinked = larger.outermost(false)
                node.key = unlinked.key
                node.value = unlinked.value
            }
        }
        this.substitute(unlinked, unlinked.child(unlinked.left.isNone()))
        this.rebalanceFrom(unlinked.parent)
        size--
        version++
    }

    func removeNodesIf(predicate: (TreeNode<K, V>) -> Bool): Unit {
        let doomed = ArrayList<K>()
        for (node in this.walk<TreeNode<K, V>>({visited: TreeNode<K, V> => visited})) {
            let expected = version
            if (predicate(node)) {
                doomed.add(node.key)
            }
            requireUnchangedByPredicate(version, expected)
        }
        for (key in doomed) {
            if (let Some(node) <- this.find(key)) {
                this.removeNode(node)
            }
        }
    }

    func clear(): Unit {
        root = None
        size = 0
        version++
    }

    func walk<T>(project: (TreeNode<K, V>) -> T): Iterator<T> {
        return TreeIterator<K, V, T>(this, this.start(true), true, project)
    }

    func walkFrom<T>(mark: K, ascending: Bool, inclusive: Bool, project: (TreeNode<K, V>) -> T): Iterator<T> {
        return TreeIterator<K, V, T>(this, this.seek(mark, ascending, inclusive), ascending, project)
    }

    /** Hangs `replacement` where `node` hangs. */
    private func substitute(node: TreeNode<K, V>, replacement: ?TreeNode<K, V>): Unit {
        if (let Some(parent) <- node.parent) {
            parent.attach(node.isRightChildOf(parent), replacement)
            return
        }
        root = replacement
        if (let Some(newRoot) <- replacement) {
            newRoot.parent = None
        }
    }

    /** Rotates the child on the given side above `node`, and returns it. */
    private func liftChild(node: TreeNode<K, V>, rightward: Bool): TreeNode<K, V> {
        let lifted = node.child(rightward).getOrThrow()
        this.substitute(node, Some(lifted))
        node.attach(rightward, lifted.child(!rightward))
        lifted.attach(!rightward, Some(node))
        node.updateHeight()
        lifted.updateHeight()
        return lifted
    }

    /** Returns the node that ends up in the place of `node`. */
    private func balance(node: TreeNode<K, V>): TreeNode<K, V> {
        let tilt = node.childHeight(true) - node.childHeight(false)
        if (tilt >= -1 && tilt <= 1) {
            node.updateHeight()
            return node
        }
        let rightward = tilt > 0
        let taller = node.child(rightward).getOrThrow()
        if (taller.childHeight(!rightward) > taller.childHeight(rightward)) {
            this.liftChild(taller, !rightward)
        }
        return this.liftChild(node, rightward)
    }

    private func rebalanceFrom(lowest: ?TreeNode<K, V>): Unit {
        var cursor = lowest
        while (let Some(node) <- cursor) {
            let formerHeight = node.height
            let top = this.balance(node)
            if (top.height == formerHeight) {
                return
            }
            cursor = top.parent
        }
    }
}

class TreeIterator<K, V, T> <: Iterator<T> where K <: Comparable<K> {
    private let tree: SearchTree<K, V>
    private let version: Int64
    private let ascending: Bool
    private let project: (TreeNode<K, V>) -> T
    private var upcoming: ?TreeNode<K, V>

    init(tree: SearchTree<K, V>, start: ?TreeNode<K, V>, ascending: Bool, project: (TreeNode<K, V>) -> T) {
        this.tree = tree
        this.version = tree.version
        this.ascending = ascending
        this.project = project
        this.upcoming = start
    }

    public func next(): Option<T> {
        if (version != tree.version) {
            throwConcurrentModification()
        }
        if (let Some(node) <- upcoming) {
            upcoming = node.neighbour(ascending)
            return Some(project(node))
        }
        return None
    }
}
