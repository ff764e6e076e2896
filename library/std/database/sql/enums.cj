package std.database.sql

public enum ConnectionState <: Equatable<ConnectionState> {
    | Broken
    | Closed
    | Connecting
    | Connected

    public operator func ==(other: ConnectionState): Bool {
        match ((this, other)) {
            case (Broken, Broken) | (Closed, Closed) | (Connecting, Connecting) | (Connected, Connected) => true
            case _ => false
        }
    }

    public operator func !=(other: ConnectionState): Bool {
        !(this == other)
    }
}

public enum TransactionAccessMode <: ToString & Hashable & Equatable<TransactionAccessMode> {
    | Unspecified
    | ReadWrite
    | ReadOnly

    public func toString(): String {
        match (this) {
            case Unspecified => "Unspecified"
            case ReadWrite => "Read Write"
            case ReadOnly => "Read Only"
        }
    }

    public func hashCode(): Int64 {
        toString().hashCode()
    }

    public operator func ==(other: TransactionAccessMode): Bool {
        toString() == other.toString()
    }

    public operator func !=(other: TransactionAccessMode): Bool {
        !(this == other)
    }
}

public enum TransactionDeferrableMode <: ToString & Hashable & Equatable<TransactionDeferrableMode> {
    | Unspecified
    | Deferrable
    | NotDeferrable

    public func toString(): String {
        match (this) {
            case Unspecified => "Unspecified"
            case Deferrable => "Deferrable"
            case NotDeferrable => "Not Deferrable"
        }
    }

    public func hashCode(): Int64 {
        toString().hashCode()
    }

    public operator func ==(other: TransactionDeferrableMode): Bool {
        toString() == other.toString()
    }

    public operator func !=(other: TransactionDeferrableMode): Bool {
        !(this == other)
    }
}

public enum TransactionIsoLevel <: ToString & Hashable & Equatable<TransactionIsoLevel> {
    | Unspecified
    | ReadCommitted
    | ReadUncommitted
    | RepeatableRead
    | Snapshot
    | Serializable
    | Linearizable
    | Chaos

    public func toString(): String {
        match (this) {
            case Unspecified => "Unspecified"
            case ReadCommitted => "Read Committed"
            case ReadUncommitted => "Read Uncommitted"
            case RepeatableRead => "Repeatable Read"
            case Snapshot => "Snapshot"
            case Serializable => "Serializable"
            case Linearizable => "Linearizable"
            case Chaos => "Chaos"
        }
    }

    public func hashCode(): Int64 {
        toString().hashCode()
    }

    public operator func ==(other: TransactionIsoLevel): Bool {
        toString() == other.toString()
    }

    public operator func !=(other: TransactionIsoLevel): Bool {
        !(this == other)
    }
}
