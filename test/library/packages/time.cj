import std.time.*

func attempt(action: () -> DateTime): Unit {
    try {
        println(action())
    } catch (e: Exception) {
        println(e)
    }
}

main() {
    let leapDay = DateTime.ofUTC(year: 2000, month: February, dayOfMonth: 29, hour: 13, nanosecond: 120_000)
    //= 2000-02-29T13:00:00.00012Z
    println(leapDay)
    //= 2001-02-28T13:00:00.00012Z 1999-11-29T13:00:00.00012Z
    println("${leapDay.addYears(1)} ${leapDay.addMonths(-3)}")
    //= Tuesday 29 Feb 00, 01 PM, day 060, week 9, GMT+0
    println(leapDay.format("wwww d MMM yy, hh a, ") + "day ${leapDay.format("DD")}, week ${leapDay.format("W, Z")}")
    //= 2020 53
    println(DateTime.ofUTC(year: 2021, month: 1, dayOfMonth: 3).format("Y W"))

    // Clocks went forward at 02:00 and back at 03:00; the far year comes from the zone's rule.
    let berlin = TimeZone.load("Europe/Berlin")
    //= 2021-03-28T03:30:00+02:00
    println(DateTime.of(year: 2021, month: 3, dayOfMonth: 28, hour: 2, minute: 30, timeZone: berlin))
    //= 2021-10-31T02:30:00+02:00
    println(DateTime.of(year: 2021, month: 10, dayOfMonth: 31, hour: 2, minute: 30, timeZone: berlin))
    //= 999999999-07-01T00:00:00+02:00
    println(DateTime.of(year: 999_999_999, month: 7, dayOfMonth: 1, timeZone: berlin))

    //= 1h30m
    println(DateTime.parse("1969-12-31T23:00:00-02:30") - DateTime.UnixEpoch)
    //= 1988-12-31T00:00:00+01:00
    attempt { DateTime.parse("88/366 Europe/Berlin", "yy/D zzzz") }
    //= TimeParseException: The day of week does not match.
    attempt { DateTime.parse("Mon 2000-02-29", "www yyyy-MM-dd") }
    //= IllegalArgumentException: Day of February in 2100 must be in [1, 28].
    attempt { DateTime.ofUTC(year: 2100, month: 2, dayOfMonth: 29) }
    //= ArithmeticException: The result of year is outside the range [-999,999,999, 999,999,999].
    attempt { leapDay.addWeeks(Int64.Min) }
    //= IllegalArgumentException: Invalid timezone id: "../UTC".
    attempt { leapDay.inTimeZone(TimeZone.load("../UTC")) }

    let start = MonoTime.now()
    //= true 1s
    println("${MonoTime.now() >= start} ${start + Duration.second - start}")
}
