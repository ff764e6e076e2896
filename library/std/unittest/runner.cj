package std.unittest

/** From now on what the program prints is kept instead. */
@Runtime
func holdOutput(): Unit

/** Gives what was kept, and lets the program print again. */
@Runtime
func releaseOutput(): String

/** Told of each case that has a timeout, before it runs and after. */
interface TimeoutGuard {
    func arm(limit: Duration, running: CaseResult, results: ArrayList<GroupResult>): Unit
    func disarm(): Unit
}

/** Runs either the test cases or the benchmarks of some groups, one after another. */
class Runner {
    private let results = ArrayList<GroupResult>()

    Runner(private let options: Configuration, private let isBenchmark: Bool,
        private let guard!: ?TimeoutGuard = None) {}

    func run(groups: Array<TestGroup>): ArrayList<GroupResult> {
        for (group in groups) {
            let (result, start) = (GroupResult(group.name), testClock())
            results.add(result)
            for ((name, make) in group.parts.suites) {
                makeAndRun(name, make, inherit(options, group.parts.configuration), result)
            }
            result.nanoseconds = testClock() - start
        }
        results
    }

    private func makeAndRun(name: String, make: () -> TestSuite, inherited: Configuration, group: GroupResult): Unit {
        let (made, start) = (Box<?TestSuite>(None), testClock())
        let findings = attempt({ => made.value = make() })
        let result = SuiteResult(made.value?.name ?? name)
        group.suites.add(result)
        addIfFailed(result, "init", inherited, findings)
        if (let Some(suite) <- made.value) {
            runSuite(suite.parts, inherit(inherited, suite.parts.configuration), group.name, result)
        }
        result.nanoseconds = testClock() - start
    }

    /** A failure that belongs to no one case is reported as if it were a case. */
    private func addIfFailed(suite: SuiteResult, name: String, inherited: Configuration, findings: Findings): Unit {
        if (!findings.isEmpty()) {
            let result = CaseResult(name, inherited)
            result.add(findings)
            suite.cases.add(result)
        }
    }

    private func reasonToSkip(suite: String, result: CaseResult): ?Verdict {
        match {
            case !isSelected(result.options, suite, result.name) => Deselected
            case result.options.get<Bool>(KeySkip.skip) ?? false => Skipped
            case result.options.get<Bool>(KeyDryRun.dryRun) ?? false => Listed
            case _ => None
        }
    }

    private func runSuite(suite: TestSuiteBuilder, inherited: Configuration, groupName: String,
        into: SuiteResult): Unit {
        var setUp: ?Findings = None
        for (each in suite.cases where each.isBenchmark == isBenchmark) {
            let result = CaseResult(each.name, inherit(inherited, each.configuration))
            into.cases.add(result)
            if (let Some(reason) <- reasonToSkip(suite.name, result)) {
                result.verdict = reason
                continue
            }
            let beforeAll = setUp ?? attempt({ => for (hook in suite.beforeAllHooks) { hook() } })
            setUp = beforeAll
            result.add(beforeAll)
            if (beforeAll.isEmpty()) {
                runCase(suite, each, TestCaseInfo(groupName, suite.name, each.name), result)
            }
        }
        for (hook in suite.afterAllHooks where setUp.isSome()) {
            addIfFailed(into, "afterAll", inherited, attempt(hook))
        }
    }

    private func runCase(suite: TestSuiteBuilder, test: Case, info: TestCaseInfo, result: CaseResult): Unit {
        let isCaptured = (options.get(KeyCaptureOutput.captureOutput) ?? false) &&
            !(options.get(KeyNoCaptureOutput.noCaptureOutput) ?? false)
        let (start, assertionsBefore) = (testClock(), assertionCount)
        if (isCaptured && !isBenchmark) {
            holdOutput()
        }
        result.add(attempt({ => for (hook in suite.beforeEachHooks) { hook(test.name) } }))
        if (result.findings.isEmpty()) {
            result.add(runBody(test, info, result))
        }
        for (hook in suite.afterEachHooks) {
            result.add(attempt({ => hook(test.name) }))
        }
        if (isCaptured && !isBenchmark) {
            result.output = releaseOutput()
        }
        result.nanoseconds = testClock() - start
        result.assertions = assertionCount - assertionsBefore
    }

    private func runBody(test: Case, info: TestCaseInfo, result: CaseResult): Findings {
        let own = result.options
        let body = { => test.body(own, result.series) }
        let fallback = own.get(KeyTimeoutEach.timeoutEach).map(parseTimeout)
        let limit = own.get(KeyTimeout.timeout) ?? fallback ?? return attempt(body)
        guard?.arm(limit, result, results)
        let findings = attemptWithin(limit, body, { => own.get(KeyTimeoutHandler.timeoutHandler)?(info); () })
        guard?.disarm()
        findings
    }
}
