package std.binary

func byteOf(value: Bool): UInt8 {
    if (value) { 1 } else { 0 }
}

extend Bool <: BigEndianOrder<Bool> & LittleEndianOrder<Bool> {
    public func writeBigEndian(buffer: Array<UInt8>): Int64 { byteOf(this).writeBigEndian(buffer) }
    public func writeLittleEndian(buffer: Array<UInt8>): Int64 { byteOf(this).writeLittleEndian(buffer) }
    public static func readBigEndian(buffer: Array<UInt8>): Bool { UInt8.readBigEndian(buffer) != 0 }
    public static func readLittleEndian(buffer: Array<UInt8>): Bool { UInt8.readLittleEndian(buffer) != 0 }
}
