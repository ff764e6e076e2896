package std.time

// The proleptic Gregorian calendar. A day is a count of days since 1 January 1970.

const MAX_YEAR: Int64 = 999_999_999
const SECONDS_PER_DAY: Int64 = 86_400
const NANOSECONDS_PER_SECOND: Int64 = 1_000_000_000

func floorModulo(value: Int64, divisor: Int64): Int64 {
    (value % divisor + divisor) % divisor
}

func floorDivide(value: Int64, divisor: Int64): Int64 {
    if (value % divisor < 0) { value / divisor - 1 } else { value / divisor }
}

func daysInMonth(year: Int64, month: Int64): Int64 {
    match (month) {
        case 2 => if (year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)) { 29 } else { 28 }
        case 4 | 6 | 9 | 11 => 30
        case _ => 31
    }
}

func firstDayOfYear(year: Int64): Int64 {
    let past = year - 1
    past * 365 + floorDivide(past, 4) - floorDivide(past, 100) + floorDivide(past, 400) - 719_162
}

func dayOfDate(year: Int64, month: Int64, dayOfMonth: Int64): Int64 {
    var day = firstDayOfYear(year) + dayOfMonth - 1
    for (earlier in 1..month) {
        day += daysInMonth(year, earlier)
    }
    day
}

func yearOfDay(day: Int64): Int64 {
    // The mean length of a year gives a guess that is one out at most.
    let guess = 1970 + floorDivide(day * 400, 146_097)
    if (day < firstDayOfYear(guess)) {
        guess - 1
    } else if (day < firstDayOfYear(guess + 1)) {
        guess
    } else {
        guess + 1
    }
}

func dateOfDay(day: Int64): (Int64, Int64, Int64) {
    let year = yearOfDay(day)
    var rest = day - firstDayOfYear(year)
    var month = 1
    while (rest >= daysInMonth(year, month)) {
        rest -= daysInMonth(year, month)
        month++
    }
    (year, month, rest + 1)
}

/** What is wrong with a date, if anything. */
func dateProblem(year: Int64, month: Int64, dayOfMonth: Int64): ?String {
    if (year < -MAX_YEAR || year > MAX_YEAR) {
        "Year value must be in [-999,999,999, 999,999,999]."
    } else if (month < 1 || month > 12) {
        "Month value must be in [1, 12]."
    } else if (dayOfMonth < 1 || dayOfMonth > daysInMonth(year, month)) {
        "Day of ${Month.of(month)} in ${year} must be in [1, ${daysInMonth(year, month)}]."
    } else {
        None
    }
}

func requireWithin(value: Int64, maximum: Int64, message: String): Unit {
    if (value < 0 || value > maximum) {
        throw IllegalArgumentException(message)
    }
}

func failYearRange(): Nothing {
    throw ArithmeticException("The result of year is outside the range [-999,999,999, 999,999,999].")
}

/** Refuses a count of units that leads out of the calendar from anywhere in it, before it can overflow. */
func calendarSpan(count: Int64, unit: Int64): Int64 {
    let limit = (1 << 57) / unit
    if (count < -limit || count > limit) {
        failYearRange()
    }
    count * unit
}
