open class Base {}
class Derived <: Base {}

interface Addable<T> {
    operator func +(other: T): T
}
extend Int8 <: Addable<Int8> {}

@OverflowWrapping
func double<T>(value: T): T where T <: Addable<T> {
    value + value
}

class Wrapper<T> {}
extend<T> Wrapper<Array<T>> {
    static func count(items: Array<T>): Int64 {
        items.size
    }
}

let (_, _) = (1, 2)
let _ = print("")
let _ = print("")

@OverflowWrapping
func toByte(value: Float64): UInt8 {
    UInt8(value)
}

main() {
    let make: (Derived) -> Base = {_: Base => Base()}
    println("${make is (Base) -> Base} ${make is (Base) -> Derived}") //= true false
    println(double(100)) //= -56
    println(Wrapper.count([1, 2])) //= 2
    println(toByte(563.0)) //= 255

    let slots: ?Array<Int64> = [0, 0]
    (slots?[0], slots?[1]) = (1, 2)
    println(slots) //= Some([1, 2])

    for (outer in 0..3) {
        for (inner in 0..3 where inner < 1 || continue) {
            print(outer)
        }
        print("never")
    }
    println() //= 012
}
