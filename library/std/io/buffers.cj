package std.io

protected const DEFAULT_BUFFER_SIZE: Int64 = 4096

protected func newBuffer(capacity: Int64): Array<Byte> {
    if (capacity <= 0) {
        throw IllegalArgumentException("Invalid capacity size: capacity = ${capacity}.")
    }
    Array<Byte>(capacity, repeat: 0)
}

/** The streams word this complaint differently. */
protected func requireRoom(buffer: Array<Byte>, message: String): Unit {
    if (buffer.isEmpty()) {
        throw IllegalArgumentException(message)
    }
}
