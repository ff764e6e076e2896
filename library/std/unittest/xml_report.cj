package std.unittest

import std.fs.Path

/** XML has no way to write most control characters. */
func xmlText(text: String): String {
    let escaped = StringBuilder()
    for (rune in text.runes()) {
        match (rune) {
            case r'&' => escaped.append("&amp;")
            case r'<' => escaped.append("&lt;")
            case r'>' => escaped.append("&gt;")
            case r'"' => escaped.append("&quot;")
            case r'\n' | r'\t' => escaped.append(rune)
            case _ => escaped.append(if (rune < r' ' || rune == r'\u{FFFE}' ||
                rune == r'\u{FFFF}') { r'\u{FFFD}' } else { rune })
        }
    }
    escaped.toString()
}

func xmlTotals(name: String, cases: Array<CaseResult>, nanoseconds: Float64): String {
    func count(test: (Verdict) -> Bool): Int64 {
        cases.iterator().filter({ each => test(each.verdict) }).count()
    }
    "name=\"${xmlText(name)}\" tests=\"${cases.size}\" failures=\"${count({ verdict => verdict == Failed })}\" " +
        "errors=\"${count({ verdict => verdict == Errored })}\" " +
        "skipped=\"${count({ verdict => verdict.isSkipped })}\" time=\"${nanoseconds / 1e9}\""
}

func addCaseXml(lines: ArrayList<String>, suiteName: String, result: CaseResult): Unit {
    lines.add(
        "    <testcase name=\"${xmlText(result.name)}\" classname=\"${xmlText(suiteName)}\" " +
            "assertions=\"${result.assertions}\" time=\"${result.nanoseconds / 1e9}\">")
    if (!result.tags.isEmpty()) {
        let tags = Array<String>(result.tags.size,
            { i => "<property name=\"tag\" value=\"${xmlText(result.tags[i])}\"/>" })
        lines.add("      <properties>${String.join(tags)}</properties>")
    }
    if (result.verdict.isSkipped) {
        lines.add("      <skipped/>")
    } else if (result.verdict.isFailure) {
        let element = if (result.verdict == Failed) { "failure" } else { "error" }
        let text = xmlText(String.join(result.findings.messages.toArray(), delimiter: "\n"))
        lines.add("      <${element} message=\"${text.split("\n")[0]}\">${text}</${element}>")
    }
    if (!result.output.isEmpty()) {
        lines.add("      <system-out>${xmlText(result.output)}</system-out>")
    }
    lines.add("    </testcase>")
}

/** One file in JUnit's format. */
func writeXml(directory: Path, name: String, group: GroupResult, suites: Array<SuiteResult>): Unit {
    let cases = collectArray(suites.iterator().flatMap({ suite => suite.cases.iterator() }))
    let nanoseconds = suites.iterator().fold(0.0, { sum, suite => sum + suite.nanoseconds })
    let lines = ArrayList<String>(["<?xml version=\"1.0\" encoding=\"UTF-8\"?>",
        "<testsuites ${xmlTotals(name, cases, nanoseconds)}>"])
    for (suite in suites) {
        let suiteName = "${group.name}.${suite.name}"
        lines.add("  <testsuite ${xmlTotals(suiteName, suite.cases.toArray(), suite.nanoseconds)}>")
        for (each in suite.cases) {
            addCaseXml(lines, suiteName, each)
        }
        lines.add("  </testsuite>")
    }
    lines.add("</testsuites>")
    writeReport(reportFile(directory.join("tests"), "test-${name}.xml"), lines)
}

public class XmlReporter <: Reporter<TestReport, Unit> {
    public XmlReporter(let directory: Path) {}

    public func report(results: TestReport): Unit {
        for (group in results.groups) {
            for (suite in group.suites) {
                writeXml(directory, "${group.name}.${suite.name}", group, [suite])
            }
        }
    }
}

public class XmlPerPackageReporter <: Reporter<TestReport, Unit> {
    public XmlPerPackageReporter(let directory: Path) {}

    public func report(results: TestReport): Unit {
        for (group in results.groups) {
            writeXml(directory, group.name, group, group.suites.toArray())
        }
    }
}
