package std.collection

public class LinkedListNode<T> {
    var element: T
    /** None once the node has been removed. */
    var owner: ?LinkedList<T>
    var before: ?LinkedListNode<T> = None
    var after: ?LinkedListNode<T> = None

    init(element: T, owner: LinkedList<T>) {
        this.element = element
        this.owner = Some(owner)
    }

    public prop next: Option<LinkedListNode<T>> {
        get() {
            this.requireOwner()
            return after
        }
    }

    public prop prev: Option<LinkedListNode<T>> {
        get() {
            this.requireOwner()
            return before
        }
    }

    public mut prop value: T {
        get() {
            this.requireOwner()
            return element
        }
        set(replacement) {
            this.requireOwner()
            element = replacement
        }
    }

    func requireOwner(): LinkedList<T> {
        return match (owner) {
            case Some(list) => list
            case None => throw IllegalStateException("The node does not belong to any linked list.")
        }
    }
}

public class LinkedList<T> <: Collection<T> {
    private var head: ?LinkedListNode<T> = None
    private var tail: ?LinkedListNode<T> = None
    private var length: Int64 = 0
    /** Changes when nodes come, go or move, which is how an iterator notices. */
    var version: Int64 = 0

    public init() {}

    public init(elements: Array<T>) {
        for (element in elements) {
            this.addLast(element)
        }
    }

    public init(elements: Collection<T>) {
        for (element in elements) {
            this.addLast(element)
        }
    }

    public init(size: Int64, initElement: (Int64) -> T) {
        checkedSize("LinkedList", size)
        for (index in 0..size) {
            this.addLast(initElement(index))
        }
    }

    public prop size: Int64 {
        get() { length }
    }

    public prop first: ?T {
        get() { head?.element }
    }

    public prop last: ?T {
        get() { tail?.element }
    }

    public prop firstNode: ?LinkedListNode<T> {
        get() { head }
    }

    public prop lastNode: ?LinkedListNode<T> {
        get() { tail }
    }

    public func isEmpty(): Bool {
        return length == 0
    }

    public func nodeAt(index: Int64): Option<LinkedListNode<T>> {
        if (index < 0 || index >= length) {
            return None
        }
        let fromHead = index <= length / 2
        let distance = if (fromHead) { index } else { length - 1 - index }
        var cursor = if (fromHead) { head } else { tail }
        for (_ in 0..distance) {
            let node = cursor.getOrThrow()
            cursor = if (fromHead) { node.after } else { node.before }
        }
        return cursor
    }

    public func addFirst(element: T): LinkedListNode<T> {
        return this.insertBetween(None, element, head)
    }

    public func addLast(element: T): LinkedListNode<T> {
        return this.insertBetween(tail, element, None)
    }

    public func addBefore(node: LinkedListNode<T>, element: T): LinkedListNode<T> {
        this.requireMember(node)
        return this.insertBetween(node.before, element, Some(node))
    }

    public func addAfter(node: LinkedListNode<T>, element: T): LinkedListNode<T> {
        this.requireMember(node)
        return this.insertBetween(Some(node), element, node.after)
    }

    public func remove(node: LinkedListNode<T>): T {
        this.requireMember(node)
        this.connect(node.before, node.after)
        node.owner = None
        node.before = None
        node.after = None
        length--
        version++
        return node.element
    }

    public func removeFirst(): ?T {
        if (let Some(node) <- head) {
            return Some(this.remove(node))
        }
        return None
    }

    public func removeLast(): ?T {
        if (let Some(node) <- tail) {
            return Some(this.remove(node))
        }
        return None
    }

    public func removeIf(predicate: (T) -> Bool): Unit {
        var cursor = head
        while (let Some(node) <- cursor) {
            let expected = version
            let doomed = predicate(node.element)
            requireUnchangedByPredicate(version, expected)
            cursor = node.after
            if (doomed) {
                this.remove(node)
            }
        }
    }

    public func clear(): Unit {
        while (let Some(node) <- head) {
            this.remove(node)
        }
    }

    public func reverse(): Unit {
        var cursor = head
        head = tail
        tail = cursor
        while (let Some(node) <- cursor) {
            cursor = node.after
            node.after = node.before
            node.before = cursor
        }
        version++
    }

    public func splitOff(node: LinkedListNode<T>): LinkedList<T> {
        this.requireMember(node)
        let rest = LinkedList<T>()
        rest.tail = tail
        this.connect(node.before, None)
        rest.connect(None, Some(node))
        var cursor = rest.head
        while (let Some(moved) <- cursor) {
            moved.owner = Some(rest)
            rest.length++
            cursor = moved.after
        }
        length -= rest.length
        version++
        return rest
    }

    public func toArray(): Array<T> {
        return drainToArray<T>(this.iterator(), length)
    }

    public func iterator(): Iterator<T> {
        return LinkedListIterator<T>(this, head, true)
    }

    public func forward(mark: LinkedListNode<T>): Iterator<T> {
        return LinkedListIterator<T>(mark.requireOwner(), Some(mark), true)
    }

    public func backward(mark: LinkedListNode<T>): Iterator<T> {
        return LinkedListIterator<T>(mark.requireOwner(), Some(mark), false)
    }

    /** Makes two nodes neighbours; None stands for the end of the list on that side. */
    private func connect(earlier: ?LinkedListNode<T>, later: ?LinkedListNode<T>): Unit {
        match (earlier) {
            case Some(node) => node.after = later
            case None => head = later
        }
        match (later) {
            case Some(node) => node.before = earlier
            case None => tail = earlier
        }
    }

    private func insertBetween(earlier: ?LinkedListNode<T>, element: T, later: ?LinkedListNode<T>): LinkedListNode<T> {
        let node = LinkedListNode<T>(element, this)
        this.connect(earlier, Some(node))
        this.connect(Some(node), later)
        length++
        version++
        return node
    }

    private func requireMember(node: LinkedListNode<T>): Unit {
        if (let Some(list) <- node.owner) {
            if (refEq(list, this)) {
                return
            }
        }
        throw IllegalArgumentException("The node is not a member of this LinkedList.")
    }
}

class LinkedListIterator<T> <: Iterator<T> {
    private let list: LinkedList<T>
    private let version: Int64
    private let towardsTail: Bool
    private var upcoming: ?LinkedListNode<T>

    init(list: LinkedList<T>, start: ?LinkedListNode<T>, towardsTail: Bool) {
        this.list = list
        this.version = list.version
        this.towardsTail = towardsTail
        this.upcoming = start
    }

    public func next(): Option<T> {
        if (version != list.version) {
            throwConcurrentModification()
        }
        if (let Some(node) <- upcoming) {
            upcoming = if (towardsTail) { node.after } else { node.before }
            return Some(node.element)
        }
        return None
    }
}
