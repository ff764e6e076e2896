package std.process

@Runtime
func childStart(
    file: String,
    commandLine: Array<String>,
    directory: ?String,
    variables: Array<(String, String)>,
    streams: Array<String>
): HostValue

@Runtime
func childPid(child: HostValue): ?Int64

@Runtime
func childStatus(child: HostValue): ?Int64

@Runtime
func childRead(child: HostValue, stream: Int64, buffer: Array<Byte>): ?Int64

@Runtime
func childWrite(child: HostValue, bytes: Array<Byte>): Unit

@Runtime
func childWriteOutcome(child: HostValue): ?Bool

@Runtime
func childClose(child: HostValue, stream: Int64): Unit

@Runtime
func awaitChildEvents(milliseconds: Float64): Bool

@Runtime
func signalProcess(pid: Int64, signal: Int64): Bool

@Runtime
func liveThreadCount(): Int64

const POLL_MILLISECONDS: Float64 = 1.0

/** Asks again after each event of a child process, until there is an answer. */
func awaitAnswer<T>(ask: () -> ?T, timeout!: ?Duration = None): T {
    let limit: Duration = timeout ?? Duration.Zero
    let deadline: Float64 = if (limit > Duration.Zero) { deadlineAfter(limit) } else { NO_DEADLINE }
    do {
        if (let Some(answer) <- ask()) {
            return answer
        }
    } while (awaitNews(deadline))
    throw TimeoutException("The subprocess did not exit within ${limit}.")
}

/** Returns false if the deadline has passed with no event. */
func awaitNews(deadline: Float64): Bool {
    if (liveThreadCount() == 1) {
        return awaitChildEvents(deadline - threadClock()) || threadClock() < deadline
    }
    // Other threads must run meanwhile. One of them may take in the event that this one waits for.
    if (awaitChildEvents(0.0)) {
        return true
    }
    let isInTime: Bool = threadClock() < deadline
    WaitQueue("a child process").wait(deadline: threadClock() + POLL_MILLISECONDS)
    isInTime
}
