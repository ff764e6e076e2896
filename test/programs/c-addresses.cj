foreign func memset(start: CPointer<Unit>, byte: Int32, count: UIntNative): CPointer<Unit>

@C
struct Point {
    var x: Int32 = 1
    var y: Int32 = 2

    mut func moveBy(step: Int32): Unit { x += step }
}

var flags: UInt16 = 0

unsafe func assignedLater(): Int16 {
    var n: Int16
    n = 3
    CPointer<Int16>(inout n).write(n * 3)
    return n
}

main() {
    unsafe {
        var n: UInt32 = 0x0100
        let bytes = CPointer<UInt8>(inout n)
        bytes.write(0, 5)
        println(n) //= 261
        n += 256
        println(bytes.read(1)) //= 2

        var point = Point()
        let coordinates = CPointer<Int32>(inout point)
        coordinates.write(1, 40)
        point.x = 4
        point.moveBy(coordinates.read(1))
        println("${coordinates.read()} ${point.y}") //= 44 40

        var row: VArray<Int64, $3> = [1, 2, 3]
        let cells: CPointer<Int64> = CPointer(inout row)
        cells.write(2, 30)
        row[0] = row[2] + 1
        println(cells.read()) //= 31

        var (low, high) = (1, 2)
        CPointer<Int64>(inout high).write(low + 5)
        println(high) //= 6
        println(assignedLater()) //= 9

        memset(CPointer<Unit>(inout flags), 1, 2)
        memset(CPointer<Unit>(inout n), 0, 1)
        println("${flags} ${n}") //= 257 512
    }
}
