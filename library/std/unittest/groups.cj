package std.unittest

public class TestGroupBuilder {
    /** Making a suite constructs a test class, which may have effects or throw, so each is made when its turn comes. */
    let suites = ArrayList<(String, () -> TestSuite)>()
    var configuration = Configuration()

    TestGroupBuilder(var name: String) {}

    public func add(benchmark: Benchmark): TestGroupBuilder {
        add(benchmark.inner.asSuite())
    }

    public func add(test: UnitTestCase): TestGroupBuilder {
        add(test.inner.asSuite())
    }

    public func add(suite: TestSuite): TestGroupBuilder {
        suites.add((suite.name, { => suite }))
        this
    }

    public func configure(configuration: Configuration): TestGroupBuilder {
        this.configuration = inherit(this.configuration, configuration)
        this
    }

    public func setName(name: String): TestGroupBuilder {
        this.name = name
        this
    }

    func copy(): TestGroupBuilder {
        let copy = TestGroupBuilder(name).configure(configuration)
        copy.suites.add(all: suites)
        copy
    }

    public func build(): TestGroup {
        TestGroup(copy())
    }
}

public class TestGroup {
    TestGroup(let parts: TestGroupBuilder) {}

    public prop name: String { get() { parts.name } }

    public static func builder(name: String): TestGroupBuilder {
        TestGroupBuilder(name)
    }

    public static func builder(group: TestGroup): TestGroupBuilder {
        group.parts.copy()
    }

    public func runTests(): TestReport {
        runTests(Configuration())
    }

    public func runTests(configuration: Configuration): TestReport {
        TestReport(Runner(configuration, false).run([this]), configuration)
    }

    public func runBenchmarks(): BenchReport {
        runBenchmarks(Configuration())
    }

    public func runBenchmarks(configuration: Configuration): BenchReport {
        BenchReport(Runner(configuration, true).run([this]), configuration)
    }
}

public class TestPackage {
    let group: TestGroupBuilder

    public TestPackage(let name: String) {
        group = TestGroupBuilder(name)
    }

    /** The name stands for the suite if making it fails. */
    protected func register(suiteName: String, suite: () -> TestSuite): Unit {
        group.suites.add((suiteName, suite))
    }

    public func registerSuite(suite: () -> TestSuite): Unit {
        register(name, suite)
    }

    public func registerCase(testCase: () -> UnitTestCase): Unit {
        registerSuite({ => testCase().inner.asSuite() })
    }

    public func registerBench(bench: () -> Benchmark): Unit {
        registerSuite({ => bench().inner.asSuite() })
    }

    @Unsupported["there are no mocks"]
    public func enableOptimizedMockForBench(): Unit
}
