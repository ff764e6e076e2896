package std.time

func padded(value: Int64, width: Int64): String {
    if (value < 0) { "-" + padded(-value, width) } else { value.toString().padStart(width, padding: "0") }
}

func yearText(year: Int64, count: Int64): String {
    if (year < 0) {
        "-" + yearText(-year, count)
    } else if (count == 2 && year >= 1969 && year <= 2068) {
        padded(year % 100, 2)
    } else {
        padded(year, max(count, 4))
    }
}

/** Shows `count` of hours, minutes and seconds; for 4, the seconds only if there are any. */
func offsetText(offset: Int64, count: Int64, hourWidth!: Int64 = 2): String {
    let size = max(offset, -offset)
    var text = (if (offset < 0) { "-" } else { "+" }) + padded(size / 3_600, hourWidth)
    if (count > 1) {
        text += ":" + padded(size / 60 % 60, 2)
    }
    if (count == 3 || count == 4 && size % 60 != 0) {
        text += ":" + padded(size % 60, 2)
    }
    text
}

func rfc3339Offset(offset: Int64): String {
    if (offset == 0) { "Z" } else { offsetText(offset, 4) }
}

func rfc3339Text(time: DateTime): String {
    let date = "${padded(time.year, 4)}-${padded(time.month.toInteger(), 2)}-${padded(time.dayOfMonth, 2)}"
    let clock = "${padded(time.hour, 2)}:${padded(time.minute, 2)}:${padded(time.second, 2)}"
    var fraction = "." + padded(time.nanosecond, 9)
    while (fraction.endsWith("0") || fraction == ".") {
        fraction = fraction[0..fraction.size - 1]
    }
    "${date}T${clock}${fraction}${rfc3339Offset(time.offset)}"
}

func fieldText(time: DateTime, letter: Rune, count: Int64): String {
    match (letter) {
        case 'a' => if (time.hour < 12) { "AM" } else { "PM" }
        case 'G' => eraName(count)
        case 'y' => yearText(time.year, count)
        case 'Y' => yearText(time.isoWeek[0], count)
        case 'M' where count > 2 => calendarName(time.month.toString(), count)
        case 'M' => padded(time.month.toInteger(), count)
        case 'd' => padded(time.dayOfMonth, count)
        case 'D' => padded(time.dayOfYear, count * 2 - 1)
        case 'w' where count > 2 => calendarName(time.dayOfWeek.toString(), count)
        case 'w' => padded(time.dayOfWeek.toInteger(), count)
        case 'W' => padded(time.isoWeek[1], count)
        case 'h' => padded((time.hour + 11) % 12 + 1, count)
        case 'H' => padded(time.hour, count)
        case 'm' => padded(time.minute, count)
        case 's' => padded(time.second, count)
        case 'S' => padded(time.nanosecond, 9)[0..count * 3]
        case 'z' => if (count == 4) { time.zoneId } else { time.zone.abbreviationAt(time.epochSecond) }
        case 'Z' => "GMT" + offsetText(time.offset, count, hourWidth: min(count, 2))
        case 'O' => if (count == 4) { rfc3339Offset(time.offset) } else { offsetText(time.offset, count) }
        case _ => letter.toString()
    }
}

func formatDateTime(time: DateTime, pattern: String): String {
    let text = StringBuilder()
    forEachPatternPart(pattern) { letter, count => text.append(fieldText(time, letter, count)) }
    text.toString()
}
