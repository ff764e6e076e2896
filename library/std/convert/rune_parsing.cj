package std.convert

const MAX_ESCAPE_DIGITS: Int64 = 8

/** The text is a rune literal without its `r`: one character or escape between single quotes. */
extend Rune <: Parsable<Rune> {
    public static func parse(data: String): Rune {
        return Rune.tryParse(data) ?? failParsing(data, "Rune")
    }

    public static func tryParse(data: String): Option<Rune> {
        if (data.size < 3 || !data.startsWith("'") || !data.endsWith("'")) {
            return None
        }
        let body = data[1..(data.size - 1)]
        if (body.startsWith("\\u{") && body.endsWith("}")) {
            return readCodePoint(body[3..(body.size - 1)])
        }
        if (body.startsWith("\\")) {
            return readEscape(body[1..body.size])
        }
        let runes = body.toRuneArray()
        if (runes.size != 1) {
            return None
        }
        return Some(runes[0])
    }
}

func readCodePoint(digits: String): Option<Rune> {
    if (digits.size > MAX_ESCAPE_DIGITS) {
        return None
    }
    if (let Some(code) <- tryParseIntegerLiteral<UInt32>("0x" + digits, 0, 0x10FFFF)) {
        if (code < 0xD800 || code > 0xDFFF) {
            return Some(Rune(code))
        }
    }
    return None
}

func readEscape(letter: String): Option<Rune> {
    return match (letter) {
        case "0" => Some(r'\0')
        case "b" => Some(r'\b')
        case "f" => Some(r'\f')
        case "n" => Some(r'\n')
        case "r" => Some(r'\r')
        case "t" => Some(r'\t')
        case "v" => Some(r'\v')
        case "\\" | "'" | "\"" | "\$" => Some(Rune(UInt32(letter[0])))
        case _ => None
    }
}
