package std.core

@Runtime
func cAllocate(size: Int64): Int64

@Runtime
func cFree(address: Int64): Unit

@Runtime
func cWriteText(address: Int64, text: String): Unit

public struct LibC {
    public static func malloc<T>(count!: Int64 = 1): CPointer<T> where T <: CType {
        requireNonNegative("count", count)
        pointerAt<CPointer<T>>(cAllocate(cSize<T>() * count))
    }

    public static unsafe func mallocCString(str: String): CString {
        let address = cAllocate(str.size + 1)
        if (address == 0) {
            throw IllegalMemoryException("There is no memory for a CString.")
        }
        cWriteText(address, str)
        pointerAt<CString>(address)
    }

    public static unsafe func free<T>(p: CPointer<T>): Unit where T <: CType {
        cFree(addressOf(p))
    }

    public static unsafe func free(cstr: CString): Unit {
        cFree(addressOf(cstr))
    }
}

// The compiler calls these two around a call that has `inout`.

func lendToC<T>(value: T): CPointer<T> where T <: CType {
    let address = cAllocate(cSize<T>())
    writeWhole<T>(address, value)
    pointerAt<CPointer<T>>(address)
}

func takeBackFromC<T>(copy: CPointer<T>): T where T <: CType {
    let value = readWhole<T>(addressOf(copy))
    cFree(addressOf(copy))
    value
}

/** Shared by the copies of a resource, so that the memory is freed once. */
class Allocation {
    Allocation(var address: Int64) {}

    func free(): Unit {
        cFree(address)
        address = 0
    }
}

public struct CPointerResource<T> <: Resource where T <: CType {
    public let value: CPointer<T>
    private let allocation: Allocation

    init(value: CPointer<T>) {
        this.value = value
        allocation = Allocation(addressOf(value))
    }

    public func isClosed(): Bool {
        allocation.address == 0
    }

    public func close(): Unit {
        allocation.free()
    }
}

public struct CStringResource <: Resource {
    public let value: CString
    private let allocation: Allocation

    init(value: CString) {
        this.value = value
        allocation = Allocation(addressOf(value))
    }

    public func isClosed(): Bool {
        allocation.address == 0
    }

    public func close(): Unit {
        allocation.free()
    }
}
