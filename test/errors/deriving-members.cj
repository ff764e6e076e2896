import std.deriving.*

class Opaque {}

@Derive[Equatable]
struct Holder {
    let size: Int64 = 0
    let content: Opaque = Opaque() //! no-operator
}

main() {}
