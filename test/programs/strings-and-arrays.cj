import std.collection.{ArrayList, HashMap}
import std.convert.*
import std.math.sqrt
import std.sort.sort

main() {
    let text = "仓颉 ok"
    println("${text.size} ${text[0]} ${text[3..6]} ${text.toRuneArray().size}") //= 9 228 颉 5
    println(#"\n${raw}`"# + "\u{1F600}") //= \n${raw}`😀

    let words = ["a", "b", "c", "d"]
    let middle = words[1..3]
    middle[0] = "B"
    let bytes: Array<UInt8> = [1, 2, 3]
    bytes[1..].fill(9)
    println("${words} ${bytes} ${[true, false][1..]}") //= [a, B, c, d] [1, 9, 9] [false]

    let list = ArrayList([3, 1, 2])
    sort(list, descending: true)
    let ages = HashMap([("b", 2), ("a", 1)])
    ages["b"] += 40
    println("${list} ${ages}") //= [3, 2, 1] [(b, 42), (a, 1)]

    println("${Int64.parse("-9223372036854775808")} ${sqrt(2.0).format(".3")}") //= -9223372036854775808 1.414
    println("${0.1f32 + 0.2f32 == 0.3f32} ${Float16(2049)}") //= true 2048.000000
}
