import std.binary.*

func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

func roundTrips<T>(values: Array<T>): Bool where T <: BigEndianOrder<T> & LittleEndianOrder<T> & Equatable<T> {
    let (big, little) = (Array<UInt8>(8, repeat: 0), Array<UInt8>(8, repeat: 0))
    for (value in values) {
        let size = value.writeBigEndian(big)
        if (value.writeLittleEndian(little) != size || T.readBigEndian(big) != value || T.readLittleEndian(little) != value) {
            return false
        }
        for (i in 0..size where big[i] != little[size - 1 - i]) { return false }
    }
    true
}

main() {
    println(roundTrips([true, false]) && roundTrips([Int8.Min, -1, Int8.Max]) && roundTrips([0, UInt8.Max])) //= true
    println(roundTrips([Int16.Min, -2, 258]) && roundTrips([258, UInt16.Max])) //= true
    println(roundTrips([Int32.Min, -2, 0x01020304]) && roundTrips([0x01020304, UInt32.Max])) //= true
    println(roundTrips([Int64.Min, -2, (1 << 53) + 1]) && roundTrips([1 << 63, UInt64.Max - 1])) //= true
    println(roundTrips([-1.5f16, Float16.Max]) && roundTrips([0.1f32, Float32.Inf]) && roundTrips([0.1, Float64.MinDenormal])) //= true

    let buffer = Array<UInt8>(8, repeat: 0)
    println("${1.5f32.writeBigEndian(buffer)} ${buffer}") //= 4 [63, 192, 0, 0, 0, 0, 0, 0]
    println("${Int16.readLittleEndian(buffer)} ${UInt64.readBigEndian(buffer)}") //= -16321 4593671619917905920
    println("${0x0102u16.writeLittleEndian(buffer[5..])} ${buffer}") //= 2 [63, 192, 0, 0, 0, 2, 1, 0]
    println("${(-2).swapBytes()} ${0x01020304u32.swapBytes() == 0x04030201}") //= -72057594037927937 true
    println(thrownBy { Int32.readBigEndian([1, 2, 3]) }) //= IndexOutOfBoundsException
}
