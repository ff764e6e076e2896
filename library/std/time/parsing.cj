package std.time

/** A part of a date or a time, which a format may give once. */
class ParsedField<T> {
    var value: ?T = None

    ParsedField(private let name: String, private let kind!: String = "format") {}

    func set(parse: () -> T): Unit {
        if (value.isSome()) {
            failParse("Extra ${name} ${kind}.")
        }
        value = parse()
    }

    func require(): T {
        value ?? failParse("Lack of ${name} value.")
    }
}

func within(value: Int64, lowest: Int64, highest: Int64, what: String): Int64 {
    if (value < lowest || value > highest) {
        failParse("${what} must be in [${lowest}, ${highest}].")
    }
    value
}

func requireAgreement(field: ParsedField<Int64>, actual: Int64, message: String): Unit {
    if ((field.value ?? actual) != actual) {
        failParse(message)
    }
}

func zoneOfOffset(offset: Int64): TimeZone {
    let count = if (offset % 3_600 == 0) { 1 } else { 4 }
    let id = if (offset == 0) { "GMT" } else { "GMT" + offsetText(offset, count, hourWidth: 1) }
    TimeZone(id, fixedZone(id, offset))
}

class DateTimeParser {
    private let scanner: TimeScanner
    private let era = ParsedField<Unit>("era", kind: "value")
    private let year = ParsedField<Int64>("year")
    private let weekYear = ParsedField<Int64>("year")
    private let month = ParsedField<Int64>("month")
    private let dayOfMonth = ParsedField<Int64>("dayOfMonth")
    private let dayOfYear = ParsedField<Int64>("dayOfYear")
    private let dayOfWeek = ParsedField<Int64>("dayOfWeek")
    private let week = ParsedField<Int64>("isoWeek")
    private let isAfternoon = ParsedField<Bool>("AM/PM", kind: "value")
    private let hour = ParsedField<Int64>("hour")
    private let minute = ParsedField<Int64>("minute")
    private let second = ParsedField<Int64>("second")
    private let nanosecond = ParsedField<Int64>("nanosecond")
    private let offset = ParsedField<Int64>("zone offset")
    private let zoneName = ParsedField<String>("zone id")
    private var isTwelveHourClock = false

    init(text: String) {
        scanner = TimeScanner(text)
    }

    func parse(pattern: String): DateTime {
        // A wrong pattern is reported before a wrong text.
        forEachPatternPart(pattern) { _, _ => () }
        forEachPatternPart(pattern, read)
        finish()
    }

    func parseRfc3339(): DateTime {
        forEachPatternPart("yyyy-MM-ddTHH:mm:ss", read)
        if (scanner.accept(".")) {
            nanosecond.set { scanner.fraction(1, 9) }
        }
        read(r'O', 4)
        finish()
    }

    private func read(letter: Rune, count: Int64): Unit {
        match (letter) {
            case 'a' =>
                isAfternoon.set { !scanner.accept("AM") && (scanner.accept("PM") || failParse("Illegal AM/PM value.")) }
            case 'G' => era.set { if (!scanner.accept(eraName(count))) { failParse("Illegal era value.") } }
            case 'y' => year.set { scanner.year(count) }
            case 'Y' => weekYear.set { scanner.year(count) }
            case 'M' =>
                month.set { scanner.numberOrName(count, 1..=12) { n => Month.of(n).toString() } }
                within(month.require(), 1, 12, "Month value")
            case 'd' => dayOfMonth.set { scanner.number(count, 2) }
            case 'D' => dayOfYear.set { readDayOfYear() }
            case 'w' => dayOfWeek.set { scanner.numberOrName(count, 0..=6) { n => DayOfWeek.of(n).toString() } }
            case 'W' => week.set { scanner.number(count, 2) }
            case 'h' =>
                hour.set { within(scanner.number(count, 2), 1, 12, "Hour value in format \"hh\"") % 12 }
                isTwelveHourClock = true
            case 'H' => hour.set { within(scanner.number(count, 2), 0, 23, "Hour value in format \"HH\"") }
            case 'm' => minute.set { within(scanner.number(count, 2), 0, 59, "Minute value") }
            case 's' => second.set { within(scanner.number(count, 2), 0, 59, "Second value") }
            case 'S' => nanosecond.set { scanner.fraction(count * 3, count * 3) }
            case 'z' => zoneName.set { scanner.zoneName(if (count == 4) { "/_+-0123456789" } else { "" }) }
            case 'Z' =>
                if (!scanner.accept("GMT")) {
                    failParse("Illegal zone offset value.")
                }
                offset.set { scanner.offset(count, hourWidth: min(count, 2)) }
            case 'O' => offset.set { if (count == 4 && scanner.accept("Z")) { 0 } else { scanner.offset(count) } }
            case _ => scanner.expect(letter)
        }
    }

