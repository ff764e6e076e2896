package std.convert

@Runtime["checkedRadix"]
func checkedRadix(radix: Int64): Int64

@Runtime["tryParseIntegerInRadix"]
func tryParseIntegerInRadix<T>(text: String, radix: Int64, lowest: T, highest: T): Option<T>

extend Int8 <: RadixConvertible<Int8> {
    public static func parse(value: String, radix!: Int64): Int8 {
        return Int8.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "Int8")
    }

    public static func tryParse(value: String, radix!: Int64): Option<Int8> {
        return tryParseIntegerInRadix<Int8>(value, radix, Int8.Min, Int8.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}

extend Int16 <: RadixConvertible<Int16> {
    public static func parse(value: String, radix!: Int64): Int16 {
        return Int16.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "Int16")
    }

    public static func tryParse(value: String, radix!: Int64): Option<Int16> {
        return tryParseIntegerInRadix<Int16>(value, radix, Int16.Min, Int16.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}

extend Int32 <: RadixConvertible<Int32> {
    public static func parse(value: String, radix!: Int64): Int32 {
        return Int32.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "Int32")
    }

    public static func tryParse(value: String, radix!: Int64): Option<Int32> {
        return tryParseIntegerInRadix<Int32>(value, radix, Int32.Min, Int32.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}

extend Int64 <: RadixConvertible<Int64> {
    public static func parse(value: String, radix!: Int64): Int64 {
        return Int64.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "Int64")
    }

    public static func tryParse(value: String, radix!: Int64): Option<Int64> {
        return tryParseIntegerInRadix<Int64>(value, radix, Int64.Min, Int64.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}

extend UInt8 <: RadixConvertible<UInt8> {
    public static func parse(value: String, radix!: Int64): UInt8 {
        return UInt8.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "UInt8")
    }

    public static func tryParse(value: String, radix!: Int64): Option<UInt8> {
        return tryParseIntegerInRadix<UInt8>(value, radix, UInt8.Min, UInt8.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}

extend UInt16 <: RadixConvertible<UInt16> {
    public static func parse(value: String, radix!: Int64): UInt16 {
        return UInt16.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "UInt16")
    }

    public static func tryParse(value: String, radix!: Int64): Option<UInt16> {
        return tryParseIntegerInRadix<UInt16>(value, radix, UInt16.Min, UInt16.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}

extend UInt32 <: RadixConvertible<UInt32> {
    public static func parse(value: String, radix!: Int64): UInt32 {
        return UInt32.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "UInt32")
    }

    public static func tryParse(value: String, radix!: Int64): Option<UInt32> {
        return tryParseIntegerInRadix<UInt32>(value, radix, UInt32.Min, UInt32.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}

extend UInt64 <: RadixConvertible<UInt64> {
    public static func parse(value: String, radix!: Int64): UInt64 {
        return UInt64.tryParse(value, radix: checkedRadix(radix)) ?? failParsing(value, "UInt64")
    }

    public static func tryParse(value: String, radix!: Int64): Option<UInt64> {
        return tryParseIntegerInRadix<UInt64>(value, radix, UInt64.Min, UInt64.Max)
    }

    @Runtime["formatIntegerInRadix"]
    public func toString(radix!: Int64): String
}
