package std.core

@Runtime
func cAllocate(size: Int64): Int64

@Runtime
func cFree(address: Int64): Unit

@Runtime
func cWriteText(address: Int64, text: String): Unit

@Runtime
func cPin<T>(array: Array<T>): Int64

@Runtime
func cUnpin<T>(array: Array<T>): Unit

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

public struct CPointerHandle<T> where T <: CType {
    public let pointer: CPointer<T>
    public let array: Array<T>
    /** What `pointer` points into, if the array is not laid out as C needs it. */
    let copy: ?Array<Byte>

    @Deprecated["Use 'acquireArrayRawData' instead."]
    public init() {
        this(CPointer<T>(), [], None)
    }

    @Deprecated["Use 'acquireArrayRawData' instead."]
    public init(ptr: CPointer<T>, arr: Array<T>) {
        this(ptr, arr, None)
    }

    init(pointer: CPointer<T>, array: Array<T>, copy: ?Array<Byte>) {
        this.pointer = pointer
        this.array = array
        this.copy = copy
    }
}

public unsafe func acquireArrayRawData<T>(arr: Array<T>): CPointerHandle<T> where T <: CType {
    let address = cPin(arr)
    if (address != 0) {
        return CPointerHandle<T>(pointerAt<CPointer<T>>(address), arr, None)
    }
    // Even an empty array has an address.
    let copy = Array<Byte>(max(1, cSize<T>() * arr.size), repeat: 0)
    let pointer = pointerAt<CPointer<T>>(cPin(copy))
    for (i in 0..arr.size) {
        pointer.write(i, arr[i])
    }
    CPointerHandle<T>(pointer, arr, copy)
}

public unsafe func releaseArrayRawData<T>(handle: CPointerHandle<T>): Unit where T <: CType {
    match (handle.copy) {
        case Some(copy) =>
            for (i in 0..handle.array.size) {
                handle.array[i] = handle.pointer.read(i)
            }
            cUnpin(copy)
        case None => cUnpin(handle.array)
    }
}
