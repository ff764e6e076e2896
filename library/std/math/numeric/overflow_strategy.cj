package std.math.numeric

public enum OverflowStrategy <: Equatable<OverflowStrategy> & ToString {
    | Saturating
    | Throwing
    | Wrapping

    public func toString(): String {
        match (this) {
            case Saturating => "Saturating"
            case Throwing => "Throwing"
            case Wrapping => "Wrapping"
        }
    }

    public operator func ==(other: OverflowStrategy): Bool {
        toString() == other.toString()
    }
}

/** The low bits of `value`, once the strategy has dealt with its being out of range. */
func narrowed(value: BigInt, lowest: BigInt, highest: BigInt, width: Int64, strategy: OverflowStrategy): Int64 {
    let inRange = max(lowest, min(value, highest))
    match (strategy) {
        case Saturating => bigLowBits(inRange.big)
        case Throwing where inRange != value =>
            throw OverflowException("Out of range of the ${if (lowest.sign == 0) { "UInt" } else { "Int" }}${width}.")
        case _ => bigLowBits(value.big)
    }
}
