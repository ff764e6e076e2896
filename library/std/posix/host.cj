package std.posix

import std.fs.fileContent

@Runtime
func hostWorkingDirectory(): ?String

@Runtime
func environmentChangeDirectory(path: String): Bool

@Runtime
func environmentHostName(): ?String

@Runtime
func environmentLoginName(): String

@Deprecated
public func getcwd(): String {
    hostWorkingDirectory() ?? ""
}

@Deprecated
public func chdir(path: String): Int32 {
    statusOf(environmentChangeDirectory(checked(path)))
}

@Deprecated
public func fchdir(fd: Int32): Int32 {
    chdir(pathOfDescriptor(fd))
}

@Deprecated
public func getos(): String {
    fileContent("/proc/version").map(stringFromBytes) ?? ""
}

@Deprecated
public func gethostname(): String {
    environmentHostName() ?? ""
}

@Deprecated
@Unsupported["Node has no call that renames the host"]
public func sethostname(buf: String): Int32

@Deprecated
public func getlogin(): String {
    environmentLoginName()
}
