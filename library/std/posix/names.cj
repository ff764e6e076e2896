package std.posix

@Runtime
func linkCreate(link: String, target: String, isSymbolic: Bool): Bool

@Runtime
func pathResolve(path: String): ?String

@Runtime
func pathRename(from: String, to: String): Bool

@Runtime
func pathRemove(path: String, isDirectory: Bool): Bool

@Deprecated
public func link(path: String, newpath: String): Int32 {
    linkat(AT_FDCWD, path, AT_FDCWD, newpath, 0)
}

@Deprecated
public func linkat(fd: Int32, path: String, nfd: Int32, newPath: String, lflag: Int32): Int32 {
    let (named, added) = (pathAt(fd, path), pathAt(nfd, newPath))
    let existing: ?String = if (!hasOnly(lflag, AT_EMPTY_PATH | AT_SYMLINK_FOLLOW)) {
        None
    } else if (namesDescriptor(path, lflag)) {
        pathResolve(pathOfDescriptor(fd))
    } else if (hasFlag(lflag, AT_SYMLINK_FOLLOW)) {
        pathResolve(named)
    } else {
        named
    }
    statusOf(linkCreate(added, existing ?? return FAILED, false))
}

@Deprecated
public func symlink(path: String, symPath: String): Int32 {
    symlinkat(path, AT_FDCWD, symPath)
}

@Deprecated
public func symlinkat(path: String, fd: Int32, symPath: String): Int32 {
    statusOf(linkCreate(pathAt(fd, symPath), checked(path), true))
}

@Deprecated
public func rename(oldName: String, newName: String): Int32 {
    renameat(AT_FDCWD, oldName, AT_FDCWD, newName)
}

@Deprecated
public func renameat(oldfd: Int32, oldName: String, newfd: Int32, newName: String): Int32 {
    statusOf(pathRename(pathAt(oldfd, oldName), pathAt(newfd, newName)))
}

@Deprecated
public func unlink(path: String): Int32 {
    unlinkat(AT_FDCWD, path, 0)
}

@Deprecated
public func unlinkat(fd: Int32, path: String, ulflag: Int32): Int32 {
    let file: String = pathAt(fd, path)
    statusOf(hasOnly(ulflag, AT_REMOVEDIR) && pathRemove(file, ulflag == AT_REMOVEDIR))
}

@Deprecated
public func remove(path: String): Int32 {
    statusOf(pathRemove(checked(path), false) || pathRemove(path, true))
}
