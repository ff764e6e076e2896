package std.convert

extend Int8 <: Formattable {
    @Runtime["formatSignedInteger"]
    public func format(fmt: String): String
}

extend Int16 <: Formattable {
    @Runtime["formatSignedInteger"]
    public func format(fmt: String): String
}

extend Int32 <: Formattable {
    @Runtime["formatSignedInteger"]
    public func format(fmt: String): String
}

extend Int64 <: Formattable {
    @Runtime["formatSignedInteger"]
    public func format(fmt: String): String
}

extend UInt8 <: Formattable {
    @Runtime["formatUnsignedInteger"]
    public func format(fmt: String): String
}

extend UInt16 <: Formattable {
    @Runtime["formatUnsignedInteger"]
    public func format(fmt: String): String
}

extend UInt32 <: Formattable {
    @Runtime["formatUnsignedInteger"]
    public func format(fmt: String): String
}

extend UInt64 <: Formattable {
    @Runtime["formatUnsignedInteger"]
    public func format(fmt: String): String
}

extend Float16 <: Formattable {
    @Runtime["formatFloat"]
    public func format(fmt: String): String
}

extend Float32 <: Formattable {
    @Runtime["formatFloat"]
    public func format(fmt: String): String
}

extend Float64 <: Formattable {
    @Runtime["formatFloat"]
    public func format(fmt: String): String
}

@Runtime["formatEncodedRune"]
func formatEncodedRune(encoded: String, fmt: String): String

extend Rune <: Formattable {
    public func format(fmt: String): String {
        return formatEncodedRune(this.toString(), fmt)
    }
}
