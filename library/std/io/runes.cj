package std.io

@Runtime
func firstMalformedByte(text: String): ?Int64

func checkText(text: String): String {
    let lead: Byte = text[firstMalformedByte(text) ?? return text]
    throw ContentFormatException(if (lead < 0xC0) { "Invalid utf8 byte sequence." } else { "Invalid unicode scalar value." })
}

/** The bytes of the next rune, as many as its first byte announces. They are not checked. */
protected func readRuneBytes(nextByte: () -> ?Byte): ?String {
    let lead: Byte = nextByte() ?? return None
    let size: Int64 = if (lead < 0xC0 || lead >= 0xF8) { 1 } else if (lead < 0xE0) { 2 } else if (lead < 0xF0) { 3 } else { 4 }
    var sequence: String = stringOfByte(lead)
    while (sequence.size < size && let Some(byte) <- nextByte()) {
        sequence += stringOfByte(byte)
    }
    sequence
}

/** Includes the rune that ends the text. None if there is no rune at all. */
protected func readRunesUntil(nextRune: () -> ?Rune, isLast: (Rune) -> Bool): ?String {
    var text: String = ""
    while (let Some(rune) <- nextRune()) {
        text += rune.toString()
        if (isLast(rune)) {
            break
        }
    }
    if (text.isEmpty()) { None } else { text }
}

class ReadingIterator<T> <: Iterator<T> {
    ReadingIterator(private let read: () -> ?T) {}

    public func next(): Option<T> {
        read()
    }
}
