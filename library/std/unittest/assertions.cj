package std.unittest

import std.unittest.diff.*

/** The first line of a failure. `place` is a file and a line, if they are known. */
protected func failureHeading(isFatal: Bool, subject: String, place: String): String {
    let kind = if (isFatal) { "Assert" } else { "Expect" }
    "${kind} Failed: `(${subject})`${if (place.isEmpty()) { "" } else { " at ${place}" }}"
}

protected func indented(text: String): String {
    "\n   " + text.replace("\n", "\n   ")
}

protected func describeDifference<A, B>(left: A, right: B): String {
    let text = PrettyText()
    match (left) {
        case printable: AssertPrintable<B> => printable.pprintForAssertion(text, right, "left", "right", 0)
        case _ => printBoth(text, left, right, "left", "right")
    }
    indented(text.toString())
}

protected func reportFailure(isFatal: Bool, message: String): Unit {
    if (isFatal) { stopWithFailure(message) } else { recordFailure(message) }
}

/** Runs an assertion on behalf of a custom one, if that is given. */
func within<T>(parent: ?AssertionCtx, assertion: () -> T): T {
    beginAssertion()
    match (parent) {
        case Some(context) => collectInto(context.findings, assertion)
        case None => assertion()
    }
}

func compare<T>(isFatal: Bool, subject: String, left: T, right: T, parent: ?AssertionCtx): Unit
    where T <: Equatable<T> {
    within<Unit>(parent) {
        if (!(left == right)) {
            reportFailure(isFatal, failureHeading(isFatal, subject, "") + describeDifference(left, right))
        }
    }
}

public func assertEqual<T>(leftStr: String, rightStr: String, expected: T, actual: T, isDelta!: Bool = false,
    optParentCtx!: ?AssertionCtx = None): Unit where T <: Equatable<T> {
    compare(true, "${leftStr} ${if (isDelta) { "≈" } else { "==" }} ${rightStr}", expected, actual, optParentCtx)
}

public func expectEqual<T>(leftStr: String, rightStr: String, expected: T, actual: T, isDelta!: Bool = false,
    optParentCtx!: ?AssertionCtx = None): Unit where T <: Equatable<T> {
    compare(false, "${leftStr} ${if (isDelta) { "≈" } else { "==" }} ${rightStr}", expected, actual, optParentCtx)
}

public func fail(message: String): Nothing {
    beginAssertion()
    stopWithFailure(failureHeading(true, message, ""))
}

public func failExpect(message: String): Unit {
    beginAssertion()
    recordFailure(failureHeading(false, message, ""))
}

protected func describeUnexpected(expected: String, caught: String): String {
    indented("expected: ${expected}\n  caught: ${caught}")
}

public func assertCaughtUnexpectedE(message: String, expectedExceptions: String, caughtException: String,
    optParentCtx!: ?AssertionCtx = None): Nothing {
    let failure = failureHeading(true, message, "") + describeUnexpected(expectedExceptions, caughtException)
    within<Nothing>(optParentCtx, { => stopWithFailure(failure) })
}

public func expectCaughtUnexpectedE(message: String, expectedExceptions: String, caughtException: String,
    optParentCtx!: ?AssertionCtx = None): Unit {
    let failure = failureHeading(false, message, "") + describeUnexpected(expectedExceptions, caughtException)
    within<Unit>(optParentCtx, { => recordFailure(failure) })
}
