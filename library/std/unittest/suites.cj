package std.unittest

public interface TestClass {
    func asTestSuite(): TestSuite
}

/** The options of `inner` win, but tags add up. */
func inherit(outer: Configuration, inner: Configuration): Configuration {
    let merged = Configuration.merge(outer, inner)
    if (let (Some(outerTags), Some(innerTags)) <- (outer.get(KeyTags.tags), inner.get(KeyTags.tags))) {
        merged.set(KeyTags.tags,
            outerTags.concat(collectArray(innerTags.iterator().filter({ tag => !outerTags.contains(tag) }))))
    }
    merged
}

public class TestSuiteBuilder {
    let cases = ArrayList<Case>()
    let beforeAllHooks = ArrayList<() -> Unit>()
    let afterAllHooks = ArrayList<() -> Unit>()
    let beforeEachHooks = ArrayList<(String) -> Unit>()
    let afterEachHooks = ArrayList<(String) -> Unit>()
    var configuration = Configuration()
    var parent: ?TestSuite = None

    TestSuiteBuilder(var name: String) {}

    public func add(benchmark: Benchmark): TestSuiteBuilder {
        cases.add(benchmark.inner)
        this
    }

    public func add(test: UnitTestCase): TestSuiteBuilder {
        cases.add(test.inner)
        this
    }

    public func beforeAll(body: () -> Unit): TestSuiteBuilder {
        beforeAllHooks.add(body)
        this
    }

    public func afterAll(body: () -> Unit): TestSuiteBuilder {
        afterAllHooks.add(body)
        this
    }

    public func beforeEach(body: () -> Unit): TestSuiteBuilder {
        beforeEach({ _: String => body() })
    }

    public func beforeEach(body: (String) -> Unit): TestSuiteBuilder {
        beforeEachHooks.add(body)
        this
    }

    public func afterEach(body: () -> Unit): TestSuiteBuilder {
        afterEach({ _: String => body() })
    }

    public func afterEach(body: (String) -> Unit): TestSuiteBuilder {
        afterEachHooks.add(body)
        this
    }

    public func template(template: TestSuite): TestSuiteBuilder {
        parent = template
        this
    }

    public func configure(configuration: Configuration): TestSuiteBuilder {
        this.configuration = inherit(this.configuration, configuration)
        this
    }

    public func setName(name: String): TestSuiteBuilder {
        this.name = name
        this
    }

    /** Adds the parts of another suite. Its hooks run around those that are here already. */
    func surroundWith(outer: TestSuiteBuilder): TestSuiteBuilder {
        cases.add(all: outer.cases, at: 0)
        beforeAllHooks.add(all: outer.beforeAllHooks, at: 0)
        beforeEachHooks.add(all: outer.beforeEachHooks, at: 0)
        afterEachHooks.add(all: outer.afterEachHooks)
        afterAllHooks.add(all: outer.afterAllHooks)
        configuration = inherit(outer.configuration, configuration)
        this
    }

    public func build(): TestSuite {
        let parts = TestSuiteBuilder(name).surroundWith(this)
        if (let Some(template) <- parent) {
            parts.surroundWith(template.parts)
        }
        TestSuite(parts)
    }
}

public class TestSuite {
    /** Nothing changes `parts` any more. */
    TestSuite(let parts: TestSuiteBuilder) {}

    public prop name: String { get() { parts.name } }

    public static func builder(name: String): TestSuiteBuilder {
        TestSuiteBuilder(name)
    }

    public static func builder(suite: TestSuite): TestSuiteBuilder {
        TestSuiteBuilder(suite.name).surroundWith(suite.parts)
    }

    private func asGroup(): TestGroup {
        TestGroup.builder("default").add(this).build()
    }

    public func runTests(): TestReport {
        asGroup().runTests()
    }

    public func runTests(configuration: Configuration): TestReport {
        asGroup().runTests(configuration)
    }

    public func runBenchmarks(): BenchReport {
        asGroup().runBenchmarks()
    }

    public func runBenchmarks(configuration: Configuration): BenchReport {
        asGroup().runBenchmarks(configuration)
    }
}
