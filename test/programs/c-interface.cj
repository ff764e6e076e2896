foreign {
    func cos(x: Float64): Float64
    func strtoull(text: CString, end: CPointer<CString>, base: Int32): UInt64
    func printf(pattern: CString, ...): Int32
    func sscanf(text: CString, pattern: CString, ...): Int32
    func frexp(x: Float64, exponent: CPointer<Int32>): Float64
    func ldiv(a: Int64, b: Int64): Division
    func abs(n: Int32): Int32
    func memset(start: CPointer<Unit>, byte: Int32, size: UIntNative): CPointer<Unit>
    func qsort(start: CPointer<Unit>, count: UIntNative, size: UIntNative, order: Order): Unit
    func atexit(action: CFunc<() -> Unit>): Int32
}

type Order = CFunc<(CPointer<Unit>, CPointer<Unit>) -> Int32>

@C
struct Division {
    Division(let quotient: Int64, let remainder: Int64) {}
}

@C
struct Record {
    var flag = false
    var counts: VArray<UInt16, $3> = [0, 0, 0]
    var inner = Division(0, 0)
    var ratio: Float32 = 0.0
}

@C
func swap(a: CPointer<Int64>, b: CPointer<Int64>): Unit {
    unsafe {
        let first = a.read()
        a.write(b.read())
        b.write(first)
    }
}

@C
func ascending(a: CPointer<Unit>, b: CPointer<Unit>): Int32 {
    unsafe { Int32(CPointer<Int64>(a).read() - CPointer<Int64>(b).read()) }
}

unsafe func sorted(values: Array<Int64>, order: Order): Array<Int64> {
    let handle = acquireArrayRawData(values)
    try {
        qsort(CPointer<Unit>(handle.pointer), UIntNative(values.size), sizeOf<Int64>(), order)
    } finally {
        releaseArrayRawData(handle)
    }
    values
}

func text(value: String): CString {
    unsafe { LibC.mallocCString(value) }
}

unsafe func scalars(): Unit {
    //= 1.000000 18446744073709551615 9007199254740992
    let none = CPointer<CString>()
    println("${cos(0.0)} ${strtoull(text("ffffffffffffffff"), none, 16)} ${strtoull(text("20000000000000"), none, 16)}")
    //= before, C: -1 200 1 0.50 仓颉 5000000000, after
    print("before, ")
    printf(text("C: %d %d %d %.2f %s %ld"), -1i8, 200u8, true, 0.5f32, text("仓颉"), 5000000000)
    println(", after")
    //= 5 3
    let byAddress = CFunc<(Int32) -> Int32>(CPointer<Unit>(abs))
    println("${byAddress(-5)} ${ldiv(17, 5).quotient}")
}

unsafe func lending(): Unit {
    var exponent: Int32 = 0
    var record = Record()
    frexp(8.0, inout exponent)
    sscanf(text("1.5"), text("%f"), inout record.ratio)
    //= 2 1.500000
    println("${8 / exponent} ${record.ratio}")
    var (a, b) = (1, Int64.Max)
    swap(inout a, inout b)
    swap(inout b, inout b)
    //= 9223372036854775807 1
    println("${a} ${b}")
}

unsafe func memory(): Unit {
    //= 32 8 0
    println("${sizeOf<Record>()} ${alignOf<Record>()} ${sizeOf<Unit>()}")
    try (records = LibC.malloc<Record>(count: 2).asResource()) {
        var record = Record()
        record.counts[2] = 65535
        record.inner = Division(-7, 1)
        records.value.write(1, record)
        var copy = (records.value + 1).read()
        copy.counts[2]--
        //= 65535 65534 -7
        println("${CPointer<UInt16>(records.value).read(19)} ${copy.counts[2]} ${copy.inner.quotient}")
    }
    let bytes: Array<Byte> = [0, 0, 0, 0]
    let handle = acquireArrayRawData(bytes[1..])
    memset(CPointer<Unit>(handle.pointer), 7, 2)
    releaseArrayRawData(handle)
    //= [0, 7, 7, 0]
    println(bytes)
    //= true 18446744073709551615
    println("${zeroValue<CString>().isNull()} ${(CPointer<Int8>() - 1).toUIntNative()}")
}

unsafe func sharedArrays(): Unit {
    let words: Array<UInt64> = [1, 2, UInt64.Max, 4]
    let (whole, tail) = (acquireArrayRawData(words), acquireArrayRawData(words[2..]))
    whole.pointer.write(1, words[2] ^ 1)
    words[3] = 5
    releaseArrayRawData(whole)
    tail.pointer.write(tail.pointer.read(1) + 1)
    //= [1, 18446744073709551614, 6, 5]
    println(words.clone())
    releaseArrayRawData(tail)

    let records = Array<Record>(2, repeat: Record())
    let handle = acquireArrayRawData(records)
    for (i in 0..2) {
        var record = records[i]
        record.counts[1] = UInt16(i + 1)
        records[i] = record
    }
    CPointer<Bool>(handle.pointer).write(true)
    //= 2
    println(handle.pointer.read(1).counts[1])
    releaseArrayRawData(handle)
    //= true false 6
    println("${records[0].flag} ${records[1].flag} ${words[2]}")
}

func strings(): Unit {
    let word = text("Hello")
    //= 5 ell true -1 true
    println(
        "${word.size()} ${word.subCString(1, 3)} ${word.equalsLower(text("hELLO"))} ${word.compare(text("I"))} ${word.subCString(5).isNull()}")
    let boxed: Array<Any> = [word, 1, r'a', "a"]
    //= [true, true, false, false]
    println(Array<Bool>(4) {i => boxed[i] is CType})
}

unsafe func callbacks(): Unit {
    //= [1, 2, 3] [3, 2, 1]
    println("${sorted([2, 3, 1], ascending)} ${sorted([2, 3, 1]) {a, b => ascending(b, a)}}")
    //= true
    println(CPointer<Unit>(ascending).toUIntNative() == CPointer<Unit>(ascending).toUIntNative())
    try {
        sorted([2, 3, 1]) {_, _ => throw Exception("from a callback")}
    } catch (e: Exception) {
        //= from a callback
        println(e.message)
    }
    //= [1, 2, 3]
    println(sorted([2, 3, 1]) {a, b => spawn {unsafe { ascending(a, b) }}.get()})
    //= at exit
    atexit({=> println("at exit")})
}

unsafe main() {
    scalars()
    lending()
    memory()
    sharedArrays()
    strings()
    callbacks()
}
