package std.unittest

import std.convert.Parsable

/** Nanoseconds since some fixed moment. */
@Runtime
func testClock(): Float64

/** Unless it is called again within the time, prints the text and ends the process with status 1. */
@Runtime
func armWatchdog(nanoseconds: Float64, text: String): Unit

@Runtime
func disarmWatchdog(): Unit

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

/** Nothing can interrupt the body. It is stopped at its next assertion, or found to be late when it ends. */
func attemptWithin(limit: Duration, body: () -> Unit, onTimeout: () -> Unit): Findings {
    let outer = deadline
    deadline = testClock() + nanosecondsOf(limit)
    let findings = attempt(body)
    let isLate = isOverdue()
    deadline = outer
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
