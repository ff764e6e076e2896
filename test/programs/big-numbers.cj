import std.convert.*
import std.math.RoundingMode
import std.math.numeric.*

main() {
    let mersenne = (BigInt(1) << 127) - BigInt(1)
    //= 170141183460469231731687303715884105727 127 13043817825332782212
    println("${mersenne} ${mersenne.bitLen} ${sqrt(mersenne)}")
    //= true false
    println("${mersenne.isProbablePrime(20)} ${(mersenne * mersenne).isProbablePrime(20)}")
    //= true
    println(BigInt.parse((-mersenne).toString(radix: 36), radix: 36) == -mersenne)
    //= [0, 128] [128] -129
    println("${BigInt(128).toBytes()} ${BigInt(-128).toBytes()} ${BigInt([255u8, 127u8])}")
    //= 255 32767 -6
    println("${mersenne.toUInt8(overflowHandling: Wrapping)} ${mersenne.toInt16(overflowHandling: Saturating)} " +
        "${BigInt(-2).modPow(BigInt(5), m: BigInt(13))}")
    //= Some(-255) None None
    println("${BigInt.tryParse("-0xfF")} ${BigInt.tryParse("--1")} ${BigInt.tryParse("12", radix: 2)}")

    //= 0.1000000000000000055511151231257827021181583404541015625
    println(Decimal(0.1))
    //= 0.3333333333333333333333333333333333 0.125 1.414
    println("${Decimal(1) / Decimal(3)} ${Decimal(2) ** -3} ${Decimal(2).sqrtWithPrecision(4)}")
    let modes: Array<RoundingMode> = [Ceiling, Down, Floor, HalfEven, HalfUp, Up]
    //= [-2, -2, -3, -2, -3, -3]
    println(modes.map { mode => round(Decimal.parse("-2.5"), roundingMode: mode) })
    let price = Decimal.parse("1999.950e1")
    //= 19999.50 1.999950E4 19.99950E3 2.0E4
    println("${price} ${price.toSciString()} ${price.toEngString()} ${price.roundWithPrecision(2).toSciString()}")
    //= +20000 2.00E+04 19999.5
    println("${price.format("+.0")} ${price.format(".2E")} ${price.format("g")}")
    //= true true
    println("${price == price.reScale(9)} ${price.hashCode() == price.reScale(9).hashCode()}")
    // Scales this far apart must not be aligned.
    //= true 0
    println("${Decimal.parse("1e2000000000") > price} ${Decimal.parse("1e-2000000000").toInt8()}")
    // Just above a tie of Float32, by less than Float64 can tell.
    //= 16777218.000000
    println(Decimal.parse("16777217.00000000000000000001").toFloat32())
}
