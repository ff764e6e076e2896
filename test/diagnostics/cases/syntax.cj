// case: bare-import-star
import *

// case: bare-try
func run() { try { println("go") } }

// case: chained-operator
let ordered = 1 < 2 < 3

// case: closed-range-without-end
let rest = [1, 2, 3][..=]

// case: detached-operator
let below = -
    1

// case: empty-case
func run(n: Int64) {
    match (n) {
        case 0 =>
        case _ => println(n)
    }
}

// case: empty-interpolation
let price = "${}"

// case: interpolation-in-pattern
func run(text: String) { match (text) { case "${text}" => 1 case _ => 0 } }

// case: invalid-character-literal
let letter = r'ab'
let byte = b'é'

// case: invalid-escape
let path = "C:\docs"
let half = "\u{d800}"

// case: invalid-number
let width = 12px
let large = 1e+9

// case: invalid-type-labels
let point: (x: Int64, Int64) = (1, 2)

// case: keyword-as-name
let class = 1

// case: main-with-func
func main() {}

// case: misplaced-declaration
func run() { class Local {} }
import std.math.*

// case: misplaced-statement
class Greeter { for (i in 0..3) {} }

// case: missing-braces
func run(ready: Bool) { if (ready) println("go") }

// case: missing-parameter-type
func twice(n) { n * 2 }

// case: missing-parentheses
func run() { for i in 0..3 {} }

// case: repeated-constraint
func show<T>(value: T) where T <: ToString, T <: Hashable {}

// case: stray-character
let pair = (1，2)

// case: stray-trailing-lambda
let result = [1] { => 2 }

// case: step-without-range
let evens = 10 : 2

// case: syntax
let sum = 1 + * 2
fn run() {}

// case: text-after-triple-quote
let poem = """Roses
    are red"""

// case: type-before-name
func twice(Int64 n) { n * 2 }

// case: unclosed-bracket
func run() { println((1 + 2) }

// case: unclosed-comment
/* outer /* inner */
func run() {}

// case: unclosed-string
let greeting = "hello

// case: from-import
from std import collection.*

// case: unopened-bracket
func run() {}}

// case: untyped-catch
func run() { try { println("go") } catch (e) {} }
