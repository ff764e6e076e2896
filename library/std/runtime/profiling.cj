package std.runtime

import std.fs.{Path, checkPath, systemFailureText}

@Runtime
func saveHeapSnapshot(path: String): Bool

@Runtime
func isProfiling(): Bool

@Runtime
func startProfile(): Unit

@Runtime
func saveProfile(path: String): Bool

public func blackBox<T>(input: T): T {
    input
}

public func dumpHeapData(path: Path): Unit {
    if (!saveHeapSnapshot(checkPath(path.toString()))) {
        throw MemoryInfoException("Failed to dump the heap to `${path}` ${systemFailureText()}.")
    }
}

public func startCPUProfiling(): Unit {
    if (isProfiling()) {
        throw ProfilingInfoException("CPU profiling has already started.")
    }
    startProfile()
}

public func stopCPUProfiling(path: Path): Unit {
    if (!isProfiling()) {
        throw ProfilingInfoException("CPU profiling has not started.")
    }
    if (!saveProfile(checkPath(path.toString()))) {
        throw ProfilingInfoException("Failed to write the profile to `${path}` ${systemFailureText()}.")
    }
}
