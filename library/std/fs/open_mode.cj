package std.fs

public enum OpenMode <: ToString & Equatable<OpenMode> {
    | Read
    | Write
    | Append
    | ReadWrite

    public func toString(): String {
        match (this) {
            case Read => "Read"
            case Write => "Write"
            case Append => "Append"
            case ReadWrite => "ReadWrite"
        }
    }

    public operator func ==(other: OpenMode): Bool {
        flags == other.flags
    }

    public operator func !=(other: OpenMode): Bool {
        flags != other.flags
    }

    prop flags: String {
        get() {
            match (this) {
                case Read => "r"
                case Write => "w"
                case Append => "a"
                case ReadWrite => "rw"
            }
        }
    }
}
