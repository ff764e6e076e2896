package std.io

public class BufferedOutputStream<T> <: OutputStream where T <: OutputStream {
    var output: T
    private let pending: Array<Byte>
    private var pendingSize: Int64 = 0

    public init(output: T) {
        this(output, DEFAULT_BUFFER_SIZE)
    }

    public init(output: T, capacity: Int64) {
        this(output, newBuffer(capacity))
    }

    public init(output: T, buffer: Array<Byte>) {
        requireRoom(buffer, "The buffer cannot be empty.")
        this.output = output
        pending = buffer
    }

    public func write(buffer: Array<Byte>): Unit {
        if (buffer.size > pending.size - pendingSize) {
            writePending()
        }
        if (buffer.size >= pending.size && pendingSize == 0) {
            output.write(buffer)
            return
        }
        arrayCopy(buffer, 0, pending, pendingSize, buffer.size)
        pendingSize += buffer.size
    }

    public func writeByte(v: Byte): Unit {
        if (pendingSize == pending.size) {
            writePending()
        }
        pending[pendingSize] = v
        pendingSize++
    }

    public func flush(): Unit {
        writePending()
        output.flush()
    }

    public func reset(output: T): Unit {
        this.output = output
        pendingSize = 0
    }

    func writePending(): Unit {
        if (pendingSize > 0) {
            output.write(pending.slice(0, pendingSize))
            pendingSize = 0
        }
    }
}

extend<T> BufferedOutputStream<T> <: Resource where T <: Resource {
    public func close(): Unit {
        if (!output.isClosed()) {
            flush()
        }
        output.close()
    }

    public func isClosed(): Bool {
        output.isClosed()
    }
}

extend<T> BufferedOutputStream<T> <: Seekable where T <: Seekable {
    public func seek(sp: SeekPosition): Int64 {
        writePending()
        output.seek(sp)
    }

    public prop position: Int64 {
        get() {
            output.position
        }
    }

    public prop remainLength: Int64 {
        get() {
            output.remainLength
        }
    }

    public prop length: Int64 {
        get() {
            output.length
        }
    }
}
