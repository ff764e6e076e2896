package std.database.sql

import std.collection.ArrayDeque

// Other threads can run during any call of the driver, and at no other point here. So the pool needs no lock, but a connection
// leaves `idle` before the driver is asked about it, and whoever handles one holds a permit. A new connection is opened only if
// none is idle, so there are never more connections than permits.

func limitOf(size: Int32): Int32 {
    if (size > 0) { size } else { Int32.Max }
}

/** A limit that is not positive never passes. */
func hasPassed(limit: Duration, since: Float64): Bool {
    limit > Duration.Zero && threadClock() - since >= inMilliseconds(limit)
}

public class PooledDatasource <: Datasource {
    private let source: Datasource
    private let permits = Permits(10)
    /** The one that was returned last is at the back. */
    private let idle = ArrayDeque<PoolEntry>()
    private let nextInspection = WaitQueue("the next inspection of a pool")
    private var idleLimit: Int32 = 10
    private var longestWait: Duration = Duration.second * 30
    private var longestIdle: Duration = Duration.minute * 10
    private var longestLife: Duration = Duration.minute * 30
    private var inspectionInterval: Duration = Duration.minute
    private var hasInspector = false
    private var isShut = false

    public init(datasource: Datasource) {
        source = datasource
    }

    public mut prop connectionTimeout: Duration {
        get() {
            longestWait
        }
        set(value) {
            // A timeout is counted in milliseconds, so this throws for one such as `Duration.Max`.
            value.toMilliseconds()
            longestWait = value
        }
    }

    public mut prop idleTimeout: Duration {
        get() {
            longestIdle
        }
        set(value) {
            longestIdle = value
            nextInspection.wakeAll()
        }
    }

    public mut prop maxLifeTime: Duration {
        get() {
            longestLife
        }
        set(value) {
            longestLife = value
            nextInspection.wakeAll()
        }
    }

    public mut prop keepaliveTime: Duration {
        get() {
            inspectionInterval
        }
        set(value) {
            inspectionInterval = value
            nextInspection.wakeAll()
        }
    }

    public mut prop maxSize: Int32 {
        get() {
            Int32(permits.limit)
        }
        set(value) {
            permits.limit = Int64(limitOf(value))
            permits.admitUpTo(permits.limit)
            nextInspection.wakeAll()
        }
    }

    public mut prop maxIdleSize: Int32 {
        get() {
            idleLimit
        }
        set(value) {
            idleLimit = limitOf(value)
            nextInspection.wakeAll()
        }
    }

    public func setOption(key: String, value: String): Unit {
        source.setOption(key, value)
    }

    public func connect(): Connection {
        requireOpen()
        if (!permits.take(deadlineAfter(longestWait))) {
            throw SqlException("No connection became available within ${longestWait}")
        }
        var isLent = false
        try {
            let loan = PooledConnection(this, obtain())
            isLent = true
            loan
        } finally {
            if (!isLent) {
                permits.giveUp()
            }
        }
    }

    public func isClosed(): Bool {
        isShut
    }

    public func close(): Unit {
        isShut = true
        nextInspection.wakeAll()
        // Each of them finds the pool closed, and gives its permit up.
        permits.admitUpTo(Int64.Max)
        while (let Some(entry) <- idle.removeLast()) {
            entry.discard()
        }
        permits.awaitAllGivenUp()
    }

    private func requireOpen(): Unit {
        if (isShut) {
            throw SqlException("The pool is closed")
        }
    }

    /** The connection that was used last comes first, so that those that are not needed grow idle. */
    private func obtain(): PoolEntry {
        while (let Some(entry) <- idle.removeLast()) {
            if (isFit(entry)) {
                return entry
            }
            entry.discard()
        }
        requireOpen()
        PoolEntry(source.connect())
    }

    private func isFit(entry: PoolEntry): Bool {
        if (hasPassed(longestLife, entry.openedAt) || hasPassed(longestIdle, entry.idleSince)) {
            return false
        }
        try {
            entry.isConnected()
        } catch (_: Exception) {
            false
        }
    }

    func takeBack(entry: PoolEntry): Unit {
        entry.idleSince = threadClock()
        keepOrDiscard(entry)
    }

    /** Gives up the permit that the connection was held under. */
    private func keepOrDiscard(entry: PoolEntry): Unit {
        try {
            if (isFit(entry) && !isShut && idle.size < Int64(idleLimit) && idle.size + permits.taken <= permits.limit) {
                idle.addLast(entry)
                startInspector()
            } else {
                entry.discard()
            }
        } finally {
            permits.giveUp()
        }
    }

    /** The thread lives only while connections are idle. */
    private func startInspector(): Unit {
        if (hasInspector) {
            return
        }
        hasInspector = true
        spawn {
            // A limit may have changed before this thread's first turn.
            inspect()
            while (!idle.isEmpty()) {
                nextInspection.wait(deadline: inspectionDeadline())
                inspect()
            }
            hasInspector = false
        }
    }

    private func inspectionDeadline(): Float64 {
        var deadline: Float64 = NO_DEADLINE
        for (limit in [inspectionInterval, longestIdle, longestLife] where limit > Duration.Zero) {
            let next: Float64 = deadlineAfter(limit)
            if (next < deadline) {
                deadline = next
            }
        }
        deadline
    }

    /** Takes each idle connection from the front, and puts it at the back if it is still wanted. */
    private func inspect(): Unit {
        var left: Int64 = idle.size
        while (left > 0 && !idle.isEmpty() && permits.tryTake()) {
            left--
            keepOrDiscard(idle.removeFirst().getOrThrow())
        }
    }
}
