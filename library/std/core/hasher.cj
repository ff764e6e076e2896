package std.core

public interface Hasher {
    func finish(): Int64
    mut func reset(): Unit
    mut func write(value: Bool): Unit
    mut func write(value: Rune): Unit
    mut func write(value: Int8): Unit
    mut func write(value: Int16): Unit
    mut func write(value: Int32): Unit
    mut func write(value: Int64): Unit
    mut func write(value: UInt8): Unit
    mut func write(value: UInt16): Unit
    mut func write(value: UInt32): Unit
    mut func write(value: UInt64): Unit
    mut func write(value: Float16): Unit
    mut func write(value: Float32): Unit
    mut func write(value: Float64): Unit
    mut func write(value: String): Unit
}

/** The well-known golden-ratio combiner; the constant is 0x9E37_79B9_7F4A_7C15 as a signed number. */
@OverflowWrapping
func combineHashes(state: Int64, hash: Int64): Int64 {
    state ^ (hash - 0x61C8_8646_80B5_83EB + (state << 6) + (state >> 2))
}

public struct DefaultHasher <: Hasher {
    private var state: Int64

    public init(res!: Int64 = 0) {
        state = res
    }

    public func finish(): Int64 {
        state
    }

    public mut func reset(): Unit {
        state = 0
    }

    public mut func write(value: Bool): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Rune): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Int8): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Int16): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Int32): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Int64): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: UInt8): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: UInt16): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: UInt32): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: UInt64): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Float16): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Float32): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: Float64): Unit {
        state = combineHashes(state, value.hashCode())
    }

    public mut func write(value: String): Unit {
        state = combineHashes(state, value.hashCode())
    }
}
