// case: ambiguous-macro
import tools.*
import gadgets.*
let one = @Same(1)
// file: gadgets.cj
macro package gadgets
import std.ast.*
public macro Same(input: Tokens) { input }

// case: conditional-macro
import tools.*
@Same
class Log { @When[debug] var level = 0 }

// case: endless-expansion
import tools.*
let one = @Recurs(1)

// case: escaped-call
import tools.*
let one = @Same(\@Same(1))

// case: invalid-expansion
import tools.*
@Same(1 + 2)

// case: invalid-macro
macro package gadgets
import std.ast.*
macro Same(input: Tokens) { input }

// case: macro-attribute
import tools.*
let one = @Same[fast](1)

// case: macro-context
import tools.*
@Column var id = 0

// case: macro-error
import tools.*
let one = @Refuses(1)

// case: macro-failed
import tools.*
let one = @Throws(1)

// case: macro-input
import tools.*
let one = @Same(#)

// case: macro-reexport
public import tools.*

// case: macro-timeout {"macroTimeout": 0.1}
import tools.*
let one = @Loops(1)

// case: macro-warning
import tools.*
let one = @Doubts(1)

// case: mixed-macro-package
macro package gadgets
// file: other.cj
package gadgets

// case: own-macro
macro package gadgets
import std.ast.*
public macro Same(input: Tokens) { input }
let one = @Same(1)

// case: public-in-macro-package
macro package gadgets
public func describe() {}

// case: unknown-macro
import tools.*
let one = @Missing(1)
