package std.runtime

@Runtime
func collectGarbage(): Unit

@Runtime
func heapStatistic(name: String): Int64

@Runtime
func startCollectionLog(): HostValue

@Runtime
func collectionTotal(log: HostValue, name: String): Int64

/** Only a program that asks for these totals reaches it, and so pays for the log. */
let collectionLog: HostValue = startCollectionLog()

/** Every collection on request is a full one. */
public func gc(heavy!: Bool = false): Unit {
    collectGarbage()
}

@Deprecated["Use gc instead."]
public func GC(heavy!: Bool = false): Unit {
    collectGarbage()
}

/** The program stands still while V8 collects. */
public func isGCRunning(): Bool {
    false
}

/** A wish that V8 has no setting for. */
public func setGCThreshold(value: UInt64): Unit {
    if (value == 0) {
        eprintln("The threshold must be greater than 0.")
    }
}

@Deprecated["Use setGCThreshold instead."]
public func SetGCThreshold(value: UInt64): Unit {
    setGCThreshold(value)
}

public func getGCCount(): Int64 {
    collectionTotal(collectionLog, "count")
}

public func getGCTime(): Int64 {
    collectionTotal(collectionLog, "microseconds")
}

public func getGCFreedSize(): Int64 {
    collectionTotal(collectionLog, "freedBytes")
}

public func getAllocatedHeapSize(): Int64 {
    heapStatistic("used_heap_size")
}

public func getUsedHeapSize(): Int64 {
    heapStatistic("total_physical_size")
}

public func getMaxHeapSize(): Int64 {
    heapStatistic("heap_size_limit")
}

@Deprecated["Use getAllocatedHeapSize, getUsedHeapSize and getMaxHeapSize instead."]
public struct MemoryInfo {
    public static prop allocatedHeapSize: Int64 {
        get() {
            getAllocatedHeapSize()
        }
    }

    public static prop heapPhysicalMemory: Int64 {
        get() {
            getUsedHeapSize()
        }
    }

    public static prop maxHeapSize: Int64 {
        get() {
            getMaxHeapSize()
        }
    }
}
