package std.time

func failParse(message: String): Nothing {
    throw TimeParseException(message)
}

/** Reads the pieces of a written time. Its positions count characters, as cjc's messages do. */
class TimeScanner {
    private let runes: Array<Rune>
    private var index = 0

    init(text: String) {
        runes = text.toRuneArray()
    }

    prop remaining: Int64 {
        get() { runes.size - index }
    }

    prop isAtDigit: Bool {
        get() { remaining > 0 && runes[index].isAsciiNumber() }
    }

    func fail(reason: String): Nothing {
        failParse("Fail to parse at index ${index}: ${reason}.")
    }

    private func requireRemaining(count: Int64): Unit {
        if (remaining < count) {
            fail("insufficient remaining length")
        }
    }

    /** Takes `word`, which is ASCII, if it comes next. */
    func accept(word: String): Bool {
        for (position in 0..word.size where position >= remaining || runes[index + position] != Rune(word[position])) {
            return false
        }
        index += word.size
        true
    }

    func expect(rune: Rune): Unit {
        requireRemaining(1)
        if (runes[index] != rune) {
            fail("\"${runes[index]}\" should be \"${rune}\"")
        }
        index++
    }

    func expectEnd(): Unit {
        if (remaining > 0) {
            // The spelling is cjc's.
            failParse("Extar value, start at index ${index}.")
        }
    }

    func number(fewest: Int64, most: Int64): Int64 {
        requireRemaining(fewest)
        var value = 0
        for (count in 0..most where count < fewest || isAtDigit) {
            if (!isAtDigit) {
                fail("\"${runes[index]}\" should be integer")
            }
            value = value * 10 + Int64(UInt32(runes[index]) - UInt32(r'0'))
            index++
        }
        value
    }

    /** The digits after a decimal point, in nanoseconds. */
    func fraction(fewest: Int64, most: Int64): Int64 {
        let start = index
        let digits = number(fewest, most)
        digits * 10 ** UInt64(9 - (index - start))
    }

    func year(count: Int64): Int64 {
        let sign = if (accept("-")) { -1 } else { 1 }
        let width = if (count == 2) { 2 } else { max(count, 4) }
        if (remaining < width) {
            fail("year value is not correct")
        }
        let digits = number(width, width)
        sign * if (count != 2) { digits } else if (digits >= 69) { 1900 + digits } else { 2000 + digits }
    }

    /** The number of the month or weekday that comes next, in digits or by name. */
    func numberOrName(count: Int64, numbers: Range<Int64>, name: (Int64) -> String): Int64 {
        if (count <= 2) {
            return number(count, 2)
        }
        for (candidate in numbers where accept(calendarName(name(candidate), count))) {
            return candidate
        }
        failParse("Fail to parse dayOfWeek or month.")
    }

    /** In seconds; `count` is as for `offsetText`. */
    func offset(count: Int64, hourWidth!: Int64 = 2): Int64 {
        let parts = if (count == 4) { 2 } else { count }
        if (remaining < parts * 3 - 2 + hourWidth) {
            failParse("Illegal zone offset value.")
        }
        let isWest = accept("-")
        if (!isWest && !accept("+")) {
            failParse("Zone offset should start with \"+\" or \"-\".")
        }
        let hours = number(hourWidth, 2)
        if (hours > if (isWest) { 24 } else { 25 }) {
            failParse("The hour in offset should be in [-24, 25].")
        }
        var size = hours * 3_600
        if (parts > 1) {
            size += offsetPart() * 60
        }
        if (parts > 2 || count == 4 && remaining >= 3 && runes[index] == r':' && runes[index + 1].isAsciiNumber()) {
            size += offsetPart()
        }
        if (isWest) { -size } else { size }
    }

    private func offsetPart(): Int64 {
        expect(r':')
        let value = number(2, 2)
        if (value > 59) {
            failParse("The minute or second in offset should be in [0, 59].")
        }
        value
    }

    /** The letters that come next, with any of `others` among them. */
    func zoneName(others: String): String {
        let name = StringBuilder()
        while (remaining > 0 && (runes[index].isAsciiLetter() || others.contains(runes[index].toString()))) {
            name.append(runes[index])
            index++
        }
        name.toString()
    }
}
