package std.core

@Runtime
func writeOut(text: String): Unit

@Runtime
func writeErr(text: String): Unit

@Runtime
func flushOut(): Unit

@Runtime
protected func readInputLine(): Option<String>

public func readln(): String {
    readInputLine() ?? ""
}

public func print(str: String, flush!: Bool = false): Unit {
    writeOut(str)
    if (flush) {
        flushOut()
    }
}

public func print<T>(arg: T, flush!: Bool = false): Unit where T <: ToString {
    print(arg.toString(), flush: flush)
}

public func print(value: Bool, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Rune, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Int8, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Int16, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Int32, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Int64, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: UInt8, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: UInt16, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: UInt32, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: UInt64, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Float16, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Float32, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func print(value: Float64, flush!: Bool = false): Unit {
    print(value.toString(), flush: flush)
}

public func println(): Unit {
    writeOut("\n")
}

public func println(str: String): Unit {
    writeOut(str + "\n")
}

public func println<T>(arg: T): Unit where T <: ToString {
    println(arg.toString())
}

public func println(value: Bool): Unit {
    println(value.toString())
}

public func println(value: Rune): Unit {
    println(value.toString())
}

public func println(value: Int8): Unit {
    println(value.toString())
}

public func println(value: Int16): Unit {
    println(value.toString())
}

public func println(value: Int32): Unit {
    println(value.toString())
}

public func println(value: Int64): Unit {
    println(value.toString())
}

public func println(value: UInt8): Unit {
    println(value.toString())
}

public func println(value: UInt16): Unit {
    println(value.toString())
}

public func println(value: UInt32): Unit {
    println(value.toString())
}

public func println(value: UInt64): Unit {
    println(value.toString())
}

public func println(value: Float16): Unit {
    println(value.toString())
}

public func println(value: Float32): Unit {
    println(value.toString())
}

public func println(value: Float64): Unit {
    println(value.toString())
}

// Standard error is not buffered, so `flush` has nothing to do.
public func eprint(str: String, flush!: Bool = true): Unit {
    writeErr(str)
}

public func eprint<T>(arg: T, flush!: Bool = false): Unit where T <: ToString {
    writeErr(arg.toString())
}

public func eprintln(str: String): Unit {
    writeErr(str + "\n")
}

public func eprintln<T>(arg: T): Unit where T <: ToString {
    eprintln(arg.toString())
}
