package std.unittest

/** From now on what the program prints is kept instead. */
@Runtime
func holdOutput(): Unit

/** Gives what was kept, and lets the program print again. */
@Runtime
func releaseOutput(): String

@Runtime
func adoptJavaScriptErrors(): HostValue

@Runtime
func adoptErrorsBy(adopter: HostValue): HostValue

/** Runs either the test cases or the benchmarks of some groups, one after another. */
class Runner {
    Runner(private let options: Configuration, private let isBenchmark: Bool,
        private let progress!: ?Progress = None) {}

    func run(groups: Array<TestGroup>): ArrayList<GroupResult> {
        let outerAdopter = adoptJavaScriptErrors()
        try {
            runGroups(groups)
        } finally {
            adoptErrorsBy(outerAdopter)
        }
    }

    private func runGroups(groups: Array<TestGroup>): ArrayList<GroupResult> {
        let results = ArrayList<GroupResult>()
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
        progress?.beginSuite()
        progress?.running(name)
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
            progress?.ended(suite.name, result)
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
                progress?.ended(suite.name, result)
                continue
            }
            progress?.running("${suite.name}.${each.name}")
            let beforeAll = setUp ?? attempt({ => for (hook in suite.beforeAllHooks) { hook() } })
            setUp = beforeAll
            result.add(beforeAll)
            if (beforeAll.isEmpty()) {
                runCase(suite, each, TestCaseInfo(groupName, suite.name, each.name), result)
            }
            progress?.ended(suite.name, result)
        }
        for (hook in suite.afterAllHooks where setUp.isSome()) {
            progress?.running("${suite.name}.afterAll")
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
        attemptWithin(limit, body, { => own.get(KeyTimeoutHandler.timeoutHandler)?(info); () })
    }
}
