import std.regex.*
import std.unicode.*

func show(pattern: String, input: String, flags: Array<RegexFlag>): Unit {
    try {
        println(Regex(pattern, flags).findAll(input).map { m => "${m.matchPosition().start}:${m.matchString()}" })
    } catch (e: Exception) {
        println(e.message)
    }
}

main() {
    //= [1:é, 4:😀, 8:语]
    show("[^a-z]", "aéb😀语", Unicode)
    //= [0:, 4:, 5:]
    show("", "😀a", Unicode)
    //= [4:]
    show("(?!.)", "😀", Unicode)
    //= [2:语言]
    show(#"\p{Han}+"#, "a 语言", Unicode)
    //= Invalid utf8 byte sequence.
    show(".", "é")
    // The first bytes of these two would be one letter in Latin-1.
    //= []
    show(#"\xc3"#, "あ", IgnoreCase)
    //= [0:É, 2:é]
    show("(?i)é", "Éé", Unicode)
    //= [0:a], 4:-]
    show("[]a-]+|[[:^alnum:][:digit:]]{9}", "a]bc-")
    //= [0:ab, 3:cd]
    show(#"^\w+$"#, "ab\ncd\n", MultiLine)
    //= [4:xyy]
    show(#"a++a|(?>b*)b|x(y)\1"#, "aabbxyy")
    //= [0:a.++, 5:*{]
    show(#"(?x) \Qa.+\E+ | *\{ # comment"#, "a.++ *{")
    //= Cannot compile the pattern "(a": a parenthesis is not closed, at position 2.
    show("(a", "")
    //= Cannot compile the pattern "a(?R)": cjts cannot translate a group that starts with (?R, at position 4.
    show("a(?R)", "")
    //= Cannot compile the pattern "(a)\2": there is no group 2, at position 5.
    show(#"(a)\2"#, "")

    let pair = Regex(#"(?<key>\w++)=(\d)?(.)"#, Unicode).find("é k=ü", group: true).getOrThrow()
    //= 3 k -1 5 7
    println("${pair.groupCount()} ${pair.matchString("key")} ${pair.matchPosition(2).start} " +
        "${pair.matchPosition(3).start} ${pair.matchPosition(3).end}")
    //= [a, b, c,d] a$1b$1c,d
    println("${Regex(", *").split("a, b,c,d", 3)} ${Regex(", *").replaceAll("a, b,c,d", "$1", 2)}")
    //= Some(ab)
    println(Regex("a|ab").matcher("xaby").setRegion(1, 3).fullMatch()?.matchString())

    //= STRAßE ᾈ ǅ İ ı i
    println("${"straße ᾀ".toUpper()} ${r'ǆ'.toTitleCase()} ${"i".toUpper(TR)} ${"I".toLower(AZ)} ${r'İ'.toLowerCase()}")
    //= [x y] true false
    println("[${"\u{3000}x y\u{85}".trim()}] ${r'٣'.isNumber()} ${"\u{feff}".isBlank()}")
}
