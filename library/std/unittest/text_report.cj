package std.unittest

const RULE_WIDTH = 98

func colorOf(verdict: Verdict): Color {
    if (verdict.isFailure) { RED } else if (verdict.isSkipped) { YELLOW } else { GREEN }
}

func printCase(to: PrettyPrinter, result: CaseResult): Unit {
    let (verdict, options) = (result.verdict, result.options)
    to.append("[").colored(colorOf(verdict),
        { => to.appendCentered(verdict.label, 8); () }).append("] CASE: ${result.name}")
    if (!verdict.isSkipped) {
        to.append(" (${Int64(result.nanoseconds)} ns)")
    }
    if ((options.get(KeyShowTags.showTags) ?? false) && !result.tags.isEmpty()) {
        to.append(" TAGS: ${String.join(result.tags, delimiter: ", ")}")
    }
    to.newLine()
    for (message in result.findings.messages) {
        to.appendLine(message)
    }
    if (!result.output.isEmpty() && (verdict.isFailure || (options.get(KeyShowAllOutput.showAllOutput) ?? false))) {
        to.appendLine("STDOUT:").appendLine(result.output.removeSuffix("\n"))
    }
}

func printSuite(to: PrettyPrinter, suite: SuiteResult): Unit {
    let shown = collectArray(suite.cases.iterator().filter({ each => each.verdict != Deselected }))
    if (shown.isEmpty()) {
        return
    }
    to.colored(CYAN, "TCS").appendLine(": ${suite.name}, time elapsed: ${Int64(suite.nanoseconds)} ns, RESULT:")
    printMeasurements(to, shown)
    for (each in shown where each.series.isEmpty() || each.verdict.isFailure) {
        printCase(to, each)
    }
}

func printSummary(to: PrettyPrinter, report: Report): Unit {
    to.appendLine("Summary: TOTAL: ${report.caseCount}").indent {
        to.colored(GREEN, "PASSED").append(": ${report.passedCount}, ")
        to.colored(YELLOW, "SKIPPED").append(": ${report.skippedCount}, ")
        to.colored(RED, "ERROR").appendLine(": ${report.errorCount}")
        let ending = if (report.failedCount + report.errorCount > 0) { ", listed below:" } else { "" }
        to.colored(RED, "FAILED").appendLine(": ${report.failedCount}${ending}")
        for (group in report.groups) {
            for (suite in group.suites) {
                for (each in suite.cases where each.verdict.isFailure) {
                    to.appendLine("        TCS: ${suite.name}, CASE: ${each.name}")
                }
            }
        }
    }
}

func printReport(to: PrettyPrinter, report: Report): Unit {
    to.appendLine("-" * RULE_WIDTH)
    for (group in report.groups) {
        to.colored(CYAN, "TP").appendLine(": ${group.name}, time elapsed: ${Int64(group.nanoseconds)} ns, RESULT:")
        to.indent({ => for (suite in group.suites) { printSuite(to, suite) } })
    }
    printSummary(to, report)
    to.appendLine("-" * RULE_WIDTH)
}

class ConsolePrinter <: PrettyPrinter {
    ConsolePrinter(private let isColored: Bool, private let write!: (String) -> Unit = { text => print(text) }) {}

    protected override func put(s: String): Unit {
        write(s)
    }

    protected override func setColor(color: Color): Unit {
        if (isColored) {
            write("\u{1b}[${color.terminalCode}m")
        }
    }
}

public class ConsoleReporter <: Reporter<TestReport, Unit> & Reporter<BenchReport, Unit> {
    public ConsoleReporter(let colored!: Bool = true) {}

    public func report(results: TestReport): Unit {
        printReport(ConsolePrinter(colored), results)
    }

    public func report(results: BenchReport): Unit {
        printReport(ConsolePrinter(colored), results)
    }
}

public class TextReporter<PP> <: Reporter<TestReport, PP> & Reporter<BenchReport, PP> where PP <: PrettyPrinter {
    public TextReporter(let into!: PP) {}

    public func report(results: TestReport): PP {
        printReport(into, results)
        into
    }

    public func report(results: BenchReport): PP {
        printReport(into, results)
        into
    }
}
