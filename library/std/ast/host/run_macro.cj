// What the entry that the compiler writes for a macro package calls.
package std.ast.host

import std.ast.{TokenRecord, Tokens, recordsOf, tokensOf}

@Runtime func macroInput(): Array<TokenRecord>
@Runtime func macroAttribute(): Array<TokenRecord>
@Runtime func finishMacro(output: Array<TokenRecord>, thrown: ?String): Unit

public func runMacro(expand: (Tokens) -> Tokens): Unit {
    try {
        finishMacro(recordsOf(expand(tokensOf(macroInput()))), None)
    } catch (exception: Exception) {
        finishMacro([], exception.toString())
    } catch (error: Error) {
        finishMacro([], error.toString())
    }
}

public func runMacro(expand: (Tokens, Tokens) -> Tokens): Unit {
    runMacro({input: Tokens => expand(tokensOf(macroAttribute()), input)})
}
