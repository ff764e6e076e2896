// A receiver is a copy, unless the function is `mut`: then it is the variable's storage, whatever is assigned meanwhile.
import std.collection.*

struct Point {
    Point(var x: Int64) {}
    public mut func shift(by: Int64) { x += by }
    mut func shiftAround(action: () -> Unit) { x += 1; action(); x += 1 }
    mut func bump(): Int64 { x++; x }
    func plus(other: Int64) { x * 100 + other }
    public func readAfter(action: () -> Unit) { action(); x }
    operator func -(other: Int64) { x - other }
    mut func describe() { plus(bump()) }
}

struct Line {
    var start = Point(1)
    var marks: VArray<Int64, $2> = [0, 0]
}

class Canvas {
    var line = Line()
    let clear: () -> Unit
    static var origin = Point(0)
    init() { clear = { => origin = Point(50) } }
    func wipe(): Int64 { line = Line(); 1 }
}

struct Label {
    Label(let text: String) {}
    mut func textAfterRenaming() { Labels.current = Label("new"); text }
}

class Labels { static var current = Label("old") }

interface Shifting { mut func shift(by: Int64): Unit; func readAfter(action: () -> Unit): Int64 }
extend Point <: Shifting {}

func shiftTwice<T>(value: T, other: T): T where T <: Shifting {
    var held = value
    held.shift(if (true) { held = other; 2 } else { 0 })
    held
}

main() {
    var point = Point(1)
    println(point.plus(point.bump())) //= 102
    println(point - point.bump()) //= -1
    println(point.describe()) //= 304

    let boxed: Shifting = Point(7)
    println(boxed.readAfter { => boxed.shift(1) }) //= 7
    println(boxed.readAfter { => }) //= 8

    let canvas = Canvas()
    canvas.line.start.x = 30
    let before = canvas.line
    canvas.line.start.shift(canvas.wipe())
    println("${before.start.x} ${canvas.line.start.x}") //= 30 2
    canvas.line.marks[canvas.wipe()] = 7
    println(canvas.line.marks[1]) //= 7
    println(canvas.line.marks[canvas.wipe()]) //= 0
    Canvas.origin.shiftAround(canvas.clear)
    println(Canvas.origin.x) //= 51
    println(Labels.current.textAfterRenaming()) //= new
    println(shiftTwice(Point(1), Point(10)).x) //= 12

    func reset(): Int64 { point = Point(20); 1 }
    point.shift(reset())
    println(point.x) //= 21

    // The initialiser of a VArray runs code, which may change what a `let` has copied.
    let seen = canvas.line.start
    let grow = { i: Int64 => canvas.line.start.x += 5; i }
    let _ = VArray<Int64, $2>(grow)
    println(seen.x) //= 1

    // Updating elements in a loop lets an array own them, and a list's spare room has none.
    let points = [Point(1)]
    for (i in 0..points.size) { var each = points[i]; each.shift(1); points[i] = each }
    let spare = unsafe { ArrayList<Point>(2).getRawArray() }
    spare[1] = points[0]
    println(spare[1].x) //= 2
}
