package std.core

// CPointer, CString and CFunc have no fields: at run time each is its address, an Int64.

/** The compiler knows which types have this interface. */
sealed interface CType {}

@Intrinsic["identity"]
func addressOf<P>(pointer: P): Int64

@Intrinsic["identity"]
func pointerAt<P>(address: Int64): P

@Intrinsic
func cSize<T>(): Int64

@Intrinsic
func cAlignment<T>(): Int64

@Intrinsic
func cLoad<T>(address: Int64): T

@Intrinsic
func cStore<T>(address: Int64, value: T): Unit

@Runtime
func cAdvance(address: Int64, count: Int64, size: Int64): Int64

func readWhole<T>(address: Int64): T {
    cLoad<T>(address)
}

func writeWhole<T>(address: Int64, value: T): Unit {
    cStore<T>(address, value)
}

public func sizeOf<T>(): UIntNative where T <: CType {
    UIntNative(cSize<T>())
}

public func alignOf<T>(): UIntNative where T <: CType {
    UIntNative(cAlignment<T>())
}

public struct CPointer<T> where T <: CType {
    @Factory
    public init() {
        pointerAt<CPointer<T>>(0)
    }

    @Factory
    public init<U>(pointer: CPointer<U>) where U <: CType {
        pointerAt<CPointer<T>>(addressOf(pointer))
    }

    @Factory
    public init<F>(function: CFunc<F>) {
        pointerAt<CPointer<T>>(addressOf(function))
    }

    public func isNull(): Bool {
        addressOf(this) == 0
    }

    public func isNotNull(): Bool {
        addressOf(this) != 0
    }

    @OverflowWrapping
    public func toUIntNative(): UIntNative {
        UIntNative(addressOf(this))
    }

    public unsafe func read(): T {
        readWhole<T>(addressOf(this))
    }

    public unsafe func read(idx: Int64): T {
        readWhole<T>(cAdvance(addressOf(this), idx, cSize<T>()))
    }

    public unsafe func write(value: T): Unit {
        writeWhole<T>(addressOf(this), value)
    }

    public unsafe func write(idx: Int64, value: T): Unit {
        writeWhole<T>(cAdvance(addressOf(this), idx, cSize<T>()), value)
    }

    public unsafe operator func +(offset: Int64): CPointer<T> {
        pointerAt<CPointer<T>>(cAdvance(addressOf(this), offset, cSize<T>()))
    }

    public unsafe operator func -(offset: Int64): CPointer<T> {
        this + -offset
    }

    public func asResource(): CPointerResource<T> {
        CPointerResource<T>(this)
    }
}

public struct CFunc<F> {
    @Factory
    public init<T>(pointer: CPointer<T>) where T <: CType {
        pointerAt<CFunc<F>>(addressOf(pointer))
    }
}
