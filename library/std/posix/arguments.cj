package std.posix

const AT_SYMLINK_NOFOLLOW: Int32 = 0x100
const AT_EACCESS: Int32 = 0x200
const FAILED: Int32 = -1

func statusOf(hasSucceeded: Bool): Int32 {
    if (hasSucceeded) { 0 } else { FAILED }
}

func checked(path: String): String {
    if (path.contains("\0")) {
        throw IllegalArgumentException("The path cannot contain a null character.")
    }
    path
}

/** Linux's name for whatever a descriptor is open on. It stays right when that is moved. */
func pathOfDescriptor(fd: Int32): String {
    "/proc/self/fd/${fd}"
}

/** What the functions whose names end in `at` mean by a descriptor and a path. */
func pathAt(fd: Int32, path: String): String {
    let ignoresDescriptor: Bool = checked(path).isEmpty() || path.startsWith("/") || fd == AT_FDCWD
    if (ignoresDescriptor) { path } else { "${pathOfDescriptor(fd)}/${path}" }
}

func hasFlag(flags: Int32, flag: Int32): Bool {
    (flags & flag) != 0
}

func hasOnly(flags: Int32, allowed: Int32): Bool {
    (flags & !allowed) == 0
}

/** Whether the call is about the file that the descriptor is open on. */
func namesDescriptor(path: String, flags: Int32): Bool {
    path.isEmpty() && hasFlag(flags, AT_EMPTY_PATH)
}
