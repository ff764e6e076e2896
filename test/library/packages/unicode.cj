import std.unicode.*

func kinds(rune: Rune): String {
    let tests = [("letter", rune.isLetter()), ("number", rune.isNumber()), ("lower", rune.isLowerCase()),
        ("upper", rune.isUpperCase()), ("title", rune.isTitleCase()), ("space", rune.isWhiteSpace())]
    var found = ""
    for ((kind, holds) in tests where holds) { found += "<${kind}>" }
    found
}

main() {
    println([r'ж', r'Ж', r'ǅ', r'仓'].map(kinds)) //= [<letter><lower>, <letter><upper>, <letter><title>, <letter>]
    println([r'٣', r'\u{2003}', r'😀', r'_'].map(kinds)) //= [<number>, <space>, , ]
    println([r'ж'.toUpperCase(), r'Ω'.toLowerCase(), r'𐐨'.toUpperCase(), r'1'.toUpperCase()]) //= [Ж, ω, 𐐀, 1]
    println([r'i'.toUpperCase(TR), r'I'.toLowerCase(TR), r'i'.toUpperCase(Other)]) //= [İ, ı, I]
    println("${"Éa仓".toUpper()} ${"ÉA仓".toLower()} ${"ǆ".toTitle()}") //= ÉA仓 éa仓 ǅ
    let padded = "\u{3000} a b\u{2003}"
    println("[${padded.trim()}] ${padded.trimStart().size} ${padded.trimEnd().size}") //= [a b] 6 7
    println(["", "\u{3000}\n", " a"].map {text => text.isBlank()}) //= [true, true, false]
}
