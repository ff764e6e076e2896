package std.math.numeric

import std.convert.{Formattable, Parsable, RadixConvertible}

func isRadix(radix: Int64): Bool {
    radix >= 2 && radix <= 36
}

func requireRadix(radix: Int64): Int64 {
    if (!isRadix(radix)) {
        throw IllegalArgumentException("The radix should in the range of [2, 36].")
    }
    radix
}

func withoutSign(text: String): String {
    if (text.startsWith("-")) { text.removePrefix("-") } else { text.removePrefix("+") }
}

func signedDigits(text: String, digits: String, radix: Int64): ?BigInt {
    bigFromDigits(digits, radix).map { size => BigInt(size).negatedIf(text.startsWith("-")) }
}

func requireParsed(parsed: ?BigInt): BigInt {
    parsed ?? throw IllegalArgumentException("Invalid string.")
}

extend BigInt <: Parsable<BigInt> {
    public static func parse(value: String): BigInt {
        requireParsed(tryParse(value))
    }

    public static func tryParse(value: String): ?BigInt {
        let digits = withoutSign(value).toAsciiLower()
        for ((prefix, radix) in [("0b", 2), ("0o", 8), ("0x", 16)] where digits.startsWith(prefix)) {
            return signedDigits(value, digits.removePrefix(prefix), radix)
        }
        signedDigits(value, digits, 10)
    }
}

extend BigInt <: RadixConvertible<BigInt> {
    public static func parse(value: String, radix!: Int64): BigInt {
        requireParsed(tryParse(value, radix: requireRadix(radix)))
    }

    public static func tryParse(value: String, radix!: Int64): ?BigInt {
        if (isRadix(radix)) { signedDigits(value, withoutSign(value), radix) } else { None }
    }

    public func toString(radix!: Int64): String {
        bigToString(big, requireRadix(radix))
    }
}

extend BigInt <: Formattable {
    public func format(fmt: String): String {
        bigFormat(big, fmt)
    }
}
