package std.core

// These throw runtime faults, so that a program which catches nothing carries no exception classes.

@Runtime
func raiseFault(className: String, message: String): Nothing

func failArgument(message: String): Nothing {
    raiseFault("IllegalArgumentException", message)
}

protected func failIndex(message: String): Nothing {
    raiseFault("IndexOutOfBoundsException", message)
}

func requireNonNegative(name: String, value: Int64): Unit {
    if (value < 0) {
        failArgument("The ${name} cannot be negative: ${value}.")
    }
}

func requirePositive(name: String, value: Int64): Unit {
    if (value <= 0) {
        failArgument("The ${name} must be greater than 0: ${value}.")
    }
}

protected func requireCount(operation: String, count: Int64): Unit {
    if (count < 0) {
        failArgument("${operation} count cannot less than 0!")
    }
}

protected func requireUnitStep(range: Range<Int64>): Unit {
    if (range.step != 1) {
        failArgument("Illegal step ${range.step}, step should be 1.")
    }
}

func checkSpan(size: Int64, start: Int64, length: Int64): Unit {
    if (start < 0 || length < 0 || length > size - start) {
        failIndex("The size of Array is ${size}, start is ${start}, length is ${length}.")
    }
}

/** Checks that `range` selects part of a sequence of `size` elements, and returns its exclusive end. */
protected func checkedSliceEnd(range: Range<Int64>, size: Int64): Int64 {
    requireUnitStep(range)
    var end: Int64 = if (range.hasEnd) { range.end } else { size }
    // An end beyond `size` fails either way, and may be too large to increment.
    if (range.hasEnd && range.isClosed && end <= size) {
        end++
    }
    if (range.start < 0 || range.start > end || end > size) {
        failIndex("The range ${range.start}..${end} is invalid for size ${size}.")
    }
    end
}
