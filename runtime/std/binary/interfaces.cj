package std.binary

public interface BigEndianOrder<T> {
    func writeBigEndian(buffer: Array<UInt8>): Int64
    static func readBigEndian(buffer: Array<UInt8>): T
}

public interface LittleEndianOrder<T> {
    func writeLittleEndian(buffer: Array<UInt8>): Int64
    static func readLittleEndian(buffer: Array<UInt8>): T
}

public interface SwapEndianOrder<T> {
    func swapBytes(): T
}

func requireRoom(buffer: Array<UInt8>, size: Int64): Unit {
    if (buffer.size < size) {
        throw IllegalArgumentException("The buffer is too small: it has ${buffer.size} bytes, and ${size} are needed.")
    }
}
