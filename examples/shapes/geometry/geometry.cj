package shapes.geometry

public struct Point <: ToString {
    public Point(public let x: Int64, public let y: Int64) {}

    public operator func +(other: Point): Point {
        Point(x + other.x, y + other.y)
    }

    public func toString(): String {
        "(${x}, ${y})"
    }
}

public struct Rectangle <: ToString {
    // Other packages can move a rectangle, but cannot set its corner.
    public Rectangle(private var corner: Point, public var width!: Int64, public var height!: Int64) {}

    public prop area: Int64 {
        get() {
            width * height
        }
    }

    public mut func move(by!: Point): Unit {
        corner += by
    }

    public func toString(): String {
        "${width}x${height} at ${corner}"
    }
}
