package std.unittest

public struct TestCaseInfo {
    TestCaseInfo(public let groupName: String, public let suiteName: String, public let caseName: String) {}
}

/** A test case or a benchmark. The body gets the options of all that holds the case, and adds what it measures. */
class Case {
    Case(
        let name: String,
        let configuration: Configuration,
        let isBenchmark: Bool,
        let body: (Configuration, ArrayList<Series>) -> Unit
    ) {}

    func asSuite(): TestSuite {
        let builder = TestSuite.builder("TestCase_${name}")
        builder.cases.add(this)
        builder.build()
    }
}

public class UnitTestCase {
    let inner: Case

    init(name: String, configuration: Configuration, body: (Configuration) -> Unit) {
        inner = Case(name, configuration, false, { options, _ => body(options) })
    }

    public prop name: String { get() { inner.name } }

    public func run(): TestReport {
        inner.asSuite().runTests()
    }

    public static func create(name: String, configuration!: Configuration = Configuration(),
        body!: () -> Unit): UnitTestCase {
        UnitTestCase(name, configuration, { _ => body() })
    }

    public static func createParameterized<T>(name: String, strategy: DataStrategy<T>,
        configuration!: Configuration = Configuration(), body!: (T) -> Unit): UnitTestCase {
        createParameterized<T>(name, DataStrategyProcessor<T>.start(strategy, "value"), configuration: configuration,
            body: body)
    }

    public static func createParameterized<T>(name: String, strategy: DataStrategyProcessor<T>,
        configuration!: Configuration = Configuration(), body!: (T) -> Unit): UnitTestCase {
        strategy.intoUnitTestCase(caseName: name, configuration: configuration, doRun: body)
    }
}
