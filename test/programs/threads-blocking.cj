// A wait can stand anywhere that code can, and every caller above it resumes where it was.
import std.collection.*

func slowly<T>(value: T): T {
    sleep(Duration.microsecond)
    value
}

let early = spawn { slowly(7) }.get()

interface Source {
    func read(): Int64
}

struct Ready <: Source {
    public func read() { 1 }
}

open class Slow <: Source {
    var level = slowly(2)

    public open func read(): Int64 { slowly(level) }

    mut prop doubled: Int64 {
        get() { slowly(level * 2) }
        set(value) { level = slowly(value / 2) }
    }
}

class Slower <: Slow {
    public func read(): Int64 {
        let inner = {=> super.read() + slowly(level)}
        spawn { inner() }.get()
    }
}

struct Point {
    var x: Int64

    init(x!: Int64 = slowly(5)) { this.x = slowly(x) }

    operator func +(other: Point) { Point(x: x + other.x) }
}

func cleanUp(): String {
    try {
        slowly(())
        throw Exception("thrown")
    } catch (e: Exception) {
        slowly(e.message)
    } finally {
        println(slowly("finally"))
    }
}

func depth(n: Int64): Int64 {
    if (n == 0) { slowly(0) } else { 1 + depth(n - 1) }
}

main() {
    println(early) //= 7
    let sources: Array<Source> = [Ready(), Slow(), Slower()]
    println(sources.map({each => each.read()})) //= [1, 2, 4]
    let slow = Slow()
    slow.doubled += 6
    println(slow.level) //= 5
    println((Point() + Point(x: 1)).x) //= 6
    //= finally
    println(cleanUp()) //= thrown
    println(depth(200)) //= 200

    let steps = ArrayList<(Int64) -> Int64>([{n => n + 1}, {n => slowly(n * 10)}, slowly<Int64>])
    println(steps.iterator().fold(1, {total, step => step(total)})) //= 20
    println(VArray<Int64, $3>(steps[1])[2]) //= 20
}
