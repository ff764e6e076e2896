package std.core

public struct Range<T> <: Iterable<T> where T <: Countable<T> & Comparable<T> & Equatable<T> {
    public let start: T
    public let end: T
    public let step: Int64
    public let hasStart: Bool
    public let hasEnd: Bool
    public let isClosed: Bool

    public const init(start: T, end: T, step: Int64, hasStart: Bool, hasEnd: Bool, isClosed: Bool) {
        if (step == 0) {
            failArgument("The step of a range cannot be 0.")
        }
        this.start = start
        this.end = end
        this.step = step
        this.hasStart = hasStart
        this.hasEnd = hasEnd
        this.isClosed = isClosed
    }

    public const func isEmpty(): Bool {
        if (start == end) {
            return !isClosed
        }
        if (step > 0) { start > end } else { start < end }
    }

    public func iterator(): Iterator<T> {
        RangeIterator<T>(this)
    }
}

extend<T> Range<T> <: Equatable<Range<T>> where T <: Countable<T> & Comparable<T> & Equatable<T> {
    public operator func ==(other: Range<T>): Bool {
        start == other.start && end == other.end && step == other.step && isClosed == other.isClosed
    }
}

extend<T> Range<T> <: Hashable where T <: Hashable & Countable<T> & Comparable<T> & Equatable<T> {
    public func hashCode(): Int64 {
        var hasher = DefaultHasher()
        hasher.write(start.hashCode())
        hasher.write(end.hashCode())
        hasher.write(step)
        hasher.write(isClosed)
        hasher.finish()
    }
}

/** How many steps fit in a range that is not empty. Distances are unsigned because they can exceed Int64.Max. */
@OverflowWrapping
func countRangeSteps(start: Int64, end: Int64, step: Int64, isClosed: Bool): UInt64 {
    let distance: UInt64 = if (step > 0) { UInt64(end - start) } else { UInt64(start - end) }
    let stride: UInt64 = if (step > 0) { UInt64(step) } else { UInt64(-step) }
    if (isClosed) { distance / stride } else { (distance - 1) / stride }
}

/** Counts its steps in advance, so that it never computes a value beyond the end. */
public class RangeIterator<T> <: Iterator<T> where T <: Countable<T> & Comparable<T> & Equatable<T> {
    private var current: T
    private let stride: Int64
    private var isDone: Bool
    private var stepsLeft: UInt64

    init(range: Range<T>) {
        current = range.start
        stride = range.step
        isDone = range.isEmpty()
        stepsLeft = countRangeSteps(range.start.position(), range.end.position(), range.step, range.isClosed)
    }

    public func next(): Option<T> {
        if (isDone) {
            return Option<T>.None
        }
        let value: T = current
        if (stepsLeft == 0) {
            isDone = true
        } else {
            stepsLeft--
            current = value.next(stride)
        }
        Option<T>.Some(value)
    }
}
