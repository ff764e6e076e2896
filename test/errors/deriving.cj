import std.deriving.*

@Derive[ToString]
open class Base {} //! invalid-derivation

@Derive[Countable] //! underivable
struct Counter {}

@Derive[Equatable]
@DeriveOrder[b, c] //! invalid-derivation
struct Pair {
    let b = 1
    private let secret = 2 //! invalid-derivation
    @DeriveInclude //! misplaced-macro
    let c = 3
}

@Derive[ToString] //! misplaced-macro
interface Shape {}

@Test //! macro-not-imported
func check() {}

main() {}
