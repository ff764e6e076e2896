import std.regex.*

main() {
    let date = Regex(#"(\d{4})-(?<month>\d\d)"#)
    let found = date.find("from 2024-02 on", group: true).getOrThrow()
    println("${found.matchString(1)} ${found.matchString("month")} ${found.matchPosition().start}") //= 2024 02 5
    println("${date.matches("24-02")} ${date.findAll("2024-01 2025-12").size}") //= false 2
    println("${Regex("o+").replace("foo boo", "0")} ${Regex("O+", IgnoreCase).replaceAll("foo boo", "0")}") //= f0 boo f0 b0
    println(Regex(#"\s*;\s*"#).split("a ; b;c")) //= [a, b, c]
    // A matcher goes on from its last replacement, whatever the lengths, and keeps to its region.
    let matcher = Regex("ab").matcher("ab-ab-ab").setRegion(0, 5)
    println([matcher.replace("<ab>"), matcher.replace(""), matcher.replace("x")]) //= [<ab>-ab-ab, <ab>--ab, <ab>--ab]
    println([matcher.resetRegion().replace("x"), matcher.replace("y", 4), matcher.getString()]) //= [x-ab-ab, ab-ab-y, ab-ab-ab]
    try {
        println(Regex("[a").string())
    } catch (_: RegexException) {
        println("refused") //= refused
    }
}
