package std.fs

import std.time.DateTime

const READ_ACCESS: Int64 = 4
const WRITE_ACCESS: Int64 = 2
const EXECUTE_ACCESS: Int64 = 1

/** Holds only a path: each question goes to the file system. */
public struct FileInfo <: Equatable<FileInfo> {
    private let text: String

    public init(path: String) {
        requireExisting(path)
        text = path
    }

    public init(path: Path) {
        this(path.toString())
    }

    public prop path: Path {
        get() {
            Path(text)
        }
    }

    public prop name: String {
        get() {
            path.fileName
        }
    }

    public prop parentDirectory: Option<FileInfo> {
        get() {
            let full: Path = absolute(text).normalize()
            if (full.fileName.isEmpty()) { None } else { FileInfo(full.parent) }
        }
    }

    public prop size: Int64 {
        get() {
            if (!isDirectory()) {
                return pathSize(text) ?? failTo("get the size of `${text}`")
            }
            var total: Int64 = 0
            for (child in childrenOf(text)) {
                total += FileInfo(child).size
            }
            total
        }
    }

    public prop creationTime: DateTime {
        get() {
            timeOf("ctimeMs")
        }
    }

    public prop lastAccessTime: DateTime {
        get() {
            timeOf("atimeMs")
        }
    }

    public prop lastModificationTime: DateTime {
        get() {
            timeOf("mtimeMs")
        }
    }

    public func isDirectory(): Bool {
        typeOf(text) == DIRECTORY
    }

    public func isRegular(): Bool {
        typeOf(text) == REGULAR_FILE
    }

    public func isSymbolicLink(): Bool {
        typeOf(text) == SYMBOLIC_LINK
    }

    public func isHidden(): Bool {
        name.startsWith(".")
    }

    public func isReadOnly(): Bool {
        (modeOf(text, followLink: true) >> 6 & 7) == READ_ACCESS
    }

    public func canRead(): Bool {
        allows(READ_ACCESS)
    }

    public func canWrite(): Bool {
        allows(WRITE_ACCESS)
    }

    public func canExecute(): Bool {
        allows(EXECUTE_ACCESS)
    }

    public func setReadable(readable: Bool): Bool {
        setOwnerAccess(READ_ACCESS, readable)
    }

    public func setWritable(writable: Bool): Bool {
        setOwnerAccess(WRITE_ACCESS, writable)
    }

    public func setExecutable(executable: Bool): Bool {
        setOwnerAccess(EXECUTE_ACCESS, executable)
    }

    public operator func ==(other: FileInfo): Bool {
        match ((pathResolve(text), pathResolve(other.text))) {
            case (Some(mine), Some(theirs)) => mine == theirs
            case _ => absolute(text) == absolute(other.text)
        }
    }

    private func timeOf(which: String): DateTime {
        DateTime.ofEpoch(second: pathTime(text, which) ?? failTo("get the times of `${text}`"), nanosecond: 0)
    }

    private func allows(access: Int64): Bool {
        requireExisting(text)
        pathAllows(text, access)
    }

    private func setOwnerAccess(access: Int64, isAllowed: Bool): Bool {
        let mode: Int64 = pathMode(text, true) ?? return false
        if (pathSetMode(text, if (isAllowed) { mode | access << 6 } else { mode & !(access << 6) })) {
            return true
        }
        if (systemFailureCode() == "EPERM") {
            failTo("change the permissions of `${text}`")
        }
        false
    }
}
