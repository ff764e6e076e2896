package std.core

@Runtime
protected func stringFromBytes(bytes: Array<Byte>): String

@Runtime
protected func stringSliceUnchecked(text: String, start: Int64, end: Int64): String

@Runtime
func stringFromUtf8(bytes: Array<Byte>): String

@Runtime
func stringFromRunes(runes: Array<Rune>): String

@Runtime
func bytesAreUtf8(bytes: Array<Byte>): Bool

@Runtime
func stringJoin(parts: Array<String>, delimiter: String): String

/** Refuses to cut a rune in two. */
@Runtime
func stringSlice(text: String, start: Int64, end: Int64): String

public struct String <: Collection<Byte> & Comparable<String> & Hashable & ToString {
    public static const empty: String = ""

    @Factory
    public const init() {
        ""
    }

    @Factory
    public init(value: Array<Rune>) {
        stringFromRunes(value)
    }

    @Factory
    public init(value: Collection<Rune>) {
        stringFromRunes(value.toArray())
    }

    public static func checkUtf8Encoding(data: Array<UInt8>): Bool {
        bytesAreUtf8(data)
    }

    public static func fromUtf8(utf8Data: Array<UInt8>): String {
        stringFromUtf8(utf8Data)
    }

    public static unsafe func fromUtf8Unchecked(utf8Data: Array<UInt8>): String {
        stringFromBytes(utf8Data)
    }

    public static unsafe func withRawData(rawData: Array<UInt8>): String {
        stringFromBytes(rawData)
    }

    public static func join(strArray: Array<String>, delimiter!: String = ""): String {
        stringJoin(strArray, delimiter)
    }

    @Intrinsic["stringSize"]
    public prop size: Int64

    @Intrinsic["stringGet"]
    public operator const func [](index: Int64): Byte

    @Intrinsic["stringConcat"]
    public operator const func +(other: String): String

    @Runtime["stringRepeat"]
    public operator const func *(count: Int64): String

    @Intrinsic["same"]
    public operator const func ==(other: String): Bool

    @Intrinsic["notSame"]
    public operator const func !=(other: String): Bool

    @Intrinsic["less"]
    public operator const func <(other: String): Bool

    @Intrinsic["lessOrEqual"]
    public operator const func <=(other: String): Bool

    @Intrinsic["greater"]
    public operator const func >(other: String): Bool

    @Intrinsic["greaterOrEqual"]
    public operator const func >=(other: String): Bool

    @Intrinsic["identity"]
    public func toString(): String

    @Intrinsic["identity"]
    public func clone(): String

    @Runtime["stringHash"]
    public func hashCode(): Int64

    @Runtime["stringToBytes"]
    public func toArray(): Array<Byte>

    @Runtime["stringToBytes"]
    public unsafe func rawData(): Array<Byte>

    @Runtime["stringToRunes"]
    public func toRuneArray(): Array<Rune>

    public operator const func [](range: Range<Int64>): String {
        stringSlice(this, range.start, checkedSliceEnd(range, size))
    }

    public func get(index: Int64): Option<Byte> {
        if (index >= 0 && index < size) { Option<Byte>.Some(this[index]) } else { Option<Byte>.None }
    }

    public func isEmpty(): Bool {
        size == 0
    }

    public func compare(other: String): Ordering {
        if (this == other) { Ordering.EQ } else if (this < other) { Ordering.LT } else { Ordering.GT }
    }

    public func iterator(): Iterator<Byte> {
        StringByteIterator(this)
    }

    public func runes(): Iterator<Rune> {
        StringRuneIterator(this)
    }

    public func lines(): Iterator<String> {
        StringLineIterator(this)
    }
}
