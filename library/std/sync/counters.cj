package std.sync

func checkedCount(count: Int64): Int64 {
    if (count < 0) {
        throw IllegalArgumentException("count should not be negative.")
    }
    count
}

public class SyncCounter {
    private let waiters: WaitQueue
    private var remaining: Int64

    public init(count: Int64) {
        this(count, "a SyncCounter")
    }

    init(count: Int64, what: String) {
        remaining = checkedCount(count)
        waiters = WaitQueue(what)
    }

    public prop count: Int64 {
        get() {
            remaining
        }
    }

    public func dec(): Unit {
        if (remaining > 0) {
            remaining--
        }
        if (remaining == 0) {
            waiters.wakeAll()
        }
    }

    public func waitUntilZero(timeout!: Duration = Duration.Max): Unit {
        if (remaining > 0) {
            waiters.wait(deadline: deadlineAfter(timeout))
        }
    }
}

public class Barrier {
    private let absent: SyncCounter

    public init(count: Int64) {
        absent = SyncCounter(count, "a Barrier")
    }

    public func wait(timeout!: Duration = Duration.Max): Unit {
        absent.dec()
        absent.waitUntilZero(timeout: timeout)
    }
}

public class Semaphore {
    private let limit: Int64
    private var available: Int64
    /** Apart, so that a release need not wake every thread that wants one unit. */
    private let waitersForOne = WaitQueue("a Semaphore")
    private let waitersForMore = WaitQueue("a Semaphore")

    public init(count: Int64) {
        limit = checkedCount(count)
        available = count
    }

    private func checkAmount(amount: Int64): Unit {
        if (amount < 0 || amount > limit) {
            throw IllegalArgumentException("amount should not be negative or greater than the initial count.")
        }
    }

    public prop count: Int64 {
        get() {
            available
        }
    }

    public func acquire(amount!: Int64 = 1): Unit {
        while (!tryAcquire(amount: amount)) {
            if (amount > 1) {
                waitersForMore.wait()
            } else {
                // `release` takes the unit for the thread that it wakes.
                waitersForOne.wait()
                return
            }
        }
    }

    public func tryAcquire(amount!: Int64 = 1): Bool {
        checkAmount(amount)
        if (amount > available) {
            return false
        }
        available -= amount
        true
    }

    public func release(amount!: Int64 = 1): Unit {
        checkAmount(amount)
        available += min(amount, limit - available)
        while (available > 0 && waitersForOne.wakeFirst() != 0) {
            available--
        }
        waitersForMore.wakeAll()
    }
}
