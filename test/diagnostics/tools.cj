// The macros of every case that imports `tools`. They are one package, so that it is compiled once.
macro package tools

import std.ast.*

public macro Same(input: Tokens) { input }

public macro Recurs(input: Tokens) { quote(@Recurs($input)) }

public macro Throws(_: Tokens): Tokens { throw Exception("no such table") }

public macro Loops(input: Tokens) {
    while (input.size > 0) {}
    input
}

public macro Column(input: Tokens) {
    assertParentContext("Table")
    input
}

public macro Refuses(input: Tokens) {
    diagReport(ERROR, input, "a name is needed", "write one here")
    input
}

public macro Doubts(input: Tokens) {
    diagReport(WARNING, input, "this is a magic number", "give it a name")
    input
}
