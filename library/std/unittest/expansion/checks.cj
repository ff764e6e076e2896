// This package is what the code that the macros write calls. Programs have no use for it themselves.
package std.unittest.expansion

public import std.unittest.{Configuration, DataStrategyProcessor, KeyFor, KeySkip, KeyTimeout, TestClass, TestPackage,
    TestSuite, UnitTestCase}
internal import std.unittest.*
internal import std.unittest.common.*

/** A program may have its own types of these names. */
public type AnyException = Exception
public type AnyError = Error

/** How the code in an `@AssertThrows` ended. */
public class Outcome {
    public Outcome(let thrown: ?Object) {}

    public init() {
        this(None)
    }

    public func rethrow(): Nothing {
        match (thrown) {
            case Some(error: Error) => throw error
            case Some(exception: Exception) => throw exception
            case _ => throw IllegalStateException()
        }
    }
}

/** Keeps an expression that starts with `match` from reading as part of what is around it. */
public func done(_: Unit): Unit {}

/** One run of one assertion. `place` is its file and line; a fatal one ends the case if it fails. */
public class Check {
    private var noted: ?NotedValues = None

    public Check(private let place: String, private let isFatal: Bool) {}

    private func heading(subject: String): String {
        failureHeading(isFatal, subject, place)
    }

    /** Assertions are often in loops, so one that holds does no more than this. */
    private func fails(isMet: Bool): Bool {
        beginAssertion()
        !isMet
    }

    private func report(subject: String, details: String): Unit {
        reportFailure(isFatal, heading(subject) + details + (noted?.describe() ?? ""))
    }

    public func note<T>(text: String, value: T): T {
        let values = noted ?? NotedValues()
        noted = values
        values.note(text, value)
    }

    /** The condition of a `@PowerAssert` threw. The values noted so far tell why. */
    public func abandon(subject: String, thrown: Exception): Unit {
        if (thrown is AssertException || thrown is UnittestTimeoutException) {
            throw thrown
        }
        report(subject, indented("threw ${describeThrown(thrown)}"))
    }

    public func holds(subject: String, condition: Bool): Unit {
        if (fails(condition)) {
            report(subject, "")
        }
    }

    public func equal<T>(subject: String, left: T, right: T): Unit where T <: Equatable<T> {
        if (fails(left == right)) {
            report(subject, describeDifference(left, right))
        }
    }

    /** Being variadic, this is tried only for values that have no one type. */
    public func equal<A, B>(subject: String, left: A, right: B, _: Array<Unit>): Unit where A <: Equatable<B> {
        if (fails(left == right)) {
            report(subject, describeDifference(left, right))
        }
    }

    private func requireWithin<T, D>(isMet: Bool, subject: String, left: T, right: T, delta: D): Unit {
        if (fails(isMet)) {
            report(subject, describeDifference(left, right) + indented("delta: ${showValue(delta)}"))
        }
    }

    // The last of each three is tried last, as with `equal`. The others give a literal delta the type of the values.

    public func near<T>(subject: String, comparison: String, left: T, right: T, delta: T): Unit
        where T <: NearEquatable<T, T> {
        near<T, T>(subject, comparison, left, right, delta, [])
    }

    public func near<T>(subject: String, comparison: String, left: T, right: T, delta: RelativeDelta<T>): Unit
        where T <: NearEquatable<T, RelativeDelta<T>> {
        near<T, RelativeDelta<T>>(subject, comparison, left, right, delta, [])
    }

    public func near<T, D>(subject: String, comparison: String, left: T, right: T, delta: D, _: Array<Unit>): Unit
        where T <: NearEquatable<T, D> {
        requireWithin(left.isNear(right, delta: delta) == (comparison == "=="), subject, left, right, delta)
    }

    public func ordered<T>(subject: String, comparison: String, left: T, right: T, delta: T): Unit
        where T <: NearEquatable<T, T> & Comparable<T> {
        ordered<T, T>(subject, comparison, left, right, delta, [])
    }

    public func ordered<T>(subject: String, comparison: String, left: T, right: T, delta: RelativeDelta<T>): Unit
        where T <: NearEquatable<T, RelativeDelta<T>> & Comparable<T> {
        ordered<T, RelativeDelta<T>>(subject, comparison, left, right, delta, [])
    }

    public func ordered<T, D>(subject: String, comparison: String, left: T, right: T, delta: D, _: Array<Unit>): Unit
        where T <: NearEquatable<T, D> & Comparable<T> {
        requireWithin(isOrderedWithin(left, right, delta, comparison), subject, left, right, delta)
    }

    public func fail(message: String): Nothing {
        beginAssertion()
        stopWithFailure(heading(message))
    }

    public func failExpect(message: String): Unit {
        holds(message, false)
    }

    /** `select` gives the exception of the outcome if it is of an expected type, and otherwise throws it. */
    public func expectThrows<E>(subject: String, expected: String, outcome: Outcome, select: (Outcome) -> E): ?E {
        let caught: ?E = try {
            outcome.thrown.map({ _ => select(outcome) })
        } catch (_: Exception | Error) {
            None
        }
        if (fails(caught.isSome())) {
            report(subject, describeUnexpected(expected, outcome.thrown.map(describeThrown) ?? "nothing"))
        }
        caught
    }

    public func assertThrows<E>(subject: String, expected: String, outcome: Outcome, select: (Outcome) -> E): E {
        expectThrows(subject, expected, outcome, select).getOrThrow()
    }

    public func assertCustom<T>(name: String, arguments: Array<(String, String)>, assertion: (AssertionCtx) -> T): T {
        beginAssertion()
        AssertionCtx(name, arguments).run(true, place, assertion).getOrThrow()
    }

    public func expectCustom<T>(name: String, arguments: Array<(String, String)>,
        assertion: (AssertionCtx) -> T): Unit {
        beginAssertion()
        AssertionCtx(name, arguments).run(false, place, assertion)
    }
}
