package std.posix

@Runtime
func hostProcessId(): Int32

@Runtime
func environmentParentId(): Int32

@Runtime
func environmentProcessGroup(pid: Int32): ?Int32

@Runtime
func environmentSetProcessGroup(pid: Int32, group: Int32): Int32

@Runtime
func environmentId(getter: String): UInt32

@Runtime
func environmentSetId(setter: String, id: UInt32): Bool

@Runtime
func environmentGroups(): Array<UInt32>

@Runtime
func environmentAddNiceness(increment: Int32): ?Int32

@Runtime
func signalProcess(pid: Int32, signal: Int32): Bool

@Deprecated
public func getpid(): Int32 {
    hostProcessId()
}

@Deprecated
public func getppid(): Int32 {
    environmentParentId()
}

@Deprecated
public func getpgid(pid: Int32): Int32 {
    environmentProcessGroup(pid) ?? FAILED
}

@Deprecated
public func getpgrp(): Int32 {
    getpgid(0)
}

@Deprecated
public func setpgid(pid: Int32, pgrp: Int32): Int32 {
    environmentSetProcessGroup(pid, pgrp)
}

@Deprecated
public func setpgrp(): Int32 {
    setpgid(0, 0)
}

@Deprecated
public func getuid(): UInt32 {
    environmentId("getuid")
}

@Deprecated
public func getgid(): UInt32 {
    environmentId("getgid")
}

@Deprecated
public func setuid(id: UInt32): Int32 {
    statusOf(environmentSetId("setuid", id))
}

@Deprecated
public func setgid(id: UInt32): Int32 {
    statusOf(environmentSetId("setgid", id))
}

@Deprecated
public unsafe func getgroups(size: Int32, gidArray: CPointer<UInt32>): Int32 {
    let groups: Array<UInt32> = environmentGroups()
    if (size != 0) {
        if (Int64(size) < groups.size || gidArray.isNull()) {
            return FAILED
        }
        for (i in 0..groups.size) {
            gidArray.write(i, groups[i])
        }
    }
    Int32(groups.size)
}

@Deprecated
public func nice(inc: Int32): Int32 {
    environmentAddNiceness(inc) ?? FAILED
}

@Deprecated
public func kill(pid: Int32, sig: Int32): Int32 {
    statusOf(signalProcess(pid, sig))
}

@Deprecated
public func killpg(pgid: Int32, sig: Int32): Int32 {
    // To `kill`, -1 is not group 1 but every process.
    if (pgid < 0 || pgid == 1) { FAILED } else { kill(-pgid, sig) }
}
