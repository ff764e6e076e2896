func narrow(value: Int64): Int32 {
    value //! type-mismatch
}

func misuse(maybe: ?Int64): Unit {
    let small: UInt8 = 256 //! literal-out-of-range
    let sum = maybe + 1 //! no-operator
    let empty = [] //! cannot-infer
    let fixed = 1
    fixed = 2 //! immutable
    narow(3) //! unknown-name
    narrow(1, 2) //! argument-count
    match (maybe) { //! non-exhaustive
        case Some(_) => ()
    }
}
