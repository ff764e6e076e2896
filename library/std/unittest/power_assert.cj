package std.unittest

/** The values of the parts of a condition. They are turned into text only if it fails. */
protected class NotedValues {
    private let values = ArrayList<(String, () -> String)>()

    protected init() {}

    protected func note<T>(text: String, value: T): T {
        values.add((text, { => showValue(value) }))
        value
    }

    protected func describe(): String {
        String.join(Array<String>(values.size, { i => indented("${values[i][0]} = ${values[i][1]()}") }))
    }
}

public class PowerAssertDiagramBuilder {
    private let values = NotedValues()

    public PowerAssertDiagramBuilder(private let expression: String) {}

    public func r<T>(value: T, exprAsText: String, position: Int64): T {
        values.note(exprAsText, value)
    }

    public func h(exception: Exception, exprAsText: String, position: Int64): Nothing {
        throw (exception as AssertIntermediateException) ?? AssertIntermediateException(exprAsText, exception)
    }

    public func w(passed: Bool): Unit {
        beginAssertion()
        if (!passed) {
            stopWithFailure(failureHeading(true, expression, "") + values.describe())
        }
    }
}
