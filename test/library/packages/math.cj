import std.math.*

func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

func floats(): Unit {
    let halves = [-2.5, -1.5, 0.5, 1.5, 2.5]
    println(halves.map {x => Int64(round(x))}) //= [-2, -2, 0, 2, 2]
    println(halves.map {x => Int64(floor(x))}) //= [-3, -2, 0, 1, 2]
    println(halves.map {x => Int64(ceil(x))}) //= [-2, -1, 1, 2, 3]
    println(halves.map {x => Int64(trunc(x))}) //= [-2, -1, 0, 1, 2]
    println([sqrt(2.0), cbrt(-27.0), exp(1.0), exp2(10.0), pow(2.0, -2)]) //= [1.414214, -3.000000, 2.718282, 1024.000000, 0.250000]
    println([log(Float64.getE()), log2(8.0), log10(0.01), logBase(81.0, 3.0)]) //= [1.000000, 3.000000, -2.000000, 4.000000]
    let pi = Float64.getPI()
    println([sin(pi / 6.0), cos(pi), tan(pi / 4.0), atan2(1.0, -1.0) / pi]) //= [0.500000, -1.000000, 1.000000, 0.750000]
    println([asinh(sinh(2.0)), acosh(cosh(2.0)), atanh(tanh(2.0))]) //= [2.000000, 2.000000, 2.000000]
    println([gamma(5.0), gamma(0.5) * gamma(0.5), erf(1.0), erf(-6.0)]) //= [24.000000, 3.141593, 0.842701, -1.000000]
    println([fmod(-7.0, 2.0), clamp(9.0, 0.0, 1.0), abs(-0.25)]) //= [-1.000000, 1.000000, 0.250000]
    // A narrow result is rounded to its type: the nearest Float16 to the root of 2 is 1448/1024.
    println("${Float64(sqrt(2.0f16)) * 1024.0} ${sqrt(2.0f32) == Float32(sqrt(2.0))}") //= 1448.000000 true
}

func integers(): Unit {
    println([gcd(-12, 18), gcd(0, 5), lcm(-4, 6), lcm(0, 6), gcd(3 << 60, 9 << 55) >> 55]) //= [6, 5, 12, 0, 3]
    println([countOnes(-1), countOnes(-1i8), leadingZeros(1u16), leadingZeros(0), trailingZeros(1 << 60)]) //= [64, 8, 15, 64, 60]
    println("${rotate(0x81u8, 1)} ${rotate(0x81u8, -1)} ${rotate(Int64.Min, 1)} ${reverse(1u64) == 1 << 63}") //= 3 192 1 true
    println("${checkedAbs(Int8.Min)} ${checkedAbs(-Int64.Max)} ${UInt8.isSigned()}") //= None Some(9223372036854775807) false
}

func failures(): Unit {
    println(thrownBy { abs(Int64.Min) }) //= OverflowException
    println(thrownBy { lcm(100i8, 3i8) }) //= IllegalArgumentException
    println(thrownBy { sqrt(-1.0) }) //= IllegalArgumentException
    println(thrownBy { acos(1.5) }) //= IllegalArgumentException
    println(thrownBy { atanh(1.0) }) //= IllegalArgumentException
    println(thrownBy { logBase(8.0, 1.0) }) //= IllegalArgumentException
    println(thrownBy { fmod(1.0, 0.0) }) //= IllegalArgumentException
    println(thrownBy { clamp(0.0, 2.0, 1.0) }) //= IllegalArgumentException
}

main() {
    floats()
    integers()
    failures()
}
