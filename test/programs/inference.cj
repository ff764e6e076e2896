import std.collection.*

open class Base {}
class Derived <: Base {}

func pick(_: Int8): String { "Int8" }
func pick(_: Int64): String { "Int64" }
func pick(_: Base): String { "Base" }
func pick(_: Derived): String { "Derived" }
func pick<T>(_: Array<T>): String { "Array" }

func total(numbers: Array<Int64>): Int64 {
    numbers.fold(0) {sum, number => sum + number}
}

func same<T>(a: T, b: T): Bool where T <: Equatable<T> {
    a == b
}

main() {
    println("${pick(1)} ${pick(1i8)} ${pick(Derived())} ${pick([1.5])}") //= Int64 Int8 Derived Array
    println("${total()} ${total(1, 2, 3)}") //= 0 6
    println("${same(200, 200u8)} ${same(None, Some(1))}") //= true false

    let halve = {value => value / 2.0}
    let show = halve ~> {value => "<${value}>"}
    println(3.0 |> show) //= <1.500000>
    println(1..=5 |> filter {n => n % 2 == 1} |> map {n => n * n} |> collectArray) //= [1, 9, 25]

    func twice<T>(value: T): (T, T) {
        (value, value)
    }
    println("${twice(1)[0]}${twice("x")[1]}") //= 1x
}
