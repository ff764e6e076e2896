package std.process

import std.time.MonoTime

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

/** Asks again after each event of a child process, until there is an answer. */
func awaitAnswer<T>(ask: () -> ?T, timeout!: ?Duration = None): T {
    let start: MonoTime = MonoTime.now()
    var limit: Duration = timeout ?? Duration.Max
    if (limit <= Duration.Zero) {
        limit = Duration.Max
    }
    while (true) {
        if (let Some(answer) <- ask()) {
            return answer
        }
        let remaining: Duration = limit - (MonoTime.now() - start)
        if (!awaitChildEvents(remaining / Duration.millisecond) && remaining <= Duration.Zero) {
            break
        }
    }
    throw TimeoutException("The subprocess did not exit within ${limit}.")
}
