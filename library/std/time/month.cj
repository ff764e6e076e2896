package std.time

public enum Month <: ToString & Equatable<Month> {
    | January
    | February
    | March
    | April
    | May
    | June
    | July
    | August
    | September
    | October
    | November
    | December

    public static func of(mon: Int64): Month {
        match (mon) {
            case 1 => January
            case 2 => February
            case 3 => March
            case 4 => April
            case 5 => May
            case 6 => June
            case 7 => July
            case 8 => August
            case 9 => September
            case 10 => October
            case 11 => November
            case 12 => December
            case _ => throw IllegalArgumentException("The input parameter ranges from 1 to 12")
        }
    }

    public func toInteger(): Int64 {
        match (this) {
            case January => 1
            case February => 2
            case March => 3
            case April => 4
            case May => 5
            case June => 6
            case July => 7
            case August => 8
            case September => 9
            case October => 10
            case November => 11
            case December => 12
        }
    }

    @Deprecated["Use `toInteger` instead."]
    public func value(): Int64 {
        toInteger()
    }

    public func toString(): String {
        match (this) {
            case January => "January"
            case February => "February"
            case March => "March"
            case April => "April"
            case May => "May"
            case June => "June"
            case July => "July"
            case August => "August"
            case September => "September"
            case October => "October"
            case November => "November"
            case December => "December"
        }
    }

    public operator func ==(other: Month): Bool {
        toInteger() == other.toInteger()
    }

    public operator func !=(other: Month): Bool {
        toInteger() != other.toInteger()
    }

    public operator func +(n: Int64): Month {
        of(floorModulo(toInteger() - 1 + n % 12, 12) + 1)
    }

    public operator func -(n: Int64): Month {
        this + -(n % 12)
    }
}
