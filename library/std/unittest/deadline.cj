package std.unittest

import std.convert.Parsable

/** Nanoseconds since some fixed moment. */
@Runtime
func testClock(): Float64

/** `supervisor` is a queue, in which the caller waits whenever `advanceTimedRun` gives true. */
@Runtime
func startTimedRun(body: () -> Unit, deadline: Float64, supervisor: HostValue): HostValue

@Runtime
func advanceTimedRun(run: HostValue): Bool

@Runtime
func endTimedRun(run: HostValue): Unit

@Runtime["newThreadQueue"]
func newSupervisorQueue(): HostValue

@Runtime["waitInQueue"]
func waitAsSupervisor(queue: HostValue, deadline: Float64, what: String): Bool

var deadline: ?Float64 = None

func isOverdue(): Bool {
    if (let Some(limit) <- deadline) { testClock() > limit } else { false }
}

protected func stopIfOverdue(): Unit {
    if (isOverdue()) {
        throw UnittestTimeoutException()
    }
}

func nanosecondsOf(duration: Duration): Float64 {
    duration / Duration.nanosecond
}

func timeoutMessage(limit: Duration): String {
    "Execution time exceeded specified timeout of ${limit}. Test case ended with timeout."
}

/** A late body is stopped at its next assertion or wait, and is cut short if it reaches neither. */
func attemptWithin(limit: Duration, body: () -> Unit, onTimeout: () -> Unit): Findings {
    let (outerDeadline, outerFindings) = (deadline, currentFindings)
    let (gathered, supervisor) = (Findings(), newSupervisorQueue())
    deadline = testClock() + nanosecondsOf(limit)
    let end = deadlineAfter(limit)
    let run = startTimedRun({ => attemptInto(gathered, body) }, end, supervisor)
    while (advanceTimedRun(run)) {
        waitAsSupervisor(supervisor, end, "a test case")
    }
    let isLate = isOverdue()
    // What goes wrong while the case is being ended is not its fault.
    let findings = Findings()
    findings.add(gathered)
    endTimedRun(run)
    deadline = outerDeadline
    currentFindings = outerFindings
    if (isLate) {
        findings.messages.add(timeoutMessage(limit))
        findings.add(attempt(onTimeout))
    }
    findings
}

/** As in `10s`: a number, then `millis`, `s`, `m` or `h`. */
func parseTimeout(text: String): Duration {
    let units = [("millis", Duration.millisecond), ("s", Duration.second), ("m", Duration.minute), ("h", Duration.hour)]
    for ((suffix, unit) in units where text.endsWith(suffix)) {
        if (let Some(count) <- Int64.tryParse(text.removeSuffix(suffix)) && count > 0) {
            return unit * count
        }
    }
    misuse("'${text}' is not a time: write a number and 'millis', 's', 'm' or 'h', as in 10s.")
}
