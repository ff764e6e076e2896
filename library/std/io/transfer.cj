package std.io

public func copy(from: InputStream, to!: OutputStream): Int64 {
    forEachBlock(from, DEFAULT_BUFFER_SIZE) { block => to.write(block) }
}

/** Returns the number of bytes read. A block is valid only during the call that gets it. */
protected func forEachBlock<T>(input: T, size: Int64, action: (Array<Byte>) -> Unit): Int64 where T <: InputStream {
    let buffer: Array<Byte> = newBuffer(size)
    var total: Int64 = 0
    while (true) {
        let count: Int64 = input.read(buffer)
        if (count <= 0) {
            break
        }
        action(buffer.slice(0, count))
        total += count
    }
    total
}

protected func readAllBytes<T>(input: T): Array<Byte> where T <: InputStream {
    let content = ByteBuffer()
    forEachBlock(input, DEFAULT_BUFFER_SIZE) { block => content.write(block) }
    content.bytes()
}

public func readToEnd<T>(from: T): Array<Byte> where T <: InputStream & Seekable {
    readAllBytes(from)
}

public func readString<T>(from: T): String where T <: InputStream & Seekable {
    checkText(stringFromBytes(readAllBytes(from)))
}

public unsafe func readStringUnchecked<T>(from: T): String where T <: InputStream & Seekable {
    stringFromBytes(readAllBytes(from))
}
