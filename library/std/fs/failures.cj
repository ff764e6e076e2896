package std.fs

import std.io.IOException

public class FSException <: IOException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "FSException"
    }
}

/** For a system call that has just failed. */
func failTo(action: String): Nothing {
    throw FSException("Failed to ${action} ${systemFailureText()}.")
}

/** `role` names the parameter, where a function takes several paths. */
protected func checkPath(path: String, role!: String = ""): String {
    let subject: String = if (role.isEmpty()) { "The input path" } else { "The input path '${role}'" }
    if (path.isEmpty()) {
        throw IllegalArgumentException("${subject} is empty.")
    }
    if (path.contains("\0")) {
        throw IllegalArgumentException("${subject} value ${path.toArray()} contains null character.")
    }
    path
}

func requireExisting(path: String): Unit {
    if (!exists(path)) {
        throw FSException("The input path `${path}` does not exist.")
    }
}

func requireDirectory(path: String): Unit {
    requireExisting(path)
    if (!leadsToDirectory(path)) {
        throw FSException("The input path `${path}` is not a directory.")
    }
}
