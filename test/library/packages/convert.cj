import std.convert.*

func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

func survivesEveryRadix(value: Int64): Bool {
    for (radix in 2..=36 where Int64.parse(value.toString(radix: radix), radix: radix) != value) { return false }
    true
}

main() {
    println([Int8.tryParse("-128"), Int8.tryParse("127"), Int8.tryParse("128"), Int8.tryParse("")]) //= [Some(-128), Some(127), None, None]
    println([Int64.tryParse("9007199254740993"), Int64.tryParse("9223372036854775808")]) //= [Some(9007199254740993), None]
    println([Int64.tryParse(" 1"), Int64.tryParse("1.0"), Int64.tryParse("-"), Int64.tryParse("+1")]) //= [None, None, None, None]
    println([UInt64.tryParse("18446744073709551615"), UInt64.tryParse("-1")]) //= [Some(18446744073709551615), None]
    println([Bool.tryParse("true"), Bool.tryParse("false"), Bool.tryParse("yes")]) //= [Some(true), Some(false), None]
    println([Float64.tryParse("-1.25e2"), Float64.tryParse("x")]) //= [Some(-125.000000), None]
    println(Float32.parse("0.1") == 0.1f32 && Float64.parse("0.1") == 0.1) //= true
    println("${Rune.parse("'仓'")} ${Rune.tryParse("'ab'")}") //= 仓 None
    println(thrownBy { UInt8.parse("256") }) //= IllegalArgumentException

    println("${255.toString(radix: 16)} ${(-5).toString(radix: 2)} ${Int64.parse("Zz", radix: 36)}") //= ff -101 1295
    println([Int64.Min, -1, 0, (1 << 53) + 1, Int64.Max].map(survivesEveryRadix)) //= [true, true, true, true, true]
    println("${Int8.tryParse("2", radix: 2)} ${thrownBy { 1.toString(radix: 37) }}") //= None IllegalArgumentException

    println(["5", "-5", "05", "+5", ".4", "1"].map {form => 42.format(form)}) //= [   42, 42   , 00042,   +42, 0042, 42]
    println(["b", "#o", "#x", "#X"].map {form => 171.format(form)}) //= [10101011, 0o253, 0xab, 0XAB]
    println("${(-7).format("04")} ${UInt64.Max.format("x")} [${r'a'.format("3")}]") //= -007 ffffffffffffffff [  a]
    println(["", ".1", "9.2", ".2e", ".0"].map {form => 1234.5678.format(form)}) //= [1234.567800, 1234.6,   1234.57, 1.23e+03, 1235]
    println(thrownBy { 1.format("q") }) //= IllegalArgumentException
}
