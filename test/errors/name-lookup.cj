var counter = 0

class Pen {
    func max(): Int64 { 1 }
    func area(): Int64 { 2 }
    static func widest(): Int64 { max() } //! no-instance
    static func size(): Int64 { area() } //! no-instance
}

func withoutExpectedType(ready: Bool) {
    let text = if (ready) { "a" } else { None } //! cannot-infer
}

func pointers() {
    let fixed = 1
    CPointer<UInt8>(inout fixed) //! immutable
    CPointer<UInt8>(inout counter) //! unsupported-feature
}

func describe(_: Object): String { "object" }
func describe(_: Pen): String { "pen" }
func keep<T>(value: T): T { value }

func overloadedArgument() {
    keep(describe) //! ambiguous-call
}
