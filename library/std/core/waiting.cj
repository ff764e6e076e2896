package std.core

@Runtime
func newThreadQueue(): HostValue

@Runtime
func waitInQueue(queue: HostValue, deadline: Float64, what: String): Bool

@Runtime["wakeFirst"]
func wakeFirstIn(queue: HostValue): Int64

@Runtime["wakeAll"]
func wakeAllIn(queue: HostValue): Unit

@Runtime
func hasWaiters(queue: HostValue): Bool

/** In milliseconds, as deadlines are. */
@Runtime
protected func threadClock(): Float64

@Runtime
protected func currentThreadId(): Int64

protected const NO_DEADLINE: Float64 = 1.0 / 0.0

protected func inMilliseconds(duration: Duration): Float64 {
    Float64(duration.secondsPart) * 1000.0 + Float64(duration.nanosecondsPart) / 1000000.0
}

/** Millennia count as never, so that a wait for `Duration.Max` can be part of a deadlock. */
protected func deadlineAfter(timeout: Duration): Float64 {
    let milliseconds = inMilliseconds(timeout)
    if (milliseconds > 1e14) { NO_DEADLINE } else { threadClock() + milliseconds }
}

/** The threads that wait for one thing, longest first. All that blocks is built on this. */
protected struct WaitQueue {
    private let queue: HostValue = newThreadQueue()

    /** `what` completes "waits for …" in the report of a deadlock. */
    protected WaitQueue(private let what: String) {}

    /** Returns false if the deadline came first. */
    protected func wait(deadline!: Float64 = NO_DEADLINE): Bool {
        waitInQueue(queue, deadline, what)
    }

    /** Returns the id of the thread, or 0 if none waits. */
    protected func wakeFirst(): Int64 {
        wakeFirstIn(queue)
    }

    protected func wakeAll(): Unit {
        wakeAllIn(queue)
    }

    protected func isEmpty(): Bool {
        !hasWaiters(queue)
    }
}

public func sleep(dur: Duration): Unit {
    waitInQueue(newThreadQueue(), deadlineAfter(dur), "the end of a sleep")
}
