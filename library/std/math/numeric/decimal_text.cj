package std.math.numeric

import std.convert.{Formattable, Parsable}

func plainText(number: Decimal): String {
    if (number.sign < 0) {
        return "-" + plainText(-number)
    }
    let digits = number.value.toString()
    if (number.places <= 0) {
        return if (number.sign == 0) { digits } else { digits + "0" * -number.places }
    }
    let padded = digits.padStart(number.places + 1, padding: "0")
    let point = padded.size - number.places
    "${padded[..point]}.${padded[point..]}"
}

func mantissaOf(number: Decimal, exponent: Int64): Decimal {
    Decimal(number.value, Int32(number.places + exponent))
}

func exponentText(number: Decimal, exponent: Int64): String {
    "${mantissaOf(number, exponent)}E${exponent}"
}

/** The `e` and `g` notations of C, for a number that is not negative. */
func significantText(number: Decimal, digits: Int64, isGeneral: Bool): String {
    let rounded = number.roundWithPrecision(digits)
    let exponent = if (rounded.sign == 0) { 0 } else { rounded.exponent }
    if (isGeneral && exponent >= -4 && exponent < digits) {
        return plainText(rounded.removeTrailingZeros())
    }
    let mantissa = nearestToScale(mantissaOf(rounded, exponent), if (isGeneral) { 0 } else { digits - 1 })
    let size = max(exponent, -exponent).toString().padStart(2, padding: "0")
    "${mantissa}e${if (exponent < 0) { "-" } else { "+" }}${size}"
}

extend Decimal <: Formattable {
    public func format(fmt: String): String {
        let (notation, digits) = decimalFormatRequest(fmt)
        let text = match (notation) {
            case "e" => significantText(abs(this), digits + 1, false)
            case "g" => significantText(abs(this), max(digits, 1), true)
            case _ => plainText(abs(this).reScale(Int32(digits)))
        }
        decimalLayOut(sign < 0, text, fmt)
    }
}

func requireDecimalDigits(parsed: ?BigInt): BigInt {
    parsed ?? throw IllegalArgumentException("String value not allow contains other character beyond those of a number.")
}

func parseDecimal(text: String): Decimal {
    let parts = withoutSign(text).toAsciiLower().split("e", 2)
    let mantissa = if (parts.isEmpty()) { "" } else { parts[0] }
    let point = mantissa.indexOf(".") ?? mantissa.size
    let fraction = mantissa[point..].removePrefix(".")
    let unscaled = requireDecimalDigits(signedDigits(text, mantissa[..point] + fraction, 10))
    var scale = BigInt(fraction.size)
    if (let Some(exponent) <- parts.get(1)) {
        if (withoutSign(exponent).isEmpty()) {
            throw IllegalArgumentException("String value not allow without digits after e.")
        }
        scale -= requireDecimalDigits(BigInt.tryParse(exponent, radix: 10))
    }
    Decimal(unscaled, checkedScale(scale.toInt64(overflowHandling: Saturating)))
}

extend Decimal <: Parsable<Decimal> {
    public static func parse(value: String): Decimal {
        parseDecimal(value)
    }

    public static func tryParse(value: String): ?Decimal {
        try {
            parseDecimal(value)
        } catch (_: IllegalArgumentException | OverflowException) {
            None
        }
    }
}
