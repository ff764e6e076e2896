package std.collection

// Here rather than in std.sort, which imports this package, because ArrayList has sorting members of its own.

const INSERTION_SORT_LIMIT: Int64 = 12

/**
 * Sorts the first `size` elements, keeping equal ones in order. No index depends on `precedes` being consistent, so a
 * faulty comparison only yields a meaningless order.
 */
protected func mergeSort<T>(data: Array<T>, size: Int64, precedes: (T, T) -> Bool): Unit {
    if (size <= INSERTION_SORT_LIMIT) {
        insertionSort<T>(data, 0, size, precedes)
    } else {
        sortSpan<T>(data, arrayAllocate<T>(size >> 1), 0, size, precedes)
    }
}

protected func naturalOrder<T>(descending: Bool): (T, T) -> Bool where T <: Comparable<T> {
    if (descending) {
        return {left: T, right: T => right < left}
    }
    return {left: T, right: T => left < right}
}

protected func comparatorOrder<T>(comparator: (T, T) -> Ordering, descending: Bool): (T, T) -> Bool {
    if (descending) {
        return {left: T, right: T => isLess(comparator(right, left))}
    }
    return {left: T, right: T => isLess(comparator(left, right))}
}

func isLess(ordering: Ordering): Bool {
    return match (ordering) {
        case Ordering.LT => true
        case _ => false
    }
}

func sortSpan<T>(data: Array<T>, scratch: Array<T>, start: Int64, end: Int64, precedes: (T, T) -> Bool): Unit {
    if (end - start <= INSERTION_SORT_LIMIT) {
        insertionSort<T>(data, start, end, precedes)
        return
    }
    let middle = (start + end) >> 1
    sortSpan<T>(data, scratch, start, middle, precedes)
    sortSpan<T>(data, scratch, middle, end, precedes)
    if (precedes(arrayGetUnchecked<T>(data, middle), arrayGetUnchecked<T>(data, middle - 1))) {
        mergeHalves<T>(data, scratch, start, middle, end, precedes)
    }
}

func mergeHalves<T>(data: Array<T>, scratch: Array<T>, start: Int64, middle: Int64, end: Int64,
    precedes: (T, T) -> Bool): Unit {
    let leftSize = middle - start
    arrayCopy<T>(data, start, scratch, 0, leftSize)
    var left = 0
    var right = middle
    var target = start
    while (left < leftSize && right < end) {
        let leftElement = arrayGetUnchecked<T>(scratch, left)
        let rightElement = arrayGetUnchecked<T>(data, right)
        if (precedes(rightElement, leftElement)) {
            arraySetUnchecked<T>(data, target, rightElement)
            right++
        } else {
            arraySetUnchecked<T>(data, target, leftElement)
            left++
        }
        target++
    }
    arrayCopy<T>(scratch, left, data, target, leftSize - left)
}

func insertionSort<T>(data: Array<T>, start: Int64, end: Int64, precedes: (T, T) -> Bool): Unit {
    for (unsorted in (start + 1)..end) {
        let element = arrayGetUnchecked<T>(data, unsorted)
        var gap = unsorted
        while (gap > start) {
            let neighbour = arrayGetUnchecked<T>(data, gap - 1)
            if (!precedes(element, neighbour)) {
                break
            }
            arraySetUnchecked<T>(data, gap, neighbour)
            gap--
        }
        arraySetUnchecked<T>(data, gap, element)
    }
}
