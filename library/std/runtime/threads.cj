package std.runtime

@Runtime["liveThreadCount"]
public func getThreadCount(): Int64

@Runtime["blockedThreadCount"]
public func getBlockingThreadCount(): Int64

/** All threads take turns on one. */
public func getNativeThreadCount(): Int64 {
    1
}

@Deprecated["Use getThreadCount, getBlockingThreadCount and getNativeThreadCount instead."]
public struct ThreadInfo {
    public static prop threadCount: Int64 {
        get() {
            getThreadCount()
        }
    }

    public static prop blockingThreadCount: Int64 {
        get() {
            getBlockingThreadCount()
        }
    }

    public static prop nativeThreadCount: Int64 {
        get() {
            getNativeThreadCount()
        }
    }
}
