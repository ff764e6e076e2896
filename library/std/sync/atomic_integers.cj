package std.sync

protected interface AtomicOperand<T> {
    operator func +(right: T): T
    operator func -(right: T): T
    operator func &(right: T): T
    operator func |(right: T): T
    operator func ^(right: T): T
}

extend Int8 <: AtomicOperand<Int8> {}
extend Int16 <: AtomicOperand<Int16> {}
extend Int32 <: AtomicOperand<Int32> {}
extend Int64 <: AtomicOperand<Int64> {}
extend UInt8 <: AtomicOperand<UInt8> {}
extend UInt16 <: AtomicOperand<UInt16> {}
extend UInt32 <: AtomicOperand<UInt32> {}
extend UInt64 <: AtomicOperand<UInt64> {}

protected abstract class AtomicInteger<T> <: AtomicCell<T> where T <: AtomicOperand<T> {
    init(val: T) {
        super(val)
    }

    @OverflowWrapping
    public func fetchAdd(val: T): T {
        swap(value + val)
    }

    @OverflowWrapping
    public func fetchSub(val: T): T {
        swap(value - val)
    }

    public func fetchAnd(val: T): T {
        swap(value & val)
    }

    public func fetchOr(val: T): T {
        swap(value | val)
    }

    public func fetchXor(val: T): T {
        swap(value ^ val)
    }

    @Deprecated["Use fetchAdd without a memory order."]
    public func fetchAdd(val: T, memoryOrder!: MemoryOrder): T {
        fetchAdd(val)
    }

    @Deprecated["Use fetchSub without a memory order."]
    public func fetchSub(val: T, memoryOrder!: MemoryOrder): T {
        fetchSub(val)
    }

    @Deprecated["Use fetchAnd without a memory order."]
    public func fetchAnd(val: T, memoryOrder!: MemoryOrder): T {
        fetchAnd(val)
    }

    @Deprecated["Use fetchOr without a memory order."]
    public func fetchOr(val: T, memoryOrder!: MemoryOrder): T {
        fetchOr(val)
    }

    @Deprecated["Use fetchXor without a memory order."]
    public func fetchXor(val: T, memoryOrder!: MemoryOrder): T {
        fetchXor(val)
    }
}

public class AtomicInt8 <: AtomicInteger<Int8> {
    public init(val: Int8) {
        super(val)
    }
}

public class AtomicInt16 <: AtomicInteger<Int16> {
    public init(val: Int16) {
        super(val)
    }
}

public class AtomicInt32 <: AtomicInteger<Int32> {
    public init(val: Int32) {
        super(val)
    }
}

public class AtomicInt64 <: AtomicInteger<Int64> {
    public init(val: Int64) {
        super(val)
    }
}

public class AtomicUInt8 <: AtomicInteger<UInt8> {
    public init(val: UInt8) {
        super(val)
    }
}

public class AtomicUInt16 <: AtomicInteger<UInt16> {
    public init(val: UInt16) {
        super(val)
    }
}

public class AtomicUInt32 <: AtomicInteger<UInt32> {
    public init(val: UInt32) {
        super(val)
    }
}

public class AtomicUInt64 <: AtomicInteger<UInt64> {
    public init(val: UInt64) {
        super(val)
    }
}
