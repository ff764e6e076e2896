package std.core

func concatenateArrays<T>(parts: Array<Array<T>>): Array<T> {
    var total: Int64 = 0
    for (part in parts) {
        total += part.size
    }
    let result: Array<T> = arrayAllocate<T>(total)
    var filled: Int64 = 0
    for (part in parts) {
        arrayCopy<T>(part, 0, result, filled, part.size)
        filled += part.size
    }
    result
}

extend<T> Array<T> {
    public func all(predicate: (T) -> Bool): Bool {
        for (element in this) {
            if (!predicate(element)) {
                return false
            }
        }
        true
    }

    public func any(predicate: (T) -> Bool): Bool {
        for (element in this) {
            if (predicate(element)) {
                return true
            }
        }
        false
    }

    public func none(predicate: (T) -> Bool): Bool {
        !any(predicate)
    }

    public func forEach(action: (T) -> Unit): Unit {
        for (element in this) {
            action(element)
        }
    }

    public func fold<R>(initial: R, operation: (R, T) -> R): R {
        var result: R = initial
        for (element in this) {
            result = operation(result, element)
        }
        result
    }

    public func reduce(operation: (T, T) -> T): Option<T> {
        if (size == 0) {
            return Option<T>.None
        }
        var result: T = arrayGetUnchecked<T>(this, 0)
        for (index in 1..size) {
            result = operation(result, arrayGetUnchecked<T>(this, index))
        }
        Option<T>.Some(result)
    }

    public func map<R>(transform: (T) -> R): Array<R> {
        let result: Array<R> = arrayAllocate<R>(size)
        for (index in 0..size) {
            arraySetUnchecked<R>(result, index, transform(arrayGetUnchecked<T>(this, index)))
        }
        result
    }

    public func filter(predicate: (T) -> Bool): Array<T> {
        let kept: Array<T> = arrayAllocate<T>(size)
        var count: Int64 = 0
        for (element in this where predicate(element)) {
            arraySetUnchecked<T>(kept, count, element)
            count++
        }
        copyOfSpan<T>(kept, 0, count)
    }

    public func filterMap<R>(transform: (T) -> Option<R>): Array<R> {
        let kept: Array<R> = arrayAllocate<R>(size)
        var count: Int64 = 0
        for (element in this) {
            if (let Some(value) <- transform(element)) {
                arraySetUnchecked<R>(kept, count, value)
                count++
            }
        }
        copyOfSpan<R>(kept, 0, count)
    }

    public func flatMap<R>(transform: (T) -> Array<R>): Array<R> {
        concatenateArrays<R>(this.map<Array<R>>(transform))
    }

    public func concat(other: Array<T>): Array<T> {
        let result: Array<T> = arrayAllocate<T>(size + other.size)
        arrayCopy<T>(this, 0, result, 0, size)
        arrayCopy<T>(other, 0, result, size, other.size)
        result
    }

    public func repeat(n: Int64): Array<T> {
        if (n <= 0) {
            failArgument("N is less than or equal to 0.")
        }
        let result: Array<T> = arrayAllocate<T>(size * n)
        var filled: Int64 = 0
        while (filled < result.size) {
            arrayCopy<T>(this, 0, result, filled, size)
            filled += size
        }
        result
    }

    public func intersperse(separator: T): Array<T> {
        let result = Array<T>(if (size == 0) { 0 } else { 2 * size - 1 }, repeat: separator)
        for (index in 0..size) {
            arraySetUnchecked<T>(result, 2 * index, arrayGetUnchecked<T>(this, index))
        }
        result
    }

    public func skip(count: Int64): Array<T> {
        requireNonNegative("count", count)
        let start: Int64 = if (count < size) { count } else { size }
        copyOfSpan<T>(this, start, size - start)
    }

    public func take(count: Int64): Array<T> {
        requireNonNegative("count", count)
        copyOfSpan<T>(this, 0, if (count < size) { count } else { size })
    }

    public func step(count: Int64): Array<T> {
        requirePositive("count", count)
        let length: Int64 = if (size == 0) { 0 } else { (size - 1) / count + 1 }
        Array<T>(length, {index: Int64 => arrayGetUnchecked<T>(this, index * count)})
    }

    public func enumerate(): Array<(Int64, T)> {
        Array<(Int64, T)>(size, {index: Int64 => (index, arrayGetUnchecked<T>(this, index))})
    }

    public func zip<R>(other: Array<R>): Array<(T, R)> {
        let length: Int64 = if (other.size < size) { other.size } else { size }
        Array<(T, R)>(length, {index: Int64 => (this[index], other[index])})
    }
}

extend<T> Array<Array<T>> {
    public func flatten(): Array<T> {
        concatenateArrays<T>(this)
    }
}
