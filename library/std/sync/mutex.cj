package std.sync

/** A lock that one thread holds, any number of times over. */
protected abstract class ExclusiveLock <: UniqueLock {
    /** The id of the thread, or 0. */
    var owner: Int64 = 0
    var depth: Int64 = 0

    ExclusiveLock(private let title: String) {}

    /** Passes the lock on, now that its owner has let go of it. */
    protected func handOver(): Unit

    func requireHeld(): Unit {
        if (owner != currentThreadId()) {
            throw IllegalSynchronizationStateException("${title} is not locked by current thread")
        }
    }

    public func unlock(): Unit {
        requireHeld()
        depth--
        if (depth == 0) {
            handOver()
        }
    }

    public func condition(): Condition {
        requireHeld()
        LockCondition(this)
    }
}

public class Mutex <: ExclusiveLock {
    private let waiters = WaitQueue("a Mutex")

    public init() {
        super("Mutex")
    }

    // Giving it to the longest waiter keeps a thread that locks in a loop from starving the others.
    protected func handOver(): Unit {
        owner = waiters.wakeFirst()
    }

    public func lock(): Unit {
        if (!tryLock()) {
            waiters.wait()
            depth = 1
        }
    }

    public func tryLock(): Bool {
        let id = currentThreadId()
        if (owner != 0 && owner != id) {
            return false
        }
        owner = id
        depth++
        true
    }
}

class LockCondition <: Condition {
    private let waiters = WaitQueue("a Condition")

    LockCondition(private let held: ExclusiveLock) {}

    private func deadlineOf(timeout: Duration): Float64 {
        if (timeout <= Duration.Zero) {
            throw IllegalArgumentException("The timeout must be positive.")
        }
        deadlineAfter(timeout)
    }

    private func waitBy(deadline: Float64): Bool {
        held.requireHeld()
        let depth = held.depth
        held.depth = 0
        held.handOver()
        let isNotified = waiters.wait(deadline: deadline)
        held.lock()
        held.depth = depth
        isNotified
    }

    private func waitUntilBy(predicate: () -> Bool, deadline: Float64): Bool {
        held.requireHeld()
        while (!predicate()) {
            if (!waitBy(deadline)) {
                return predicate()
            }
        }
        true
    }

    public func notify(): Unit {
        held.requireHeld()
        waiters.wakeFirst()
    }

    public func notifyAll(): Unit {
        held.requireHeld()
        waiters.wakeAll()
    }

    public func wait(): Unit {
        waitBy(NO_DEADLINE)
    }

    public func wait(timeout!: Duration): Bool {
        waitBy(deadlineOf(timeout))
    }

    public func waitUntil(predicate: () -> Bool): Unit {
        waitUntilBy(predicate, NO_DEADLINE)
    }

    public func waitUntil(predicate: () -> Bool, timeout!: Duration): Bool {
        waitUntilBy(predicate, deadlineOf(timeout))
    }
}
