package std.core

/** The runtime would otherwise get a copy of a slice. */
@Intrinsic["identity"]
func storageOf<T>(array: Array<T>): HostValue

@Runtime
func cLendArray<T>(array: HostValue, size: Int64, load: (Int64) -> T, store: (Int64, T) -> Unit): Int64

@Runtime
func cTakeBackArray(array: HostValue): Unit

public struct CPointerHandle<T> where T <: CType {
    public let pointer: CPointer<T>
    public let array: Array<T>
    let isAcquired: Bool

    @Deprecated["Use 'acquireArrayRawData' instead."]
    public init() {
        this(CPointer<T>(), [], false)
    }

    @Deprecated["Use 'acquireArrayRawData' instead."]
    public init(ptr: CPointer<T>, arr: Array<T>) {
        this(ptr, arr, false)
    }

    init(pointer: CPointer<T>, array: Array<T>, isAcquired: Bool) {
        this.pointer = pointer
        this.array = array
        this.isAcquired = isAcquired
    }
}

public unsafe func acquireArrayRawData<T>(arr: Array<T>): CPointerHandle<T> where T <: CType {
    let address = cLendArray<T>(storageOf(arr), cSize<T>(), readWhole<T>, writeWhole<T>)
    CPointerHandle<T>(pointerAt<CPointer<T>>(address), arr, true)
}

public unsafe func releaseArrayRawData<T>(handle: CPointerHandle<T>): Unit where T <: CType {
    if (handle.isAcquired) {
        cTakeBackArray(storageOf(handle.array))
    }
}
