package std.unittest

@Runtime
func isTerminalStream(descriptor: Int64): Bool

@Runtime
func showStatusLine(text: String): Unit

@Runtime
func clearStatusLine(): Unit

@Runtime["writeErr"]
func writeProgress(text: String): Unit

/** Shows a run on the terminal as it goes: what is running, and unless it is brief, the result of each case. */
class Progress {
    private var suitesBegun = 0
    private var passed = 0
    private var failed = 0
    private var isHeadingDue = false

    Progress(private let suiteCount: Int64, let isBrief: Bool, private let isColored: Bool) {}

    func beginSuite(): Unit {
        suitesBegun++
        isHeadingDue = true
    }

    func running(name: String): Unit {
        showStatusLine("[${suitesBegun}/${suiteCount}] ${passed} passed, ${failed} failed; running ${name}")
    }

    func ended(suite: String, result: CaseResult): Unit {
        if (result.verdict.isFailure) {
            failed++
        } else if (result.verdict == Passed) {
            passed++
        }
        if (isBrief || result.verdict == Deselected) {
            return
        }
        clearStatusLine()
        let printer = ConsolePrinter(isColored, write: { text => writeProgress(text) })
        if (isHeadingDue) {
            printer.colored(CYAN, "TCS").appendLine(": ${suite}")
        }
        isHeadingDue = false
        printer.indent({ => printCase(printer, result) })
    }
}

/** Progress goes to standard error, so it is there to see while the report goes to a file. */
func progressFor(options: Configuration, groups: Array<TestGroup>, isColored: Bool): ?Progress {
    let isSet = { name: String => options.getByName<Bool>(name) ?? false }
    if (!isTerminalStream(2) || isSet("noProgress") || isSet("dryRun")) {
        return None
    }
    let suiteCount = groups.iterator().fold(0, { count, group => count + group.parts.suites.size })
    // The results of benchmarks are tables, which need a whole suite.
    Progress(suiteCount, isSet("progressBrief") || isSet("bench"), isColored)
}
