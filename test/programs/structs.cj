struct Point {
    Point(var x: Int64, var y: Int64) {}

    mut func shift(by: Int64): Unit {
        x += by
    }

    func snapshot(): () -> Int64 {
        {=> x}
    }
}

struct Line {
    var from = Point(0, 0)
    var to = Point(1, 1)
}

class Holder {
    var point = Point(7, 7)
}

interface Counter {
    mut func bump(): Int64
}

struct Tally <: Counter {
    var count = 0

    public mut func bump(): Int64 {
        count++
        count
    }
}

var origin = Point(0, 0)

func moveOrigin(before: Point): Int64 {
    origin.shift(5)
    before.x
}

main() {
    var a = Line()
    var b = a
    b.to.shift(10)
    println("${a.to.x} ${b.to.x}") //= 1 11

    let kept = a.from
    a.from.x = 3
    println(kept.x) //= 0

    let holder = Holder()
    let points = Array<Point>(2, repeat: holder.point)
    holder.point.shift(1)
    var taken = points[0]
    taken.y = 0
    println("${holder.point.x} ${points[0].x} ${points[1].y}") //= 8 7 7

    println(moveOrigin(origin)) //= 0

    let read = taken.snapshot()
    taken.x = 100
    println(read()) //= 7

    var tally = Tally()
    let boxed: Counter = tally
    boxed.bump()
    println("${boxed.bump()} ${tally.bump()}") //= 2 1

    var grid: VArray<VArray<Int64, $2>, $2> = [[1, 2], [3, 4]]
    let before = grid
    grid[1][0] = 9
    println("${before[1][0]} ${grid[1][0]}") //= 3 9
}
