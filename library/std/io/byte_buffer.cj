package std.io

/** Reading starts at the cursor, and writing appends: at the cursor, after zeros, if that is beyond the end. */
public class ByteBuffer <: IOStream & Seekable {
    private var storage: Array<Byte>
    private var cursor: Int64 = 0
    private var end: Int64 = 0

    public init() {
        this(32)
    }

    public init(capacity: Int64) {
        if (capacity < 0) {
            throw IllegalArgumentException("The capacity must be greater than or equal to 0: ${capacity}.")
        }
        storage = Array<Byte>(capacity, repeat: 0)
    }

    public init(source: Array<Byte>) {
        storage = source.clone()
        end = source.size
    }

    public prop capacity: Int64 {
        get() {
            storage.size
        }
    }

    public func bytes(): Array<Byte> {
        if (cursor < end) { storage.slice(cursor, end - cursor) } else { Array<Byte>() }
    }

    public func clear(): Unit {
        storage[..end].fill(0)
        cursor = 0
        end = 0
    }

    public func clone(): ByteBuffer {
        let twin = ByteBuffer(storage)
        twin.cursor = cursor
        twin.end = end
        twin
    }

    public func read(buffer: Array<Byte>): Int64 {
        if (end == 0 && cursor == 0) {
            return 0
        }
        requireRoom(buffer, "The buffer is empty.")
        let count: Int64 = min(buffer.size, end - cursor)
        if (count < 0) {
            throw IllegalArgumentException("Negative copy length.")
        }
        arrayCopy(storage, cursor, buffer, 0, count)
        cursor += count
        count
    }

    public func readByte(): ?Byte {
        if (cursor >= end) {
            return None
        }
        cursor++
        storage[cursor - 1]
    }

    public func write(buffer: Array<Byte>): Unit {
        prepareAppend(buffer.size)
        arrayCopy(buffer, 0, storage, end, buffer.size)
        end += buffer.size
    }

    public func writeByte(v: Byte): Unit {
        prepareAppend(1)
        storage[end] = v
        end++
    }

    public func reserve(additional: Int64): Unit {
        if (additional < 0) {
            throw IllegalArgumentException("The additional must be greater than or equal to 0.")
        }
        if (additional <= capacity - end) {
            return
        }
        if (additional > Int64.Max - capacity) {
            throw OverflowException("The maximum value for capacity expansion cannot exceed the maximum value of Int64.")
        }
        let larger = Array<Byte>(capacity + max(capacity / 2, additional), repeat: 0)
        arrayCopy(storage, 0, larger, 0, end)
        storage = larger
    }

    public func seek(sp: SeekPosition): Int64 {
        let target: Int64 = match (sp) {
            case Begin(offset) => offset
            case Current(offset) => cursor + offset
            case End(offset) => end + offset
        }
        if (target < 0) {
            throw IOException("Can't move the position before the beginning of the stream.")
        }
        cursor = target
        target
    }

    public func setLength(length: Int64): Unit {
        if (length < 0) {
            throw IllegalArgumentException("The length must be greater than or equal to 0.")
        }
        if (length > end) {
            reserve(length - end)
            storage[end..length].fill(0)
        }
        end = length
    }

    private func prepareAppend(count: Int64): Unit {
        if (cursor > end) {
            setLength(cursor)
        }
        reserve(count)
    }
}
