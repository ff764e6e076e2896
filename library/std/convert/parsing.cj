package std.convert

@Runtime["failParsing"]
func failParsing(text: String, typeName: String): Nothing

@Runtime["tryParseIntegerLiteral"]
func tryParseIntegerLiteral<T>(text: String, lowest: T, highest: T): Option<T>

@Runtime["tryParseFloat16"]
func tryParseFloat16(text: String): Option<Float16>

@Runtime["tryParseFloat32"]
func tryParseFloat32(text: String): Option<Float32>

@Runtime["tryParseFloat64"]
func tryParseFloat64(text: String): Option<Float64>

extend Bool <: Parsable<Bool> {
    public static func parse(data: String): Bool {
        return Bool.tryParse(data) ?? failParsing(data, "Bool")
    }

    public static func tryParse(data: String): Option<Bool> {
        return match (data) {
            case "true" => Some(true)
            case "false" => Some(false)
            case _ => None
        }
    }
}

extend Int8 <: Parsable<Int8> {
    public static func parse(data: String): Int8 {
        return Int8.tryParse(data) ?? failParsing(data, "Int8")
    }

    public static func tryParse(data: String): Option<Int8> {
        return tryParseIntegerLiteral<Int8>(data, Int8.Min, Int8.Max)
    }
}

extend Int16 <: Parsable<Int16> {
    public static func parse(data: String): Int16 {
        return Int16.tryParse(data) ?? failParsing(data, "Int16")
    }

    public static func tryParse(data: String): Option<Int16> {
        return tryParseIntegerLiteral<Int16>(data, Int16.Min, Int16.Max)
    }
}

extend Int32 <: Parsable<Int32> {
    public static func parse(data: String): Int32 {
        return Int32.tryParse(data) ?? failParsing(data, "Int32")
    }

    public static func tryParse(data: String): Option<Int32> {
        return tryParseIntegerLiteral<Int32>(data, Int32.Min, Int32.Max)
    }
}

extend Int64 <: Parsable<Int64> {
    public static func parse(data: String): Int64 {
        return Int64.tryParse(data) ?? failParsing(data, "Int64")
    }

    public static func tryParse(data: String): Option<Int64> {
        return tryParseIntegerLiteral<Int64>(data, Int64.Min, Int64.Max)
    }
}

extend UInt8 <: Parsable<UInt8> {
    public static func parse(data: String): UInt8 {
        return UInt8.tryParse(data) ?? failParsing(data, "UInt8")
    }

    public static func tryParse(data: String): Option<UInt8> {
        return tryParseIntegerLiteral<UInt8>(data, UInt8.Min, UInt8.Max)
    }
}

extend UInt16 <: Parsable<UInt16> {
    public static func parse(data: String): UInt16 {
        return UInt16.tryParse(data) ?? failParsing(data, "UInt16")
    }

    public static func tryParse(data: String): Option<UInt16> {
        return tryParseIntegerLiteral<UInt16>(data, UInt16.Min, UInt16.Max)
    }
}

extend UInt32 <: Parsable<UInt32> {
    public static func parse(data: String): UInt32 {
        return UInt32.tryParse(data) ?? failParsing(data, "UInt32")
    }

    public static func tryParse(data: String): Option<UInt32> {
        return tryParseIntegerLiteral<UInt32>(data, UInt32.Min, UInt32.Max)
    }
}

extend UInt64 <: Parsable<UInt64> {
    public static func parse(data: String): UInt64 {
        return UInt64.tryParse(data) ?? failParsing(data, "UInt64")
    }

    public static func tryParse(data: String): Option<UInt64> {
        return tryParseIntegerLiteral<UInt64>(data, UInt64.Min, UInt64.Max)
    }
}

extend Float16 <: Parsable<Float16> {
    public static func parse(data: String): Float16 {
        return Float16.tryParse(data) ?? failParsing(data, "Float16")
    }

    public static func tryParse(data: String): Option<Float16> {
        return tryParseFloat16(data)
    }
}

extend Float32 <: Parsable<Float32> {
    public static func parse(data: String): Float32 {
        return Float32.tryParse(data) ?? failParsing(data, "Float32")
    }

    public static func tryParse(data: String): Option<Float32> {
        return tryParseFloat32(data)
    }
}

extend Float64 <: Parsable<Float64> {
    public static func parse(data: String): Float64 {
        return Float64.tryParse(data) ?? failParsing(data, "Float64")
    }

    public static func tryParse(data: String): Option<Float64> {
        return tryParseFloat64(data)
    }
}
