package std.fs

// A failed call gives None or false; these two then tell why.

@Runtime
protected func systemFailureCode(): String

@Runtime
protected func systemFailureText(): String

@Runtime
func fileOpen(path: String, flags: String, permissions: Int64): ?Int64

@Runtime
func fileClose(descriptor: Int64): Bool

@Runtime
func fileRead(descriptor: Int64, buffer: Array<Byte>, position: Int64): ?Int64

@Runtime
func fileWrite(descriptor: Int64, bytes: Array<Byte>, position: Int64): Bool

@Runtime
func fileLength(descriptor: Int64): ?Int64

@Runtime
func fileTruncate(descriptor: Int64, length: Int64): Bool

@Runtime
func fileCopy(from: String, to: String): Bool

@Runtime
protected func fileContent(path: String): ?Array<Byte>

@Runtime
func pathMode(path: String, followLink: Bool): ?Int64

@Runtime
func pathSize(path: String): ?Int64

@Runtime
func pathIdentity(path: String): ?String

@Runtime
func pathTime(path: String, which: String): ?Int64

@Runtime
func pathAllows(path: String, access: Int64): Bool

@Runtime
func pathSetMode(path: String, mode: Int64): Bool

@Runtime
func pathResolve(path: String): ?String

@Runtime
func pathRename(from: String, to: String): Bool

@Runtime
func pathRemove(path: String, isDirectory: Bool): Bool

@Runtime
func directoryCreate(path: String, permissions: Int64): Bool

@Runtime
func directoryNames(path: String): ?Array<String>

@Runtime
func linkCreate(link: String, target: String, isSymbolic: Bool): Bool

@Runtime
protected func linkTarget(link: String): ?String

@Runtime
func temporarySuffix(): String

@Runtime
protected func hostWorkingDirectory(): ?String

const TYPE_BITS: Int64 = 0o170000
const DIRECTORY: Int64 = 0o040000
const REGULAR_FILE: Int64 = 0o100000
const SYMBOLIC_LINK: Int64 = 0o120000

func modeOf(path: String, followLink!: Bool = false): Int64 {
    pathMode(path, followLink) ?? failTo("get the status of `${path}`")
}

func typeOf(path: String): Int64 {
    modeOf(path) & TYPE_BITS
}

protected func leadsToDirectory(path: String): Bool {
    ((pathMode(path, true) ?? 0) & TYPE_BITS) == DIRECTORY
}

func childrenOf(directory: String): Array<Path> {
    let names: Array<String> = directoryNames(directory) ?? failTo("read the directory `${directory}`")
    Array<Path>(names.size) { index => Path(directory).join(names[index]) }
}

/** `create` makes an entry that must not exist yet, and tells whether it could. */
func createUnique(directory: String, prefix: String, create: (String) -> Bool): Path {
    requireDirectory(directory)
    var path: Path
    do {
        path = canonicalize(directory).join(prefix + temporarySuffix())
        if (create(path.toString())) {
            return path
        }
    } while (systemFailureCode() == "EEXIST")
    failTo("create the temporary entry `${path}`")
}
