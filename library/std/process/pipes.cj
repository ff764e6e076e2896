package std.process

import std.io.*

/** `stream` is the descriptor's number in the child. */
open class ChildPipe <: Resource {
    private var isOpen: Bool = true

    ChildPipe(let child: HostValue, let stream: Int64, let isPiped: Bool) {}

    public func isClosed(): Bool {
        !isOpen
    }

    public func close(): Unit {
        isOpen = false
        childClose(child, stream)
    }

    func requireUsable(): Unit {
        if (!isPiped || !isOpen) {
            throw ProcessException("The standard stream is not redirected to a pipe, or is closed.")
        }
    }
}

class PipeToChild <: ChildPipe & OutputStream {
    init(child: HostValue, isPiped: Bool) {
        super(child, 0, isPiped)
    }

    public func write(buffer: Array<Byte>): Unit {
        requireUsable()
        childWrite(child, buffer)
        if (!awaitAnswer<Bool>({=> childWriteOutcome(child)})) {
            throw ProcessException("Failed to write to the subprocess: Broken pipe.")
        }
    }
}

class PipeFromChild <: ChildPipe & InputStream {
    init(child: HostValue, stream: Int64, isPiped: Bool) {
        super(child, stream, isPiped)
    }

    public func read(buffer: Array<Byte>): Int64 {
        requireRoom(buffer, "The buffer is empty.")
        if (!isPiped) {
            return 0
        }
        requireUsable()
        awaitAnswer<Int64>({=> childRead(child, stream, buffer)})
    }

    /** Takes what has come so far, and tells whether that is all. */
    func drain(into: ByteBuffer, block: Array<Byte>): Bool {
        while (let Some(count) <- childRead(child, stream, block)) {
            if (count == 0) {
                return true
            }
            into.write(block[..count])
        }
        false
    }
}
