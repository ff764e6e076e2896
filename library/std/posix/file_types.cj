package std.posix

@Runtime
func pathMode(path: String, followLink: Bool): ?UInt32

const S_IFMT: UInt32 = 0xF000

/** A link is not followed. */
@Deprecated
public func isType(path: String, mode: UInt32): Bool {
    let found: UInt32 = pathMode(path, false) ?? return false
    (found & S_IFMT) == mode
}

@Deprecated
public func isReg(path: String): Bool {
    isType(path, S_IFREG)
}

@Deprecated
public func isDir(path: String): Bool {
    isType(path, S_IFDIR)
}

@Deprecated
public func isLnk(path: String): Bool {
    isType(path, S_IFLNK)
}

@Deprecated
public func isChr(path: String): Bool {
    isType(path, S_IFCHR)
}

@Deprecated
public func isBlk(path: String): Bool {
    isType(path, S_IFBLK)
}

@Deprecated
public func isFIFO(path: String): Bool {
    isType(path, S_IFIFO)
}

@Deprecated
public func isSock(path: String): Bool {
    isType(path, S_IFSOCK)
}
