import first.*
import second.*

@Same(1 + 2) //! invalid-expansion
@Same func bodiless(): Unit //! macro-input
@Inner var a = 0 //! macro-context
@Same
@When[debug] var b = 0 //! conditional-macro
@Same class C { //! conditional-macro
    @When[debug] var c = 0
}
func f(@Drop x: Int64) {} //! invalid-expansion

main() {
    @Same[1](2) //! macro-attribute
    @Both(1) //! ambiguous-macro
    @Same(#) //! macro-input
    @Same(\[) //! macro-input
    @Same(@ 1) //! macro-input
    @Same(@Missing(1)) //! unknown-macro
    @Same(\@Same(1)) //! escaped-call
    @Same(a) = 1 //! misplaced-macro
    let _ = @Same(1; 2) //! invalid-expansion
    let _ = @Same(} func g() {) //! invalid-expansion
    @Same(@Same @Same(1)) //! macro-input
    @Old(1) //! strictly-deprecated
    @NoNames(1 +
        name) //! macro-error
    @Throws() //! macro-failed
}

// file: first.cj
macro package first

import std.ast.*

public macro Same(input: Tokens) { input }
public macro Drop(_: Tokens) { Tokens() }
public macro Both(input: Tokens) { input }
public macro Throws(input: Tokens) { Tokens([input[0]]) }

@Deprecated[strict: true]
public macro Old(input: Tokens) { input }

public macro Inner(input: Tokens) {
    assertParentContext("Outer")
    input
}

public macro NoNames(input: Tokens) {
    for (token in input where token.kind == IDENTIFIER) {
        diagReport(ERROR, Tokens([token]), "a name", "")
    }
    input
}

// file: second.cj
macro package second

public macro Both(input: Tokens) { input }
