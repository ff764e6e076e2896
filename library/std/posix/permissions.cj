package std.posix

@Runtime
func pathAllows(path: String, access: Int32): Bool

@Runtime
func pathSetMode(path: String, mode: UInt32): Bool

@Runtime
func pathSetOwner(path: String, owner: UInt32, group: UInt32, followLink: Bool): Bool

@Runtime
func fileSetMode(fd: Int32, mode: UInt32): Bool

@Runtime
func fileSetOwner(fd: Int32, owner: UInt32, group: UInt32): Bool

@Runtime
func environmentSwapUmask(mask: UInt32): UInt32

@Deprecated
public func access(path: String, mode: Int32): Int32 {
    faccessat(AT_FDCWD, path, mode, 0)
}

@Deprecated
public func faccessat(fd: Int32, path: String, mode: Int32, flag: Int32): Int32 {
    let file: String = pathAt(fd, path)
    if (!hasOnly(mode, R_OK | W_OK | X_OK) || !hasOnly(flag, AT_EACCESS | AT_SYMLINK_NOFOLLOW)) {
        return FAILED
    }
    // A link itself allows everything.
    statusOf(hasFlag(flag, AT_SYMLINK_NOFOLLOW) && isLnk(file) || pathAllows(file, mode))
}

@Deprecated
public func chmod(path: String, mode: UInt32): Int32 {
    fchmodat(AT_FDCWD, path, mode, 0)
}

@Deprecated
public func fchmod(fd: Int32, mode: UInt32): Int32 {
    statusOf(fileSetMode(fd, mode))
}

@Deprecated
public func fchmodat(fd: Int32, path: String, mode: UInt32, flag: Int32): Int32 {
    let file: String = pathAt(fd, path)
    // The mode of a link itself cannot be changed.
    statusOf((flag == 0 || flag == AT_SYMLINK_NOFOLLOW && !isLnk(file)) && pathSetMode(file, mode))
}

@Deprecated
public func chown(path: String, owner: UInt32, group: UInt32): Int32 {
    fchownat(AT_FDCWD, path, owner, group, 0)
}

@Deprecated
public func lchown(path: String, owner: UInt32, group: UInt32): Int32 {
    fchownat(AT_FDCWD, path, owner, group, AT_SYMLINK_NOFOLLOW)
}

@Deprecated
public func fchown(fd: Int32, owner: UInt32, group: UInt32): Int32 {
    statusOf(fileSetOwner(fd, owner, group))
}

@Deprecated
public func fchownat(fd: Int32, path: String, owner: UInt32, group: UInt32, flag: Int32): Int32 {
    let file: String = pathAt(fd, path)
    if (!hasOnly(flag, AT_EMPTY_PATH | AT_SYMLINK_NOFOLLOW)) {
        FAILED
    } else if (namesDescriptor(path, flag)) {
        if (fd == AT_FDCWD) { chown(".", owner, group) } else { fchown(fd, owner, group) }
    } else {
        statusOf(pathSetOwner(file, owner, group, !hasFlag(flag, AT_SYMLINK_NOFOLLOW)))
    }
}

@Deprecated
public func umask(cmask: UInt32): UInt32 {
    environmentSwapUmask(cmask & 0o777)
}
