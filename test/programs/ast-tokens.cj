import std.ast.*

main(): Unit {
    let name = Token(IDENTIFIER, "total")
    let code = quote(let $name = f($(1 + 2), $("a \"b\""), \$x))
    println(code) //= let total = f(3, "a \"b\"", $x)
    println(code[1].pos.line) //= 4
    code[0].dump() //= description: let, token_id: 91, token_literal_value: let, fileID: 1, line: 5, column: 22
    println(compareTokens(cangjieLex("a\n+ '仓'"), quote(a + '仓'))) //= true
    println(quote(\( $([1.5, 2.0]) ##"raw"## r'\n')) //= ([1.5, 2.0] ##"raw"## r'\n'
    try {
        cangjieLex("a # b")
    } catch (e: IllegalArgumentException) {
        println(e.message) //= 1:3: the character '#' (U+0023) can only stand in a string or a comment
    }
}
