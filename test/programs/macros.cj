import shaping.*
import shaping.Same as Unchanged
import relay

@Same
enum Light {
    Red | @Rename[Amber] Yellow | @Same(Green(Int64))
}

@Same
@Unchanged
class Counter {
    @Rename[count]
    var value = @Same(1 + 2)

    @Same
    Counter(@Same let step!: Int64 = 1) {}

    @Same(prop next: Int64 { get() { count + step } })
}

@Same
extend Counter {
    @OverflowWrapping
    @Same
    func wrapped() { Int64.Max + count }
}

@When[!debug] @Drop func unused() { nothing.checks.these.names }
@When[debug] @Twice func excluded() {}
func sum(@Pair x: Int64, @Same(z!: Int64 = 100)) { x + y + z }

@Fields
struct Point {
    @Field[1] let x = 10
    let hidden = 0
    @Field[2] let y = 20
}

main() {
    //= 4 -9223372036854775806
    println("${Counter().next} ${Counter().wrapped()}")
    //= true
    println(match (Light.Amber) { case Amber => true; case Green(_) | Red => false })
    //= 103
    println(sum(1, 2))

    // An expansion is one operand, but inside another call it is tokens.
    //= 9 7
    println("${@Same(1 + 2) * 3} ${@Same(@Same(1 + 2) * 3)}")
    //= 3
    println(@Same @Same(1) + 2)

    @Twice(print("a"))
    @Drop(these tokens ] are not code)
    @Same let local = "b"
    //= aab
    println(local)

    //= 1 + ( @ [
    println(@Spell(1 + \( \@ [))
    //= 120
    println(@Factorial(5))
    //= x=10*1 y=20*2
    println(Point().describe())
    //= outside inside
    println(@Where() + " " + @Same(@Where()))

    // A macro package's variables last from one call to the next, and are not part of the program.
    //= 1 2
    println("${@Count()} ${@Count()}")
    //= 42 relayed
    println("${@relay.Double(21)} ${@relay.Same(relay.word())}")
    //= main.cj 75
    println(@Spell(@sourceFile()).replace("\"", "") + " " + @Spell(@sourceLine()))
    //= 7
    println(@Threaded(7))
    //= true
    println(@Same({a: Int64 => a<-1})(-2))
    //= 6
    println(@Same({=> quote(\$ @Same(\()).size})())
}

// file: shaping.cj
macro package shaping

import std.ast.*

var calls = 0
let _ = if (insideParentContext("nothing")) { println("never") }

public macro Same(input: Tokens) { input }
public macro Drop(_: Tokens): Tokens { Tokens() }
public macro Twice(input: Tokens) { quote($input; $input) }
public macro Pair(input: Tokens) { quote($input, y: Int64,) }
public macro Where(_: Tokens) { quote($(if (insideParentContext("Same")) { "inside" } else { "outside" })) }
public macro Threaded(input: Tokens) { spawn { input }.get() }

public macro Spell(input: Tokens) {
    let words = Array(input.size) {i => input[i].value}
    quote($(String.join(words, delimiter: " ")))
}

public macro Rename(name: Tokens, input: Tokens) {
    let at = if (input[0].kind == VAR) { 1 } else { 0 }
    input[0..at] + name + input[at + 1..]
}

public macro Count(_: Tokens) {
    calls++
    quote($calls)
}

public macro Factorial(input: Tokens) {
    match (Int64(input[0].value[0] - b'0')) {
        case 0 => quote(1)
        case n => quote($n * @Factorial($(n - 1)))
    }
}

public macro Field(weight: Tokens, input: Tokens) {
    assertParentContext("Fields")
    setItem("name", input[1].value)
    setItem("weight", weight)
    setItem("isLet", input[0].kind == LET)
    setItem("size", input.size)
    input
}

public macro Fields(input: Tokens) {
    let parts = Tokens()
    for (field in getChildMessages("Field") where field.getBool("isLet") && field.getInt64("size") == 4) {
        let name = field.getString("name")
        let weight = field.getTokens("weight")
        parts.append(quote($name + "=" + $(Token(IDENTIFIER, name)).toString() + "*" + ($weight).toString(),))
    }
    quote(
        $input
        extend $(input[1]) {
            func describe() { String.join([$parts], delimiter: " ") }
        }
    )
}

// file: relay.cj
macro package relay

import std.ast.*
public import shaping.Same
public import words.*

public macro Double(input: Tokens) {
    @Same(quote(2 * $input))
}

// file: words.cj
package words

public func word() { "relayed" }
