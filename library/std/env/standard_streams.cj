package std.env

import std.io.*

@Runtime
func readInputBytes(limit: Int64): String

let standardInput: ConsoleReader = ConsoleReader()
let standardOutput: ConsoleWriter = ConsoleWriter(false)
let standardError: ConsoleWriter = ConsoleWriter(true)

public func getStdIn(): ConsoleReader {
    standardInput
}

public func getStdOut(): ConsoleWriter {
    standardOutput
}

public func getStdErr(): ConsoleWriter {
    standardError
}

func readInputByte(): ?Byte {
    readInputBytes(1).get(0)
}

public class ConsoleReader <: InputStream {
    init() {}

    public func read(): ?Rune {
        stringRuneAt(readRuneBytes(readInputByte) ?? return None, 0)
    }

    public func read(arr: Array<Byte>): Int64 {
        if (arr.isEmpty()) {
            return 0
        }
        let bytes: Array<Byte> = readInputBytes(arr.size).toArray()
        arrayCopy(bytes, 0, arr, 0, bytes.size)
        bytes.size
    }

    public func readln(): ?String {
        readInputLine()
    }

    public func readToEnd(): ?String {
        let text: String = stringFromBytes(readAllBytes(this))
        if (text.isEmpty()) { None } else { text }
    }

    public func readUntil(predicate: (Rune) -> Bool): ?String {
        readRunesUntil({=> read()}, predicate)
    }

    public func readUntil(ch: Rune): ?String {
        readUntil({rune: Rune => rune == ch})
    }
}

public class ConsoleWriter <: OutputStream {
    ConsoleWriter(private let isError: Bool) {}

    public func flush(): Unit {
        print("", flush: true)
    }

    public func write(v: String): Unit {
        if (isError) { eprint(v) } else { print(v) }
    }

    public func write(buffer: Array<Byte>): Unit {
        write(stringFromBytes(buffer))
    }

    public func write<T>(v: T): Unit where T <: ToString {
        write(v.toString())
    }

    public func writeln(buffer: Array<Byte>): Unit {
        writeln(stringFromBytes(buffer))
    }

    public func writeln<T>(v: T): Unit where T <: ToString {
        write(v.toString() + "\n")
    }
}
