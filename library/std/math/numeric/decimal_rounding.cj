package std.math.numeric

import std.math.RoundingMode

// A precision of 0 asks for the exact result. One that never ends gets the digits of IEEE 754's decimal128.
const DECIMAL128_DIGITS: Int64 = 34

func requirePrecision(precision: Int64): Int64 {
    if (precision < 0) {
        throw IllegalArgumentException("Precision cannot be negative number.")
    }
    precision
}

/** For a positive divisor. */
func roundedQuotient(dividend: BigInt, divisor: BigInt, mode: RoundingMode): BigInt {
    let (quotient, remainder) = dividend.divAndMod(divisor)
    let twice = abs(remainder) << 1
    let growsAwayFromZero = match (mode) {
        case Up => true
        case Down => false
        case Ceiling => remainder.sign > 0
        case Floor => remainder.sign < 0
        case HalfUp => twice >= divisor
        case HalfEven => twice > divisor || twice == divisor && quotient.testBit(0)
    }
    if (growsAwayFromZero) { quotient + BigInt(remainder.sign) } else { quotient }
}

/** The same value, with zeros added or dropped to bring its scale as near to `wanted` as can be. */
func nearestToScale(number: Decimal, wanted: Int64): Decimal {
    var reached = wanted
    if (number.sign != 0 && wanted < number.places) {
        reached = number.places - bigTrailingZeros(number.value.big, number.places - wanted)
    }
    number.reScale(checkedScale(reached))
}

/** Rounds a result that goes on after `digits`. A last digit of 1 stands for the rest, so it is never taken for a tie. */
func roundInexact(digits: BigInt, places: Int64, precision: Int64, mode: RoundingMode): Decimal {
    let rounded = Decimal(digits * BigInt(10) + BigInt(digits.sign))
        .roundWithPrecision(if (precision == 0) { DECIMAL128_DIGITS } else { precision }, roundingMode: mode)
    Decimal(rounded.value, checkedScale(rounded.places + places + 1))
}

func roundExact(digits: BigInt, places: Int64, wanted: Int64, precision: Int64, mode: RoundingMode): Decimal {
    let shortest = nearestToScale(Decimal(digits), wanted - places)
    Decimal(shortest.value, checkedScale(shortest.places + places)).roundWithPrecision(precision, roundingMode: mode)
}

func decimalQuotient(dividend: Decimal, divisor: Decimal, precision: Int64, mode: RoundingMode): Decimal {
    let wanted = dividend.places - divisor.places
    // A quotient that ends does so within as many places as the divisor has bits.
    let extra = max(precision, DECIMAL128_DIGITS) + divisor.value.bitLen + 1
    let (digits, remainder) = timesPowerOfTen(dividend.value, extra).divAndMod(divisor.value)
    if (remainder.sign == 0) {
        roundExact(digits, wanted + extra, wanted, precision, mode)
    } else {
        roundInexact(digits, wanted + extra, precision, mode)
    }
}

func decimalPower(base: Decimal, exponent: Int64, precision: Int64, mode: RoundingMode): Decimal {
    let count = abs(BigInt(exponent))
    let scale = checkedScale((count * BigInt(base.places)).toInt64(overflowHandling: Saturating))
    let power = Decimal(base.value.modPow(count), scale)
    if (exponent < 0) {
        decimalQuotient(Decimal(1), power, precision, mode)
    } else {
        power.roundWithPrecision(precision, roundingMode: mode)
    }
}

func decimalRoot(square: Decimal, precision: Int64, mode: RoundingMode): Decimal {
    if (square.sign < 0) {
        throw IllegalArgumentException("Negative decimal cannot be squared.")
    }
    // As under cjc, the exponent of the square must itself be a valid scale.
    checkedScale(-square.exponent)
    let places = square.places / 2 + max(precision, DECIMAL128_DIGITS) + 2
    let widened = square.unscaledAt(places * 2)
    let digits = sqrt(widened)
    if (digits * digits == widened) {
        roundExact(digits, places, square.places / 2, precision, mode)
    } else {
        roundInexact(digits, places, precision, mode)
    }
}
