package std.io

public class BufferedInputStream<T> <: InputStream where T <: InputStream {
    var input: T
    let buffer: Array<Byte>
    /** The bytes from `start` to `end` are buffered and unread. */
    var start: Int64 = 0
    var end: Int64 = 0

    public init(input: T) {
        this(input, DEFAULT_BUFFER_SIZE)
    }

    public init(input: T, capacity: Int64) {
        this(input, newBuffer(capacity))
    }

    public init(input: T, buffer: Array<Byte>) {
        requireRoom(buffer, "The buffer cannot be empty.")
        this.input = input
        this.buffer = buffer
    }

    public func read(buffer: Array<Byte>): Int64 {
        requireRoom(buffer, "The buffer cannot be empty: `buffer.size() = 0`!")
        var total: Int64 = 0
        // After a short read the source has no more for now, and asking again might block.
        var isSourceDry: Bool = false
        while (total < buffer.size && !isSourceDry) {
            if (start == end) {
                isSourceDry = !hasMore() || end < this.buffer.size
            }
            let count: Int64 = min(end - start, buffer.size - total)
            arrayCopy(this.buffer, start, buffer, total, count)
            start += count
            total += count
        }
        total
    }

    public func readByte(): ?Byte {
        if (!hasMore()) {
            return None
        }
        start++
        buffer[start - 1]
    }

    public func reset(input: T): Unit {
        this.input = input
        start = end
    }

    /** Refills the buffer if it is spent. */
    func hasMore(): Bool {
        if (start == end) {
            end = max(input.read(buffer), 0)
            start = 0
        }
        start < end
    }
}

extend<T> BufferedInputStream<T> <: Resource where T <: Resource {
    public func close(): Unit {
        input.close()
    }

    public func isClosed(): Bool {
        input.isClosed()
    }
}

extend<T> BufferedInputStream<T> <: Seekable where T <: Seekable {
    public func seek(sp: SeekPosition): Int64 {
        start = end
        input.seek(sp)
    }

    public prop position: Int64 {
        get() {
            input.position
        }
    }

    public prop remainLength: Int64 {
        get() {
            input.remainLength
        }
    }

    public prop length: Int64 {
        get() {
            input.length
        }
    }
}
