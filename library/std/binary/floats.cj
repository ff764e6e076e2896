// For each $Type of Float16, Float32, Float64
package std.binary

extend $Type <: BigEndianOrder<$Type> & LittleEndianOrder<$Type> {
    public func writeBigEndian(buffer: Array<UInt8>): Int64 { toBits().writeBigEndian(buffer) }
    public func writeLittleEndian(buffer: Array<UInt8>): Int64 { toBits().writeLittleEndian(buffer) }
    public static func readBigEndian(buffer: Array<UInt8>): $Type { fromBits(UInt$Width.readBigEndian(buffer)) }
    public static func readLittleEndian(buffer: Array<UInt8>): $Type { fromBits(UInt$Width.readLittleEndian(buffer)) }
}
