package std.time

import std.convert.{Formattable, Parsable}

@Runtime
func wallClockMicroseconds(): Int64

public struct DateTime <: ToString & Hashable & Comparable<DateTime> & Formattable & Parsable<DateTime> {
    let epochSecond: Int64
    let offset: Int64
    private let fraction: Int64
    private let timeZone: TimeZone
    // As the zone's clocks show them.
    private let day: Int64
    private let secondOfDay: Int64

    /** `nanoseconds` may be negative, or more than a second. */
    init(seconds: Int64, nanoseconds: Int64, timeZone: TimeZone) {
        this.timeZone = timeZone
        epochSecond = calendarSpan(seconds, 1) + floorDivide(nanoseconds, NANOSECONDS_PER_SECOND)
        fraction = floorModulo(nanoseconds, NANOSECONDS_PER_SECOND)
        offset = timeZone.offsetAt(epochSecond)
        day = floorDivide(epochSecond + offset, SECONDS_PER_DAY)
        secondOfDay = floorModulo(epochSecond + offset, SECONDS_PER_DAY)
        if (day < firstDayOfYear(-MAX_YEAR) || day >= firstDayOfYear(MAX_YEAR + 1)) {
            failYearRange()
        }
    }

    static func fromReading(day: Int64, secondOfDay: Int64, nanosecond: Int64, timeZone: TimeZone): DateTime {
        DateTime(timeZone.epochSecondOf(day * SECONDS_PER_DAY + secondOfDay), nanosecond, timeZone)
    }

    private static func fromFields(
        year: Int64, month: Int64, dayOfMonth: Int64,
        hour: Int64, minute: Int64, second: Int64, nanosecond: Int64, timeZone: TimeZone
    ): DateTime {
        if (let Some(problem) <- dateProblem(year, month, dayOfMonth)) {
            throw IllegalArgumentException(problem)
        }
        requireWithin(hour, 23, "Hour must be in [0, 23].")
        requireWithin(minute, 59, "Minute must be in [0, 59].")
        requireWithin(second, 59, "Second must be in [0, 59].")
        requireWithin(nanosecond, 999_999_999, "Nanosecond must be in [0, 999,999,999].")
        fromReading(dayOfDate(year, month, dayOfMonth), hour * 3_600 + minute * 60 + second, nanosecond, timeZone)
    }

    public static prop UnixEpoch: DateTime {
        get() { DateTime(0, 0, TimeZone.UTC) }
    }

    public static func now(timeZone!: TimeZone = TimeZone.Local): DateTime {
        let microseconds = wallClockMicroseconds()
        DateTime(microseconds / 1_000_000, microseconds % 1_000_000 * 1_000, timeZone)
    }

    public static func nowUTC(): DateTime {
        now(timeZone: TimeZone.UTC)
    }

    public static func fromUnixTimeStamp(d: Duration): DateTime {
        DateTime(d.secondsPart, d.nanosecondsPart, TimeZone.UTC)
    }

    public static func ofEpoch(second!: Int64, nanosecond!: Int64): DateTime {
        requireWithin(nanosecond, 999_999_999, "The nanosecond value should be in the range [0, 999,999,999].")
        DateTime(second, nanosecond, TimeZone.UTC)
    }

    public static func of(
        year!: Int64, month!: Int64, dayOfMonth!: Int64,
        hour!: Int64 = 0, minute!: Int64 = 0, second!: Int64 = 0, nanosecond!: Int64 = 0,
        timeZone!: TimeZone = TimeZone.Local
    ): DateTime {
        fromFields(year, month, dayOfMonth, hour, minute, second, nanosecond, timeZone)
    }

    public static func of(
        year!: Int64, month!: Month, dayOfMonth!: Int64,
        hour!: Int64 = 0, minute!: Int64 = 0, second!: Int64 = 0, nanosecond!: Int64 = 0,
        timeZone!: TimeZone = TimeZone.Local
    ): DateTime {
        fromFields(year, month.toInteger(), dayOfMonth, hour, minute, second, nanosecond, timeZone)
    }

    public static func ofUTC(
        year!: Int64, month!: Int64, dayOfMonth!: Int64,
        hour!: Int64 = 0, minute!: Int64 = 0, second!: Int64 = 0, nanosecond!: Int64 = 0
    ): DateTime {
        fromFields(year, month, dayOfMonth, hour, minute, second, nanosecond, TimeZone.UTC)
    }

    public static func ofUTC(
        year!: Int64, month!: Month, dayOfMonth!: Int64,
        hour!: Int64 = 0, minute!: Int64 = 0, second!: Int64 = 0, nanosecond!: Int64 = 0
    ): DateTime {
        fromFields(year, month.toInteger(), dayOfMonth, hour, minute, second, nanosecond, TimeZone.UTC)
    }

    public static func parse(str: String): DateTime {
        DateTimeParser(str).parseRfc3339()
    }

