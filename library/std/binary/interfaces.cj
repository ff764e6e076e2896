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

/** Which exception is thrown depends on the size, as the manual has it. */
func requireRoom(buffer: Array<UInt8>, size: Int64): Unit {
    if (buffer.size < size) {
        let message = "The buffer is too small: its size is ${buffer.size}, and must be at least ${size}."
        throw if (size == 1) { IllegalArgumentException(message) } else { IndexOutOfBoundsException(message) }
    }
}
