package std.fs

/** A link exists even if its target does not. */
public func exists(path: String): Bool {
    pathMode(checkPath(path), false).isSome()
}

public func exists(path: Path): Bool {
    exists(path.toString())
}

public func canonicalize(path: String): Path {
    Path(pathResolve(checkPath(path)) ?? failTo("canonicalize `${path}`"))
}

public func canonicalize(path: Path): Path {
    canonicalize(path.toString())
}

public func remove(path: String, recursive!: Bool = false): Unit {
    // With a separator after it, a link would stand for its target.
    let entry: String = withoutTrailingSeparators(checkPath(path))
    let isDirectory: Bool = ((pathMode(entry, false) ?? 0) & TYPE_BITS) == DIRECTORY
    // The system refuses these two names, which must be found out before anything is removed.
    if (isDirectory && recursive && ![".", ".."].contains(Path(entry).fileName)) {
        for (child in childrenOf(entry)) {
            remove(child, recursive: true)
        }
    }
    if (!pathRemove(path, isDirectory)) {
        failTo("remove `${path}`")
    }
}

public func remove(path: Path, recursive!: Bool = false): Unit {
    remove(path.toString(), recursive: recursive)
}

public func removeIfExists(path: String, recursive!: Bool = false): Bool {
    let isPresent: Bool = exists(path)
    if (isPresent) {
        remove(path, recursive: recursive)
    }
    isPresent
}

public func removeIfExists(path: Path, recursive!: Bool = false): Bool {
    removeIfExists(path.toString(), recursive: recursive)
}

/** Whether there is something at `to` that is to be replaced. */
func checkTransfer(sourcePath: String, to: String, overwrite: Bool): Bool {
    checkPath(sourcePath, role: "sourcePath")
    checkPath(to, role: "to")
    modeOf(sourcePath)
    let isOccupied: Bool = exists(to)
    if (isOccupied && !overwrite) {
        throw FSException("The destination path `${to}` already exists.")
    }
    isOccupied
}

/** Whether `inner`, which need not exist, lies below the directory `outer`. */
func isInside(inner: String, outer: String): Bool {
    let holder: String = pathResolve(absolute(inner).parent.toString()) ?? return false
    typeOf(outer) == DIRECTORY && "${holder}/".startsWith("${canonicalize(outer)}/".replace("//", "/"))
}

public func rename(sourcePath: String, to!: String, overwrite!: Bool = false): Unit {
    let isOccupied: Bool = checkTransfer(sourcePath, to, overwrite)
    if (pathRename(sourcePath, to)) {
        return
    }
    // The destination is removed only if it is what stands in the way, and does not hold the source.
    if (!isOccupied || !["ENOTEMPTY", "EEXIST", "EISDIR", "ENOTDIR"].contains(systemFailureCode())) {
        failTo("rename `${sourcePath}` to `${to}`")
    }
    if (isInside(sourcePath, to)) {
        throw FSException("Failed to rename `${sourcePath}` to `${to}`, which contains it.")
    }
    remove(to, recursive: true)
    rename(sourcePath, to: to)
}

public func rename(sourcePath: Path, to!: Path, overwrite!: Bool = false): Unit {
    rename(sourcePath.toString(), to: to.toString(), overwrite: overwrite)
}

public func copy(sourcePath: String, to!: String, overwrite!: Bool = false): Unit {
    let isOccupied: Bool = checkTransfer(sourcePath, to, overwrite)
    let entryType: Int64 = typeOf(sourcePath)
    if (isOccupied && typeOf(to) != entryType) {
        throw FSException("The source path `${sourcePath}` and the destination path `${to}` are of different types.")
    }
    if (pathIdentity(sourcePath) == pathIdentity(to) || isInside(to, sourcePath)) {
        throw FSException("Failed to copy `${sourcePath}` into itself.")
    }
    if (entryType == DIRECTORY) {
        if (!isOccupied) {
            Directory.create(to)
        }
        for (child in childrenOf(sourcePath)) {
            copy(child, to: Path(to).join(child.fileName), overwrite: overwrite)
        }
    } else if (entryType == SYMBOLIC_LINK) {
        removeIfExists(to)
        SymbolicLink.create(Path(to), to: SymbolicLink.readFrom(sourcePath))
    } else if (entryType != REGULAR_FILE) {
        throw FSException("Failed to copy `${sourcePath}`: it is not a file, a directory or a symbolic link.")
    } else if (!fileCopy(sourcePath, to)) {
        failTo("copy `${sourcePath}` to `${to}`")
    }
}

public func copy(sourcePath: Path, to!: Path, overwrite!: Bool = false): Unit {
    copy(sourcePath.toString(), to: to.toString(), overwrite: overwrite)
}