    public static func parse(str: String, format: String): DateTime {
        DateTimeParser(str).parse(format)
    }

    @Deprecated["Use `parse(String, String)` instead."]
    public static func parse(str: String, format: DateTimeFormat): DateTime {
        parse(str, format.pattern)
    }

    public static func tryParse(str: String): Option<DateTime> {
        try {
            parse(str)
        } catch (_: TimeParseException) {
            None
        }
    }

    public prop year: Int64 {
        get() { yearOfDay(day) }
    }

    public prop month: Month {
        get() { Month.of(dateOfDay(day)[1]) }
    }

    @Deprecated["Use `month.toInteger()` instead."]
    public prop monthValue: Int64 {
        get() { month.toInteger() }
    }

    public prop dayOfMonth: Int64 {
        get() { dateOfDay(day)[2] }
    }

    public prop dayOfWeek: DayOfWeek {
        get() { DayOfWeek.Thursday + day }
    }

    public prop dayOfYear: Int64 {
        get() { day - firstDayOfYear(year) + 1 }
    }

    public prop date: (Int64, Month, Int64) {
        get() { (year, month, dayOfMonth) }
    }

    public prop hour: Int64 {
        get() { secondOfDay / 3_600 }
    }

    public prop minute: Int64 {
        get() { secondOfDay / 60 % 60 }
    }

    public prop second: Int64 {
        get() { secondOfDay % 60 }
    }

    public prop nanosecond: Int64 {
        get() { fraction }
    }

    public prop time: (Int64, Int64, Int64) {
        get() { (hour, minute, second) }
    }

    public prop zone: TimeZone {
        get() { timeZone }
    }

    public prop zoneId: String {
        get() { timeZone.id }
    }

    public prop zoneOffset: Duration {
        get() { Duration(offset, 0) }
    }

    /** A week belongs to the year of its Thursday. */
    public prop isoWeek: (Int64, Int64) {
        get() {
            let thursday = day - floorModulo(day + 3, 7) + 3
            let weekYear = yearOfDay(thursday)
            (weekYear, (thursday - firstDayOfYear(weekYear)) / 7 + 1)
        }
    }

    public func addYears(n: Int64): DateTime {
        addMonths(calendarSpan(n, 12))
    }

    public func addMonths(n: Int64): DateTime {
        let months = year * 12 + month.toInteger() - 1 + calendarSpan(n, 1)
        let (newYear, newMonth) = (floorDivide(months, 12), floorModulo(months, 12) + 1)
        if (newYear < -MAX_YEAR || newYear > MAX_YEAR) {
            failYearRange()
        }
        let newDay = dayOfDate(newYear, newMonth, min(dayOfMonth, daysInMonth(newYear, newMonth)))
        fromReading(newDay, secondOfDay, fraction, timeZone)
    }

    public func addWeeks(n: Int64): DateTime { addSeconds(calendarSpan(n, 7 * SECONDS_PER_DAY)) }
    public func addDays(n: Int64): DateTime { addSeconds(calendarSpan(n, SECONDS_PER_DAY)) }
    public func addHours(n: Int64): DateTime { addSeconds(calendarSpan(n, 3_600)) }
    public func addMinutes(n: Int64): DateTime { addSeconds(calendarSpan(n, 60)) }
    public func addSeconds(n: Int64): DateTime { this + Duration(n, 0) }
    public func addNanoseconds(n: Int64): DateTime { this + Duration.nanosecond * n }

    public operator func +(duration: Duration): DateTime {
        DateTime(epochSecond + calendarSpan(duration.secondsPart, 1), fraction + duration.nanosecondsPart, timeZone)
    }

    public operator func -(duration: Duration): DateTime {
        DateTime(epochSecond - calendarSpan(duration.secondsPart, 1), fraction - duration.nanosecondsPart, timeZone)
    }

    public operator func -(other: DateTime): Duration {
        toUnixTimeStamp() - other.toUnixTimeStamp()
    }

    public func inTimeZone(timeZone: TimeZone): DateTime { DateTime(epochSecond, fraction, timeZone) }
    public func inLocal(): DateTime { inTimeZone(TimeZone.Local) }
    public func inUTC(): DateTime { inTimeZone(TimeZone.UTC) }

    public func toUnixTimeStamp(): Duration {
        Duration(epochSecond, fraction)
    }

    public func compare(other: DateTime): Ordering {
        toUnixTimeStamp().compare(other.toUnixTimeStamp())
    }

    public func hashCode(): Int64 {
        toUnixTimeStamp().hashCode()
    }

    public func toString(): String {
        rfc3339Text(this)
    }

    public func format(fmt: String): String {
        formatDateTime(this, fmt)
    }

    @Deprecated["Use `format(String)` instead."]
    public func toString(format: DateTimeFormat): String {
        formatDateTime(this, format.pattern)
    }
}
