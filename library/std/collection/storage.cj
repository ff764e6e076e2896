package std.collection

/** Slot numbers are kept in 32 bits, and no JavaScript engine holds a longer array anyway. */
const MAX_CAPACITY: Int64 = 0x3FFFFFFF

func allocateSlots<T>(capacity: Int64): Array<T> {
    requireNonNegative("capacity", capacity)
    if (capacity > MAX_CAPACITY) {
        throwCapacityTooLarge(capacity)
    }
    return arrayReserve<T>(capacity)
}

/** New storage that starts with the first `used` elements of `slots`. */
func resizeSlots<T>(slots: Array<T>, used: Int64, capacity: Int64): Array<T> {
    let resized = allocateSlots<T>(capacity)
    arrayCopy<T>(slots, 0, resized, 0, used)
    return resized
}

/** Lets the garbage collector have what the slot referred to. */
func releaseSlot<T>(slots: Array<T>, index: Int64): Unit {
    arraySetUnchecked<T>(slots, index, vacant<T>())
}

func releaseSlots<T>(slots: Array<T>, start: Int64, end: Int64): Unit {
    for (index in start..end) {
        releaseSlot<T>(slots, index)
    }
}

/** Half as much again, or more if that leaves no room for `additional` elements beside the `used` ones. */
@OverflowThrowing
func grownCapacity(capacity: Int64, used: Int64, additional: Int64): Int64 {
    let needed = used + additional
    let grown = capacity + (capacity >> 1)
    return if (grown > needed) { grown } else { needed }
}

/** `elements` must yield exactly `size` of them. */
func drainToArray<T>(elements: Iterator<T>, size: Int64): Array<T> {
    let array = arrayAllocate<T>(size)
    var index = 0
    while (let Some(element) <- elements.next()) {
        array[index] = element
        index++
    }
    return array
}

@Intrinsic
func vacant<T>(): T
