package std.unittest

enum Verdict <: Equatable<Verdict> {
    | Passed
    | Failed
    | Errored
    | Skipped
    /** A filter or a tag left it out. */
    | Deselected
    /** A dry run only lists it. */
    | Listed

    prop label: String {
        get() {
            match (this) {
                case Passed => "PASSED"
                case Failed => "FAILED"
                case Errored => "ERROR"
                case Skipped => "SKIP"
                case Deselected => "OMIT"
                case Listed => "NORUN"
            }
        }
    }

    prop isFailure: Bool { get() { this == Failed || this == Errored } }

    prop isSkipped: Bool { get() { this != Passed && !isFailure } }

    public operator func ==(other: Verdict): Bool {
        label == other.label
    }
}

class CaseResult {
    var verdict = Passed
    let findings = Findings()
    let series = ArrayList<Series>()
    var output = ""
    var nanoseconds = 0.0
    var assertions = 0

    CaseResult(let name: String, let options: Configuration) {}

    prop tags: Array<String> { get() { options.get(KeyTags.tags) ?? [] } }

    func add(found: Findings): Unit {
        findings.add(found)
        if (!findings.isEmpty()) {
            verdict = if (findings.isError) { Errored } else { Failed }
        }
    }
}

class SuiteResult {
    let cases = ArrayList<CaseResult>()
    var nanoseconds = 0.0

    SuiteResult(let name: String) {}
}

class GroupResult {
    let suites = ArrayList<SuiteResult>()
    var nanoseconds = 0.0

    GroupResult(let name: String) {}

    func cases(): Iterator<CaseResult> {
        suites.iterator().flatMap({ suite => suite.cases.iterator() })
    }
}

public sealed abstract class Report {
    Report(let groups: ArrayList<GroupResult>, let options: Configuration) {}

    private func count(test: (Verdict) -> Bool): Int64 {
        groups.iterator().flatMap({ group => group.cases() }).filter({ each => test(each.verdict) }).count()
    }

    public prop caseCount: Int64 { get() { count({ _ => true }) } }
    public prop passedCount: Int64 { get() { count({ verdict => verdict == Passed }) } }
    public prop failedCount: Int64 { get() { count({ verdict => verdict == Failed }) } }
    public prop errorCount: Int64 { get() { count({ verdict => verdict == Errored }) } }
    public prop skippedCount: Int64 { get() { count({ verdict => verdict.isSkipped }) } }
}

public sealed interface Reporter<TReport, TReturn> {
    func report(results: TReport): TReturn
}

public class TestReport <: Report {
    init(groups: ArrayList<GroupResult>, options: Configuration) {
        super(groups, options)
    }

    public func reportTo<T>(reporter: Reporter<TestReport, T>): T {
        reporter.report(this)
    }
}

public class BenchReport <: Report {
    init(groups: ArrayList<GroupResult>, options: Configuration) {
        super(groups, options)
    }

    public func reportTo<T>(reporter: Reporter<BenchReport, T>): T {
        reporter.report(this)
    }
}
