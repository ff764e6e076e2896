package std.core

const SPARE_BUILDER_CAPACITY: Int64 = 32

/** JavaScript engines concatenate lazily, so the capacity is only a number that programs can read. */
public class StringBuilder <: ToString {
    private var text: String = ""
    private var reserved: Int64 = SPARE_BUILDER_CAPACITY

    public init() {}

    public init(str: String) {
        text = str
        reserved += str.size
    }

    public init(r: Rune, n: Int64) {
        if (n < 0) {
            failArgument("The number of rune should not be negative.")
        }
        text = r.toString() * n
        reserved += text.size
    }

    public init(value: Array<Rune>) {
        text = stringFromRunes(value)
        reserved += text.size
    }

    public init(capacity: Int64) {
        requireCapacity(capacity)
        reserved = capacity
    }

    public prop size: Int64 {
        get() {
            text.size
        }
    }

    public prop capacity: Int64 {
        get() {
            reserved
        }
    }

    public func toString(): String {
        text
    }

    public func reserve(additional: Int64): Unit {
        if (additional > reserved - text.size) {
            growTo(text.size + additional)
        }
    }

    private func growTo(needed: Int64): Unit {
        let grown: Int64 = reserved + reserved / 2
        reserved = if (grown > needed) { grown } else { needed }
    }

    public func reset(capacity!: Option<Int64> = None): Unit {
        let wanted: Int64 = capacity ?? SPARE_BUILDER_CAPACITY
        requireCapacity(wanted)
        text = ""
        reserved = wanted
    }

    public func append(str: String): Unit {
        text += str
        if (text.size > reserved) {
            growTo(text.size)
        }
    }

    public func append(sb: StringBuilder): Unit {
        append(sb.text)
    }

    public func append(runeArr: Array<Rune>): Unit {
        append(stringFromRunes(runeArr))
    }

    public func append<T>(v: T): Unit where T <: ToString {
        append(v.toString())
    }

    public func append<T>(val: Array<T>): Unit where T <: ToString {
        for (element in val) {
            append(element.toString())
        }
    }

    public func append(value: Bool): Unit {
        append(value.toString())
    }

    public func append(value: Rune): Unit {
        append(value.toString())
    }

    public func append(value: Int8): Unit {
        append(value.toString())
    }

    public func append(value: Int16): Unit {
        append(value.toString())
    }

    public func append(value: Int32): Unit {
        append(value.toString())
    }

    public func append(value: Int64): Unit {
        append(value.toString())
    }

    public func append(value: UInt8): Unit {
        append(value.toString())
    }

    public func append(value: UInt16): Unit {
        append(value.toString())
    }

    public func append(value: UInt32): Unit {
        append(value.toString())
    }

    public func append(value: UInt64): Unit {
        append(value.toString())
    }

    public func append(value: Float16): Unit {
        append(value.toString())
    }

    public func append(value: Float32): Unit {
        append(value.toString())
    }

    public func append(value: Float64): Unit {
        append(value.toString())
    }

    public func appendFromUtf8(arr: Array<Byte>): Unit {
        append(stringFromUtf8(arr))
    }

    public unsafe func appendFromUtf8Unchecked(arr: Array<Byte>): Unit {
        append(stringFromBytes(arr))
    }
}

func requireCapacity(capacity: Int64): Unit {
    if (capacity <= 0) {
        failArgument("The capacity should be positive.")
    }
}
