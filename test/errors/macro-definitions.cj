macro package definitions

macro Hidden(input: Tokens) { input } //! invalid-macro
public macro None() { Tokens() } //! invalid-macro
public macro Three(a: Tokens, _: Tokens, _: Tokens) { a } //! invalid-macro
public macro Number(_: Int64) { Tokens() } //! invalid-macro
public macro Text(_: Tokens): String { "" } //! invalid-macro
public macro Named(input!: Tokens) { input } //! invalid-macro
public macro sourceLine(input: Tokens) { input } //! invalid-macro
public macro Wrong(_: Tokens) { 1 } //! type-mismatch
public func helper() {} //! public-in-macro-package

func callsIt() { Wrong(Tokens()) } //! unknown-name

main() {}
