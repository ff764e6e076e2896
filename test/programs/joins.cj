import std.collection.*

enum Outcome<T, E> {
    | Done(T)
    | Failed(E)

    func then<U>(next: (T) -> Outcome<U, E>): Outcome<U, E> {
        match (this) {
            case Done(value) => next(value)
            case Failed(reason) => Failed(reason)
        }
    }
}

extend<T, E> Outcome<T, E> <: ToString where T <: ToString, E <: ToString {
    public func toString(): String {
        match (this) {
            case Done(value) => "done ${value}"
            case Failed(reason) => "failed ${reason}"
        }
    }
}

open class Animal {}
class Cat <: Animal {}

func half(n: Int64): ?Int64 { if (n % 2 == 0) { n / 2 } else { None } }

func halfOrSelf(n: Int64) {
    if (n > 9) { return n }
    half(n)
}

func optionally<T>(produce: () -> ?T): ?T { produce() }
func settle<T, E>(produce: () -> Outcome<T, E>): Outcome<T, E> { produce() }
func present<T>(values: Array<?T>): Int64 { values |> filter { each => each.isSome() } |> count }

func plainAndOptional(n: Int64) {
    let byIf = if (n > 0) { half(n) } else { n }
    let byMatch = match (n) { case 0 => 7 case 1 => half(n) case _ => Some(half(n)) }
    let byTry = try { 8 / n } catch (_: ArithmeticException) { half(3) }
    println("${byIf} ${byMatch} ${byTry}")
}

main() {
    plainAndOptional(0) //= Some(0) Some(Some(7)) None
    plainAndOptional(1) //= None Some(None) Some(8)
    println([halfOrSelf(11), halfOrSelf(3)]) //= [Some(11), None]
    let name = "kit"
    println([name, Some("tom")]) //= [Some(kit), Some(tom)]
    let pets: Array<?Animal> = { => [Cat(), None<Animal>] }()
    println(present(pets) + present([name, None])) //= 2

    for (n in 0..2) {
        println(optionally { => if (n == 0) { return None }; "n is ${n}" })
        println(settle { => if (n == 0) { Failed("zero") } else { Done(n) } })
    }
    //= None
    //= failed zero
    //= Some(n is 1)
    //= done 1
    let checked = Outcome<Int64, String>.Done(-4).then { n =>
        let limit = 0
        if (n < limit) { return Failed("negative") }
        Done(n > 2)
    }
    println(checked) //= failed negative
    println(1..5 |> filterMap { n => match (n) { case 1 => None case 2 => None case _ => n * n } } |> collectArray) //= [9, 16]
    println(1..4 |> flatMap { n => if (n == 2) { return [] }; [n, n] } |> collectArray) //= [1, 1, 3, 3]
}
