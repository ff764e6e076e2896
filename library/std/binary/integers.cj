// For each $Type of Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64
package std.binary

extend $Type <: BigEndianOrder<$Type> & LittleEndianOrder<$Type> & SwapEndianOrder<$Type> {
    public func writeBigEndian(buffer: Array<UInt8>): Int64 {
        swapBytes().writeLittleEndian(buffer)
    }

    public static func readBigEndian(buffer: Array<UInt8>): $Type {
        readLittleEndian(buffer).swapBytes()
    }

    @OverflowWrapping
    public func writeLittleEndian(buffer: Array<UInt8>): Int64 {
        let size = $Width / 8
        requireRoom(buffer, size)
        for (index in 0..size) {
            buffer[index] = UInt8(this >> index * 8)
        }
        size
    }

    @OverflowWrapping
    public static func readLittleEndian(buffer: Array<UInt8>): $Type {
        requireRoom(buffer, $Width / 8)
        var value: $Type = 0
        for (index in 0..$Width / 8) {
            value |= $Type(buffer[index]) << index * 8
        }
        value
    }

    @OverflowWrapping
    public func swapBytes(): $Type {
        var swapped: $Type = 0
        for (shift in 0..$Width : 8) {
            swapped |= $Type(UInt8(this >> shift)) << ($Width - 8 - shift)
        }
        swapped
    }
}
