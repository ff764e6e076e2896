// Structs are values: each assignment makes a copy, whichever package the struct comes from.
package shapes

import shapes.geometry.{Point, Rectangle}

main() {
    let original = Rectangle(Point(0, 0), width: 4, height: 3)
    var moved = original
    moved.move(by: Point(10, 5))
    moved.width *= 2

    println("original: ${original}, area ${original.area}")
    println("moved: ${moved}, area ${moved.area}")
}
