package std.core

/** `part` must fit in `array` at `start`. */
func occursAt<T>(array: Array<T>, part: Array<T>, start: Int64): Bool where T <: Equatable<T> {
    for (index in 0..part.size) {
        if (!(arrayGetUnchecked<T>(array, start + index) == arrayGetUnchecked<T>(part, index))) {
            return false
        }
    }
    true
}

func atLeastZero(index: Int64): Int64 {
    if (index < 0) { 0 } else { index }
}

extend<T> Array<T> <: Equatable<Array<T>> where T <: Equatable<T> {
    public operator const func ==(other: Array<T>): Bool {
        size == other.size && occursAt<T>(this, other, 0)
    }

    public operator const func !=(other: Array<T>): Bool {
        !(this == other)
    }

    public func contains(element: T): Bool {
        indexOf(element, 0).isSome()
    }

    public func indexOf(element: T): Option<Int64> {
        indexOf(element, 0)
    }

    public func indexOf(element: T, fromIndex: Int64): Option<Int64> {
        for (index in atLeastZero(fromIndex)..size) {
            if (arrayGetUnchecked<T>(this, index) == element) {
                return Option<Int64>.Some(index)
            }
        }
        Option<Int64>.None
    }

    public func indexOf(elements: Array<T>): Option<Int64> {
        indexOf(elements, 0)
    }

    public func indexOf(elements: Array<T>, fromIndex: Int64): Option<Int64> {
        if (fromIndex < size) {
            for (index in atLeastZero(fromIndex)..=size - elements.size) {
                if (occursAt<T>(this, elements, index)) {
                    return Option<Int64>.Some(index)
                }
            }
        }
        Option<Int64>.None
    }

    public func lastIndexOf(element: T): Option<Int64> {
        lastIndexOf(element, 0)
    }

    public func lastIndexOf(element: T, fromIndex: Int64): Option<Int64> {
        for (index in size - 1..=atLeastZero(fromIndex) : -1) {
            if (arrayGetUnchecked<T>(this, index) == element) {
                return Option<Int64>.Some(index)
            }
        }
        Option<Int64>.None
    }

    public func lastIndexOf(elements: Array<T>): Option<Int64> {
        lastIndexOf(elements, 0)
    }

    public func lastIndexOf(elements: Array<T>, fromIndex: Int64): Option<Int64> {
        if (fromIndex < size) {
            for (index in size - elements.size..=atLeastZero(fromIndex) : -1) {
                if (occursAt<T>(this, elements, index)) {
                    return Option<Int64>.Some(index)
                }
            }
        }
        Option<Int64>.None
    }

    public func removePrefix(prefix: Array<T>): Array<T> {
        let rest: Int64 = size - prefix.size
        if (rest >= 0 && occursAt<T>(this, prefix, 0)) { arraySlice<T>(this, prefix.size, rest) } else { this }
    }

    public func removeSuffix(suffix: Array<T>): Array<T> {
        let rest: Int64 = size - suffix.size
        if (rest >= 0 && occursAt<T>(this, suffix, rest)) { arraySlice<T>(this, 0, rest) } else { this }
    }

    public func trimStart(predicate: (T) -> Bool): Array<T> {
        var start: Int64 = 0
        while (start < size && predicate(arrayGetUnchecked<T>(this, start))) {
            start++
        }
        arraySlice<T>(this, start, size - start)
    }

    public func trimStart(set: Array<T>): Array<T> {
        trimStart({element: T => set.contains(element)})
    }

    public func trimEnd(predicate: (T) -> Bool): Array<T> {
        var end: Int64 = size
        while (end > 0 && predicate(arrayGetUnchecked<T>(this, end - 1))) {
            end--
        }
        arraySlice<T>(this, 0, end)
    }

    public func trimEnd(set: Array<T>): Array<T> {
        trimEnd({element: T => set.contains(element)})
    }
}
