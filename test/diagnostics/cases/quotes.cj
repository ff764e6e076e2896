// case: invalid-quote-escape
import std.ast.*
let sum = quote(1 \+ 2)

// case: invalid-splice
import std.ast.*
let price = quote($ 1)

// case: not-quotable
import std.ast.*
class Point {}
let code = quote(let origin = $(Point()))

// case: quote-without-library
let sum = quote(1 + 2)
