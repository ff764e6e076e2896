package std.core

@Intrinsic
protected func arrayAllocate<T>(size: Int64): Array<T>

@Intrinsic
protected func arrayReserve<T>(size: Int64): Array<T>

@Intrinsic
protected func arrayGetUnchecked<T>(array: Array<T>, index: Int64): T

@Intrinsic
protected func arraySetUnchecked<T>(array: Array<T>, index: Int64, value: T): Unit

@Intrinsic
protected func arrayCopy<T>(source: Array<T>, start: Int64, target: Array<T>, at: Int64, count: Int64): Unit

@Intrinsic
protected func arraySlice<T>(array: Array<T>, start: Int64, size: Int64): Array<T>

func checkArraySize(size: Int64): Unit {
    if (size < 0) {
        raiseFault("NegativeArraySizeException", "")
    }
}

func copyOfSpan<T>(array: Array<T>, start: Int64, count: Int64): Array<T> {
    let copy: Array<T> = arrayReserve<T>(count)
    arrayCopy<T>(array, start, copy, 0, count)
    copy
}

public struct Array<T> {
    @Factory
    public const init() {
        arrayAllocate<T>(0)
    }

    @Factory
    public init(size: Int64, repeat!: T) {
        checkArraySize(size)
        let array: Array<T> = arrayReserve<T>(size)
        array.fill(repeat)
        array
    }

    @Factory
    public init(size: Int64, initElement: (Int64) -> T) {
        checkArraySize(size)
        let array: Array<T> = arrayReserve<T>(size)
        for (index in 0..size) {
            arraySetUnchecked<T>(array, index, initElement(index))
        }
        array
    }

    @Intrinsic["arraySize"]
    public prop size: Int64

    @Intrinsic["arrayGet"]
    public operator func [](index: Int64): T

    @Intrinsic["arraySet"]
    public operator func [](index: Int64, value!: T): Unit

    @Intrinsic["arrayFill"]
    public func fill(value: T): Unit

    public prop first: Option<T> {
        get() {
            this.get(0)
        }
    }

    public prop last: Option<T> {
        get() {
            this.get(size - 1)
        }
    }

    public func get(index: Int64): Option<T> {
        if (index >= 0 && index < size) { Option<T>.Some(arrayGetUnchecked<T>(this, index)) } else { Option<T>.None }
    }

    public operator func [](range: Range<Int64>): Array<T> {
        arraySlice<T>(this, range.start, checkedSliceEnd(range, size) - range.start)
    }

    public operator func [](range: Range<Int64>, value!: Array<T>): Unit {
        let count: Int64 = checkedSliceEnd(range, size) - range.start
        if (count != value.size) {
            failArgument("The range has ${count} elements, but the value has ${value.size}.")
        }
        arrayCopy<T>(value, 0, this, range.start, count)
    }

    public func slice(start: Int64, len: Int64): Array<T> {
        checkSpan(size, start, len)
        arraySlice<T>(this, start, len)
    }

    public func splitAt(mid: Int64): (Array<T>, Array<T>) {
        if (mid < 0 || mid > size) {
            failArgument("Cannot split an array of size ${size} at ${mid}.")
        }
        return (arraySlice<T>(this, 0, mid), arraySlice<T>(this, mid, size - mid))
    }

    public func clone(): Array<T> {
        copyOfSpan<T>(this, 0, size)
    }

    public func clone(range: Range<Int64>): Array<T> {
        copyOfSpan<T>(this, range.start, checkedSliceEnd(range, size) - range.start)
    }

    public func copyTo(dst: Array<T>): Unit {
        if (size > dst.size) {
            failArgument("Cannot copy ${size} elements to an array of size ${dst.size}.")
        }
        arrayCopy<T>(this, 0, dst, 0, size)
    }

    public func copyTo(dst: Array<T>, srcStart: Int64, dstStart: Int64, copyLen: Int64): Unit {
        requireNonNegative("copy length", copyLen)
        checkSpan(size, srcStart, copyLen)
        checkSpan(dst.size, dstStart, copyLen)
        arrayCopy<T>(this, srcStart, dst, dstStart, copyLen)
    }

    public func swap(index1: Int64, index2: Int64): Unit {
        if (index1 < 0 || index1 >= size || index2 < 0 || index2 >= size) {
            failArgument("Cannot swap elements ${index1} and ${index2} of an array of size ${size}.")
        }
        let held: T = arrayGetUnchecked<T>(this, index1)
        arraySetUnchecked<T>(this, index1, arrayGetUnchecked<T>(this, index2))
        arraySetUnchecked<T>(this, index2, held)
    }

    public func reverse(): Unit {
        for (index in 0..size / 2) {
            swap(index, size - 1 - index)
        }
    }
}

extend<T> Array<T> <: Collection<T> {
    public func isEmpty(): Bool {
        size == 0
    }

    public func iterator(): Iterator<T> {
        ArrayIterator<T>(this)
    }

    public func toArray(): Array<T> {
        copyOfSpan<T>(this, 0, size)
    }
}

extend<T> Array<T> <: ToString where T <: ToString {
    public func toString(): String {
        var text: String = "["
        for (index in 0..size) {
            if (index > 0) {
                text += ", "
            }
            text += arrayGetUnchecked<T>(this, index).toString()
        }
        text + "]"
    }
}

public class ArrayIterator<T> <: Iterator<T> {
    private let elements: Array<T>
    private var index: Int64 = 0

    public init(data: Array<T>) {
        elements = data
    }

    public func next(): Option<T> {
        if (index >= elements.size) {
            return Option<T>.None
        }
        index++
        Option<T>.Some(arrayGetUnchecked<T>(elements, index - 1))
    }
}
