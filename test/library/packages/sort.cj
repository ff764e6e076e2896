// The orders themselves are tried against a model, in ../collections/sorting.cj.
import std.sort.*

main() {
    // JavaScript's own sort would compare these as text, and the strings by UTF-16 units.
    let numbers = [10, 9, Int64.Min, 100, Int64.Max]
    sort(numbers)
    println(numbers) //= [-9223372036854775808, 9, 10, 100, 9223372036854775807]
    let words = ["😀", "～", "b", "B", ""]
    sort(words)
    println(words) //= [, B, b, ～, 😀]
    let floats = [0.5, Float64.Inf, -1.0]
    sort(floats, descending: true)
    println(floats[1..]) //= [0.500000, -1.000000]

    // 10007 is prime, so these are each number below it once.
    let many = Array<Int64>(10007, {i => i * 7919 % 10007})
    sort(many, lessThan: {a, b => a < b})
    println(many == Array<Int64>(10007, {i => i})) //= true

    try {
        sort(numbers, by: {_: Int64, _: Int64 => throw Exception("no order")})
    } catch (problem: Exception) {
        println(problem.message) //= no order
    }

    let older = ["bb", "c", "aa", "a"]
    stableSort(older, {a: String, b: String => a.size.compare(b.size)})
    println(older) //= [c, a, bb, aa]
    older.sortDescending()
    println(older) //= [c, bb, aa, a]
}
