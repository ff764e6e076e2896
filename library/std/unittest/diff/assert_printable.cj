package std.unittest.diff

import std.convert.Formattable
import std.unittest.common.*

/** A type that says how two of its values differ, in the message of a failed comparison. */
public interface AssertPrintable<T> {
    prop hasNestedDiff: Bool

    func pprintForAssertion(pp: PrettyPrinter, that: T, thisPrefix: String, thatPrefix: String,
        level: Int64): PrettyPrinter
}

/** One value above the other, starting in the same column. */
protected func printBoth<A, B>(pp: PrettyPrinter, left: A, right: B, leftPrefix: String,
    rightPrefix: String): PrettyPrinter {
    let width = UInt64(max(leftPrefix.size, rightPrefix.size))
    pp.appendRightAligned(leftPrefix, width).appendLine(": ${showValue(left)}")
    pp.appendRightAligned(rightPrefix, width).append(": ${showValue(right)}")
}

/** Six decimals may show two different numbers alike. */
func printFloats(pp: PrettyPrinter, left: Float64, right: Float64, leftPrefix: String,
    rightPrefix: String): PrettyPrinter {
    printBoth(pp, left, right, leftPrefix, rightPrefix)
    if (left.toString() == right.toString() && !left.isNaN()) {
        pp.newLine().append("They differ by ${(left - right).format("e")}.")
    }
    pp
}

extend String <: AssertPrintable<String> {
    public prop hasNestedDiff: Bool { get() { true } }

    public func pprintForAssertion(pp: PrettyPrinter, right: String, leftPrefix: String, rightPrefix: String,
        _: Int64): PrettyPrinter {
        printBoth(pp, this, right, leftPrefix, rightPrefix)
        let (leftLines, rightLines) = (split("\n"), right.split("\n"))
        for (i in 0..min(leftLines.size, rightLines.size) where leftLines.size > 1 && leftLines[i] != rightLines[i]) {
            pp.newLine().appendLine("They first differ in line ${i + 1}:")
            return printBoth(pp, leftLines[i], rightLines[i], leftPrefix, rightPrefix)
        }
        pp
    }
}

extend Float16 <: AssertPrintable<Float16> {
    public prop hasNestedDiff: Bool { get() { false } }

    public func pprintForAssertion(pp: PrettyPrinter, right: Float16, leftPrefix: String, rightPrefix: String,
        _: Int64): PrettyPrinter {
        printFloats(pp, Float64(this), Float64(right), leftPrefix, rightPrefix)
    }
}

extend Float32 <: AssertPrintable<Float32> {
    public prop hasNestedDiff: Bool { get() { false } }

    public func pprintForAssertion(pp: PrettyPrinter, right: Float32, leftPrefix: String, rightPrefix: String,
        _: Int64): PrettyPrinter {
        printFloats(pp, Float64(this), Float64(right), leftPrefix, rightPrefix)
    }
}

extend Float64 <: AssertPrintable<Float64> {
    public prop hasNestedDiff: Bool { get() { false } }

    public func pprintForAssertion(pp: PrettyPrinter, right: Float64, leftPrefix: String, rightPrefix: String,
        _: Int64): PrettyPrinter {
        printFloats(pp, Float64(this), Float64(right), leftPrefix, rightPrefix)
    }
}

extend<T> Option<T> <: AssertPrintable<Option<T>> where T <: Equatable<T> {
    public prop hasNestedDiff: Bool { get() { false } }

    public func pprintForAssertion(pp: PrettyPrinter, right: Option<T>, leftPrefix: String, rightPrefix: String,
        _: Int64): PrettyPrinter {
        printBoth(pp, this, right, leftPrefix, rightPrefix)
    }
}
