package std.time

public enum DayOfWeek <: ToString & Equatable<DayOfWeek> {
    | Sunday
    | Monday
    | Tuesday
    | Wednesday
    | Thursday
    | Friday
    | Saturday

    public static func of(dayOfWeek: Int64): DayOfWeek {
        match (dayOfWeek) {
            case 0 => Sunday
            case 1 => Monday
            case 2 => Tuesday
            case 3 => Wednesday
            case 4 => Thursday
            case 5 => Friday
            case 6 => Saturday
            case _ => throw IllegalArgumentException("The input parameter ranges from 0 to 6")
        }
    }

    public func toInteger(): Int64 {
        match (this) {
            case Sunday => 0
            case Monday => 1
            case Tuesday => 2
            case Wednesday => 3
            case Thursday => 4
            case Friday => 5
            case Saturday => 6
        }
    }

    @Deprecated["Use `toInteger` instead."]
    public func value(): Int64 {
        toInteger()
    }

    public func toString(): String {
        match (this) {
            case Sunday => "Sunday"
            case Monday => "Monday"
            case Tuesday => "Tuesday"
            case Wednesday => "Wednesday"
            case Thursday => "Thursday"
            case Friday => "Friday"
            case Saturday => "Saturday"
        }
    }

    public operator func ==(other: DayOfWeek): Bool {
        toInteger() == other.toInteger()
    }

    public operator func !=(other: DayOfWeek): Bool {
        toInteger() != other.toInteger()
    }

    public operator func +(n: Int64): DayOfWeek {
        of(floorModulo(toInteger() + n % 7, 7))
    }

    public operator func -(n: Int64): DayOfWeek {
        this + -(n % 7)
    }
}
