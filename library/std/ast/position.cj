package std.ast

public struct Position <: ToBytes {
    public let fileID: UInt32
    public let line: Int32
    public let column: Int32

    public init() {
        this(0, 0, 0)
    }

    public init(fileID: UInt32, line: Int32, column: Int32) {
        this.fileID = fileID
        this.line = line
        this.column = column
    }

    public func isEmpty(): Bool {
        line == 0 && column == 0
    }

    public func dump(): Unit {
        println("fileID: ${fileID}, line: ${line}, column: ${column}")
    }

    public func toBytes(): Array<UInt8> {
        littleEndian(Int64(fileID), 4).concat(littleEndian(Int64(line), 4)).concat(littleEndian(Int64(column), 4))
    }

    public operator func ==(r: Position): Bool {
        fileID == r.fileID && line == r.line && column == r.column
    }

    public operator func !=(r: Position): Bool {
        !(this == r)
    }
}

func littleEndian(value: Int64, size: Int64): Array<UInt8> {
    Array(size) {i => UInt8((value >> (8 * i)) & 0xff)}
}
