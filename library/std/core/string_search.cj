package std.core

@Runtime
protected func stringOfByte(byte: Byte): String

@Runtime
func stringIndexOf(text: String, part: String, fromIndex: Int64): Option<Int64>

@Runtime
func stringLastIndexOf(text: String, part: String, fromIndex: Int64): Option<Int64>

@Runtime
func stringSplit(text: String, separator: String, maxParts: Int64, removeEmpty: Bool): Array<String>

extend String {
    @Runtime["stringContains"]
    public func contains(str: String): Bool

    @Runtime["stringStartsWith"]
    public func startsWith(prefix: String): Bool

    @Runtime["stringEndsWith"]
    public func endsWith(suffix: String): Bool

    @Runtime["stringCount"]
    public func count(str: String): Int64

    @Runtime["stringReplace"]
    public func replace(old: String, new: String): String

    public func indexOf(b: Byte): Option<Int64> {
        stringIndexOf(this, stringOfByte(b), 0)
    }

    public func indexOf(b: Byte, fromIndex: Int64): Option<Int64> {
        stringIndexOf(this, stringOfByte(b), fromIndex)
    }

    public func indexOf(str: String): Option<Int64> {
        stringIndexOf(this, str, 0)
    }

    public func indexOf(str: String, fromIndex: Int64): Option<Int64> {
        stringIndexOf(this, str, fromIndex)
    }

    public func lastIndexOf(b: Byte): Option<Int64> {
        stringLastIndexOf(this, stringOfByte(b), 0)
    }

    public func lastIndexOf(b: Byte, fromIndex: Int64): Option<Int64> {
        stringLastIndexOf(this, stringOfByte(b), fromIndex)
    }

    public func lastIndexOf(str: String): Option<Int64> {
        stringLastIndexOf(this, str, 0)
    }

    public func lastIndexOf(str: String, fromIndex: Int64): Option<Int64> {
        stringLastIndexOf(this, str, fromIndex)
    }

    public func split(str: String, removeEmpty!: Bool = false): Array<String> {
        stringSplit(this, str, -1, removeEmpty)
    }

    public func split(str: String, maxSplits: Int64, removeEmpty!: Bool = false): Array<String> {
        stringSplit(this, str, maxSplits, removeEmpty)
    }

    public func lazySplit(str: String, removeEmpty!: Bool = false): Iterator<String> {
        StringSplitIterator(this, str, -1, removeEmpty)
    }

    public func lazySplit(str: String, maxSplits: Int64, removeEmpty!: Bool = false): Iterator<String> {
        StringSplitIterator(this, str, maxSplits, removeEmpty)
    }
}
