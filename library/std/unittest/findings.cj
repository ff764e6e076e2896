package std.unittest

/** What went wrong in a piece of a test. */
class Findings {
    let messages = ArrayList<String>()
    /** An exception escaped, as opposed to an assertion failing. */
    var isError = false

    func isEmpty(): Bool {
        messages.isEmpty()
    }

    func add(other: Findings): Unit {
        messages.add(all: other.messages)
        isError ||= other.isError
    }
}

/** Where failed assertions go. None outside a test. */
var currentFindings: ?Findings = None
var assertionCount = 0

func collectInto<T>(findings: Findings, body: () -> T): T {
    let outer = currentFindings
    currentFindings = findings
    try {
        body()
    } finally {
        currentFindings = outer
    }
}

/** Every assertion starts here, which is how a case that has run out of time is stopped. */
protected func beginAssertion(): Unit {
    assertionCount++
    stopIfOverdue()
}

/** Fails the running case and goes on. Outside a case there is nowhere to keep a failure, so it is thrown. */
protected func recordFailure(message: String): Unit {
    (currentFindings ?? throw AssertException(message)).messages.add(message)
}

protected func stopWithFailure(message: String): Nothing {
    recordFailure(message)
    let exception = AssertException(message)
    exception.isRecorded = true
    throw exception
}

/** It is of the framework, or of the code that the macros wrote to call the tests. */
func isScaffolding(frame: StackTraceElement): Bool {
    frame.fileName.startsWith("std/unittest/") ||
        ["::asTestSuite(", "::__testTemplate(", "__registerTests"].iterator().any {
            mark => frame.methodName.contains(mark)
        }
}

func framesOfTest(frames: Array<StackTraceElement>): String {
    let text = StringBuilder()
    for (frame in frames where !isScaffolding(frame)) {
        text.append("\n    at ${frame}")
    }
    text.toString()
}

protected func describeThrown(thrown: Object): String {
    match (thrown) {
        case exception: Exception =>
            let cause = exception.causedBy.map({ each => "\nCaused by: ${describeThrown(each)}" }) ?? ""
            "${exception}${framesOfTest(exception.getStackTrace())}${cause}"
        // A plain `Error` stands for one of JavaScript's, and its message starts with that one's name.
        case error: Error => "${error.toString().removePrefix("Error: ")}${framesOfTest(error.getStackTrace())}"
        case _ => ""
    }
}

/** Runs a piece of a test to its end or to its first exception. */
func attempt(body: () -> Unit): Findings {
    let findings = Findings()
    attemptInto(findings, body)
    findings
}

func attemptInto(findings: Findings, body: () -> Unit): Unit {
    try {
        collectInto(findings, body)
    } catch (_: UnittestTimeoutException) {
        // Whoever set the deadline reports that it has passed.
    } catch (failure: AssertException) {
        if (!failure.isRecorded || findings.isEmpty()) {
            findings.messages.add(describeThrown(failure))
        }
    } catch (thrown: Exception | Error) {
        findings.messages.add("An exception has occurred: ${describeThrown(thrown)}")
        findings.isError = true
    }
}
