import std.collection.*
import std.random.*
import std.unittest.prop_test.*

func draw<T>(generator: Generator<T>): Array<T> { Array<T>(200, {_ => generator.next()}) }

main() {
    let random: RandomSource = Random(1)
    println(draw(Generators.single(7)) |> all {n => n == 7}) //= true
    println(TreeSet(draw(Generators.iterable(random, [3, 1, 2])))) //= [1, 2, 3]
    println(TreeSet(draw(Generators.pick(random, [Generators.single(1), Generators.single(5)])))) //= [1, 5]
    println(draw(Generators.generate {=> random.suggestInt64(-3, 3)}) |> all {n => -3 <= n && n <= 3}) //= true
    println(draw(String.arbitrary(Random(9))) == draw(String.arbitrary(Random(9)))) //= true

    // Shrinking must end, so each candidate is smaller than the value.
    println(!isEmpty(100.shrink()) && (100.shrink() |> all {n => -100 < n && n < 100})) //= true
    println("${isEmpty(0.shrink())} ${isEmpty("".shrink())}") //= true true
    println([4, 5, 6].shrink() |> any {smaller => smaller.size < 3}) //= true

    let sequence = LazySeq.of([1, 2]).prepend(0).append(3).map {n => n * 10}
    println("${collectArray(sequence)} ${collectArray(sequence)}") //= [0, 10, 20, 30] [0, 10, 20, 30]
    println(collectArray(LazySeq.of([1, 3, 5]).mixWith(LazySeq(2)))) //= [1, 2, 3, 5]
}
