import std.ast.*

class Plain {}

main(): Unit {
    quote(a $(Plain())) //! not-quotable
    quote($missing) //! unknown-name
    let _: Int64 = quote(1) //! type-mismatch
}
