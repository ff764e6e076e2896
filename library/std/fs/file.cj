package std.fs

import std.io.*

public struct FileDescriptor {
    FileDescriptor(private let descriptor: Int64) {}

    public prop fileHandle: IntNative {
        get() {
            IntNative(descriptor)
        }
    }
}

const CLOSED: Int64 = -1
/** The largest that Node can write at. */
const LAST_POSITION: Int64 = 0x1F_FFFF_FFFF_FFFF

func failToOpen(path: String): Nothing {
    let code: String = systemFailureCode()
    let reason: String = systemFailureText()
    let parent: Path = Path(path).parent
    if (!parent.isEmpty() && !exists(parent)) {
        throw FSException("The input path 'parent' `${parent}` does not exist.")
    }
    if (code == "EEXIST") {
        throw FSException("The file `${path}` already exists.")
    }
    if (code == "EACCES" || !exists(path)) {
        throw FSException("The file `${absolute(path)}` does not exist or permission denied!")
    }
    throw FSException("Failed to open the file `${path}` ${reason}.")
}

func openDescriptor(path: String, flags: String): Int64 {
    fileOpen(checkPath(path), flags, 0o666) ?? failToOpen(path)
}

public class File <: Resource & IOStream & Seekable {
    private let path: String
    private let mode: OpenMode
    private var descriptor: Int64
    private var cursor: Int64 = 0
    /** Until a seek moves the cursor, the descriptor's own offset is used, which a pipe needs and a child shares. */
    private var hasMoved: Bool = false

    public init(path: String, mode: OpenMode) {
        this(path, mode, openDescriptor(path, mode.flags))
        if (leadsToDirectory(path)) {
            close()
            throw FSException("Failed to open the file `${path}`: it is a directory.")
        }
    }

    public init(path: Path, mode: OpenMode) {
        this(path.toString(), mode)
    }

    private init(path: String, mode: OpenMode, descriptor: Int64) {
        this.path = path
        this.mode = mode
        this.descriptor = descriptor
    }

    public static func create(path: String): File {
        if (path.isEmpty()) {
            throw IllegalArgumentException("The file path is empty.")
        }
        File(path, OpenMode.Write, openDescriptor(path, "wx"))
    }

    public static func create(path: Path): File {
        create(path.toString())
    }

    public static func createTemp(directoryPath: String): File {
        let opened = Box<?Int64>(None)
        let path: Path = createUnique(directoryPath, "tmpFile") { candidate =>
            opened.value = fileOpen(candidate, "wx+", 0o600)
            opened.value.isSome()
        }
        File(path.toString(), OpenMode.ReadWrite, opened.value.getOrThrow())
    }

    public static func createTemp(directoryPath: Path): File {
        createTemp(directoryPath.toString())
    }

    public static func readFrom(path: String): Array<Byte> {
        fileContent(checkPath(path)) ?? failToOpen(path)
    }

    public static func readFrom(path: Path): Array<Byte> {
        readFrom(path.toString())
    }

    public static func writeTo(path: String, buffer: Array<Byte>): Unit {
        File(path, OpenMode.Write).writeAndClose(buffer)
    }

    public static func writeTo(path: Path, buffer: Array<Byte>): Unit {
        writeTo(path.toString(), buffer)
    }

    public static func appendTo(path: String, buffer: Array<Byte>): Unit {
        File(path, OpenMode.Append).writeAndClose(buffer)
    }

    public static func appendTo(path: Path, buffer: Array<Byte>): Unit {
        appendTo(path.toString(), buffer)
    }

    public prop fileDescriptor: FileDescriptor {
        get() {
            FileDescriptor(descriptor)
        }
    }

    public prop info: FileInfo {
        get() {
            FileInfo(absolute(path))
        }
    }

    public prop length: Int64 {
        get() {
            (if (isClosed()) { None<Int64> } else { fileLength(descriptor) }) ??
                throw FSException("Failed to seek in the file `${path}`: it is closed, or has no positions.")
        }
    }

    public func canRead(): Bool {
        !isClosed() && (mode == OpenMode.Read || mode == OpenMode.ReadWrite)
    }

    public func canWrite(): Bool {
        !isClosed() && mode != OpenMode.Read
    }

    public func isClosed(): Bool {
        descriptor == CLOSED
    }

    public func close(): Unit {
        let closing: Int64 = descriptor
        descriptor = CLOSED
        if (closing != CLOSED && !fileClose(closing)) {
            failTo("close the file `${path}`")
        }
    }

    public func flush(): Unit {}

    public func read(buffer: Array<Byte>): Int64 {
        requireRoom(buffer, "The buffer is empty.")
        requireAccess(canRead(), "read")
        let count: Int64 = fileRead(descriptor, buffer, transferPosition) ?? failTo("read the file `${path}`")
        cursor += count
        count
    }

    public func write(buffer: Array<Byte>): Unit {
        if (buffer.isEmpty()) {
            return
        }
        requireAccess(canWrite(), "write")
        if (!fileWrite(descriptor, buffer, transferPosition)) {
            failTo("write the file `${path}`")
        }
        cursor = if (mode == OpenMode.Append) { fileLength(descriptor) ?? 0 } else { cursor + buffer.size }
    }

    public func seek(sp: SeekPosition): Int64 {
        let end: Int64 = length
        let (origin, offset) = match (sp) {
            case Begin(offset) => (0, offset)
            case Current(offset) => (cursor, offset)
            case End(offset) => (end, offset)
        }
        if (offset < -origin || offset > LAST_POSITION - origin) {
            throw FSException("Failed to seek in the file `${path}`: the position is invalid.")
        }
        if (let Current(0) <- sp) {
            return cursor
        }
        hasMoved = true
        cursor = origin + offset
        cursor
    }

    public func setLength(length: Int64): Unit {
        if (length < 0) {
            throw IllegalArgumentException("The length must be greater than or equal to 0.")
        }
        requireAccess(canWrite(), "write")
        if (!fileTruncate(descriptor, length)) {
            failTo("truncate the file `${path}`")
        }
    }

    /**
     * For a child process to inherit: this file if its descriptor's own offset is at the cursor, or else a twin to close. Nothing
     * if it is closed or removed.
     */
    protected func atCursor(): ?File {
        if (isClosed() || !exists(path)) {
            return None
        }
        if (!hasMoved || mode == OpenMode.Append) {
            return this
        }
        let twin = File(path, if (canWrite()) { OpenMode.ReadWrite } else { OpenMode.Read })
        // Reading is the only way to move that offset.
        let skipped: Array<Byte> = newBuffer(DEFAULT_BUFFER_SIZE)
        while (twin.cursor < cursor && twin.read(skipped[..min(cursor - twin.cursor, skipped.size)]) > 0) {}
        twin
    }

    private prop transferPosition: Int64 {
        get() {
            if (hasMoved) { cursor } else { -1 }
        }
    }

    private func requireAccess(isAllowed: Bool, action: String): Unit {
        if (isClosed()) {
            throw FSException("The file `${path}` not opened, can not to ${action}.")
        }
        if (!isAllowed) {
            throw FSException("The file `${path}` does not have the ${action} permission.")
        }
    }

    private func writeAndClose(buffer: Array<Byte>): Unit {
        try {
            write(buffer)
        } finally {
            close()
        }
    }
}
