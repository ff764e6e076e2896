package std.time

public class DateTimeFormat {
    public static const RFC1123: String = "www, dd MMM yyyy HH:mm:ss z"
    public static const RFC3339: String = "yyyy-MM-ddTHH:mm:ssOOOO"
    public static const RFC822: String = "ww dd MMM yy HH:mm:ss z"
    public static const RFC850: String = "wwww, dd-MMM-yy HH:mm:ss z"

    private DateTimeFormat(let pattern: String) {}

    @Deprecated["Pass the format as a string instead."]
    public static func of(format: String): DateTimeFormat {
        forEachPatternPart(format) { _, _ => () }
        DateTimeFormat(format)
    }

    @Deprecated["Pass the format as a string instead."]
    public prop format: String {
        get() { pattern }
    }
}

/** How often a letter may be repeated; 0 for a character that stands for itself. */
func longestRun(letter: Rune): Int64 {
    match (letter) {
        case 'a' => 1
        case 'd' | 'D' | 'W' | 'h' | 'H' | 'm' | 's' => 2
        case 'S' | 'G' => 3
        case 'M' | 'w' | 'z' | 'Z' | 'O' => 4
        case 'y' | 'Y' => 9
        case _ => 0
    }
}

/** Visits each run of one letter with its length, and each other character alone. */
func forEachPatternPart(pattern: String, visit: (Rune, Int64) -> Unit): Unit {
    let runes = pattern.toRuneArray()
    var index = 0
    while (index < runes.size) {
        let letter = runes[index]
        let limit = longestRun(letter)
        var count = 1
        while (limit > 0 && index + count < runes.size && runes[index + count] == letter) {
            count++
        }
        if (limit > 0 && count > limit) {
            throw IllegalArgumentException("The number of character \"${letter}\" can not exceed ${limit}.")
        }
        visit(letter, count)
        index += count
    }
}

func eraName(count: Int64): String {
    match (count) {
        case 1 => "A"
        case 2 => "AD"
        case _ => "Anno Domini"
    }
}

/** A month or a weekday, abbreviated for three letters. */
func calendarName(name: String, count: Int64): String {
    if (count == 3) { name[0..3] } else { name }
}
