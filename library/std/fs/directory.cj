package std.fs

public class Directory {
    private init() {}

    public static func create(path: String, recursive!: Bool = false): Unit {
        if (path.isEmpty() || path.contains("\0") || Path(path) == Path(".") || Path(path) == Path("/")) {
            throw IllegalArgumentException("Invalid path `${path}`, failed to create directory.")
        }
        if (exists(path)) {
            throw FSException("Directory `${path}` is already exists.")
        }
        if (recursive) {
            createWithParents(Path(path))
        } else if (!directoryCreate(path, 0o777)) {
            failTo("create directory `${path}`")
        }
    }

    public static func create(path: Path, recursive!: Bool = false): Unit {
        create(path.toString(), recursive: recursive)
    }

    public static func createTemp(directoryPath: String): Path {
        createUnique(directoryPath, "tmpDir") { candidate => directoryCreate(candidate, 0o700) }
    }

    public static func createTemp(directoryPath: Path): Path {
        createTemp(directoryPath.toString())
    }

    public static func isEmpty(path: String): Bool {
        requireDirectory(path)
        childrenOf(path).isEmpty()
    }

    public static func isEmpty(path: Path): Bool {
        isEmpty(path.toString())
    }

    public static func readFrom(path: String): Array<FileInfo> {
        requireDirectory(path)
        childrenOf(path).map<FileInfo> { child => FileInfo(child) }
    }

    public static func readFrom(path: Path): Array<FileInfo> {
        readFrom(path.toString())
    }

    public static func walk(path: String, f: (FileInfo) -> Bool): Unit {
        for (child in readFrom(path)) {
            if (!f(child)) {
                break
            }
        }
    }

    public static func walk(path: Path, f: (FileInfo) -> Bool): Unit {
        walk(path.toString(), f)
    }
}

func createWithParents(path: Path): Unit {
    if (!path.parent.isEmpty() && !exists(path.parent)) {
        createWithParents(path.parent)
    }
    // It exists by now if its name is `..`, or if another process was quicker.
    if (!directoryCreate(path.toString(), 0o777) && systemFailureCode() != "EEXIST") {
        failTo("create directory `${path}`")
    }
}