    private func readDayOfYear(): Int64 {
        if (!scanner.isAtDigit) {
            scanner.fail("dayOfYear value should be integer")
        }
        let value = scanner.number(1, 3)
        if (value == 0) {
            failParse("Day of year can not be equal to 0.")
        }
        value
    }

    private func finish(): DateTime {
        scanner.expectEnd()
        let day = resolveDay()
        let secondOfDay = resolveHour() * 3_600 + (minute.value ?? 0) * 60 + (second.value ?? 0)
        let zone = resolveZone(day * SECONDS_PER_DAY + secondOfDay)
        let time = DateTime.fromReading(day, secondOfDay, nanosecond.value ?? 0, zone)
        requireAgreement(dayOfWeek, time.dayOfWeek.toInteger(), "The day of week does not match.")
        requireAgreement(weekYear, time.isoWeek[0], "The year based on ISO8601 does not match.")
        // cjc takes week 0 for no week.
        if (week.value != Some(0)) {
            requireAgreement(week, time.isoWeek[1], "The week based on ISO8601 does not match.")
        }
        time
    }

    private func resolveDay(): Int64 {
        let first = firstDayOfYear(year.require())
        if (let Some(ordinal) <- dayOfYear.value) {
            let day = first + within(ordinal, 1, firstDayOfYear(year.require() + 1) - first, "Day of year") - 1
            requireAgreement(month, dateOfDay(day)[1], "Month value does not match dayOfYear.")
            requireAgreement(dayOfMonth, dateOfDay(day)[2], "DayOfMonth value does not match dayOfYear.")
            return day
        }
        if (let Some(problem) <- dateProblem(year.require(), month.require(), dayOfMonth.require())) {
            failParse(problem)
        }
        dayOfDate(year.require(), month.require(), dayOfMonth.require())
    }

    private func resolveHour(): Int64 {
        let written = hour.value ?? 0
        match (isAfternoon.value) {
            case Some(true) where isTwelveHourClock => written + 12
            case Some(true) where written < 12 => failParse("The time is not in the afternoon.")
            case Some(false) where written >= 12 => failParse("The time is not in the morning.")
            case _ => written
        }
    }

    private func resolveZone(reading: Int64): TimeZone {
        match ((zoneName.value, offset.value)) {
            case (None, None) => TimeZone.Local
            case (None, Some(seconds)) => zoneOfOffset(seconds)
            case (Some(name), None) => zoneNamed(name, reading) ?? failParse("Illegal zone name or zone id.")
            case (Some(""), _) => failParse("Illegal zone name or zone id.")
            case (Some(name), Some(seconds)) => match (zoneNamed(name, reading)) {
                case Some(zone) where zone.epochSecondOf(reading) == reading - seconds => zone
                case _ => TimeZone(name, fixedZone(name, seconds))
            }
        }
    }
}

/** An abbreviation means different things in different places, so only the local one is known. */
func zoneNamed(name: String, reading: Int64): ?TimeZone {
    let local = TimeZone.Local
    if (name == "UTC") {
        TimeZone.UTC
    } else if (name == local.id || name == local.abbreviationAt(local.epochSecondOf(reading))) {
        local
    } else {
        systemZone(name).map { rules => TimeZone(name, rules) }
    }
}
