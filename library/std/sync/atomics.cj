package std.sync

// A thread is never interrupted inside the library, so plain reads and writes are atomic.

@Deprecated["Every operation is sequentially consistent."]
public enum MemoryOrder {
    | SeqCst
}

@Deprecated["Every operation is sequentially consistent."]
public let DefaultMemoryOrder: MemoryOrder = MemoryOrder.SeqCst

@Intrinsic["same"]
func isIdentical<T>(a: T, b: T): Bool

protected abstract class AtomicCell<T> {
    AtomicCell(var value: T) {}

    public func load(): T {
        value
    }

    public func store(val: T): Unit {
        value = val
    }

    public func swap(val: T): T {
        let old = value
        value = val
        old
    }

    public func compareAndSwap(old: T, new: T): Bool {
        let matches = isIdentical(value, old)
        if (matches) {
            value = new
        }
        matches
    }

    @Deprecated["Use load without a memory order."]
    public func load(memoryOrder!: MemoryOrder): T {
        load()
    }

    @Deprecated["Use store without a memory order."]
    public func store(val: T, memoryOrder!: MemoryOrder): Unit {
        store(val)
    }

    @Deprecated["Use swap without a memory order."]
    public func swap(val: T, memoryOrder!: MemoryOrder): T {
        swap(val)
    }

    @Deprecated["Use compareAndSwap without a memory order."]
    public func compareAndSwap(old: T, new: T, successOrder!: MemoryOrder, failureOrder!: MemoryOrder): Bool {
        compareAndSwap(old, new)
    }
}

public class AtomicBool <: AtomicCell<Bool> {
    public init(val: Bool) {
        super(val)
    }
}

public class AtomicReference<T> <: AtomicCell<T> where T <: Object {
    public init(val: T) {
        super(val)
    }
}

public class AtomicOptionReference<T> <: AtomicCell<Option<T>> where T <: Object {
    public init() {
        super(None)
    }

    public init(val: Option<T>) {
        super(val)
    }
}
