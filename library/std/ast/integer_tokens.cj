// For each $Type of Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64
package std.ast

extend $Type <: ToTokens {
    public func toTokens(): Tokens {
        Token(INTEGER_LITERAL, toString()).toTokens()
    }
}
