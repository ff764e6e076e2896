package std.unittest

import std.fs.{FSException, File, Path}

@Runtime
func wantsColors(): Bool

func runWith(options: Configuration, packages: Array<TestPackage>): Report {
    let isBenchmark = options.get(KeyBench.bench) ?? false
    let console = ConsoleReporter(colored: wantsColors() && !(options.get(KeyNoColor.noColor) ?? false))
    let groups = Array<TestGroup>(packages.size, { i => packages[i].group.build() })
    let folder = options.get(KeyReportPath.reportPath).map({ path => Path(path) })
    let formats = if (isBenchmark) { ["csv", "csv-raw"] } else { ["xml", "xml-per-package"] }
    let format = options.get(KeyReportFormat.reportFormat) ?? formats[0]
    if (!formats.contains(format)) {
        misuse("--report-format takes '${formats[0]}' or '${formats[1]}' here, not '${format}'.")
    }
    let progress = progressFor(options, groups, console.colored)
    let results = try {
        Runner(options, isBenchmark, progress: progress).run(groups)
    } finally {
        clearStatusLine()
    }
    if (isBenchmark) {
        let report = BenchReport(results, options)
        let earlier = options.get(KeyBaselinePath.baselinePath) ?? options.get(KeyReportPath.reportPath) ?? ""
        if (!earlier.isEmpty()) {
            readEarlierMedians(Path(earlier), report)
        }
        console.report(report)
        if (let Some(path) <- folder) {
            if (format == "csv") { CsvReporter(path).report(report) } else { CsvRawReporter(path).report(report) }
        }
        return report
    }
    let report = TestReport(results, options)
    if (let Some(shown) <- progress && !shown.isBrief && isTerminalStream(1)) {
        // The cases are already on the screen.
        let printer = ConsolePrinter(console.colored)
        printer.appendLine("-" * RULE_WIDTH)
        printSummary(printer, report)
    } else {
        console.report(report)
    }
    if (let Some(path) <- folder) {
        if (format == "xml") { XmlReporter(path).report(report) } else { XmlPerPackageReporter(path).report(report) }
    }
    report
}

/** The whole of a test program. Gives its exit status. */
protected func runFromCommandLine(packages: Array<TestPackage>): Int64 {
    unittestOptionsRegistryClosed = true
    try {
        let options = defaultConfiguration()
        if (options.get(KeyHelp.help) ?? false) {
            printHelp()
            return 0
        }
        let report = runWith(options, packages)
        if (let Some(path) <- options.getByName<String>(TALLY_OPTION)) {
            let counts = [report.caseCount, report.passedCount, report.skippedCount, report.errorCount, report.failedCount]
            File.appendTo(path, "${counts}\n".toArray())
        }
        if (report.failedCount + report.errorCount > 0) { 1 } else { 0 }
    } catch (mistake: UnittestCliOptionsFormatException | UnittestOptionValidationException | FSException) {
        eprintln("error: ${mistake.message}")
        1
    }
}

public func entryMain(testPackage: TestPackage): Int64 {
    runFromCommandLine([testPackage])
}
