package std.core

class StringByteIterator <: Iterator<Byte> {
    private var index: Int64 = 0

    StringByteIterator(private let text: String) {}

    public func next(): Option<Byte> {
        if (index >= text.size) {
            return Option<Byte>.None
        }
        index++
        Option<Byte>.Some(text[index - 1])
    }
}

class StringRuneIterator <: Iterator<Rune> {
    private var index: Int64 = 0

    StringRuneIterator(private let text: String) {}

    public func next(): Option<Rune> {
        if (index >= text.size) {
            return Option<Rune>.None
        }
        let rune: Rune = stringRuneAt(text, index)
        index += runeUtf8Size(rune)
        Option<Rune>.Some(rune)
    }
}

class StringLineIterator <: Iterator<String> {
    private var start: Int64 = 0

    StringLineIterator(private let text: String) {}

    public func next(): Option<String> {
        if (start >= text.size) {
            return Option<String>.None
        }
        var end: Int64 = start
        while (end < text.size && text[end] != b'\n' && text[end] != b'\r') {
            end++
        }
        let line: String = stringSliceUnchecked(text, start, end)
        let endsInPair: Bool = end + 1 < text.size && text[end] == b'\r' && text[end + 1] == b'\n'
        start = if (endsInPair) { end + 2 } else { end + 1 }
        Option<String>.Some(line)
    }
}

/** A negative `partsLeft` means no limit. */
class StringSplitIterator <: Iterator<String> {
    private var start: Int64 = 0

    StringSplitIterator(
        private let text: String,
        private let separator: String,
        private var partsLeft: Int64,
        private let removeEmpty: Bool
    ) {}

    public func next(): Option<String> {
        while (partsLeft != 0 && text.size > 0) {
            let part: String = takePart()
            if (!removeEmpty || part.size > 0) {
                return Option<String>.Some(part)
            }
        }
        Option<String>.None
    }

    private func takePart(): String {
        let end: Int64 = endOfPart()
        let part: String = stringSliceUnchecked(text, start, end)
        start = end + separator.size
        if (end == text.size) {
            partsLeft = 0
        } else if (partsLeft > 0) {
            partsLeft--
        }
        part
    }

    private func endOfPart(): Int64 {
        if (partsLeft == 1) {
            return text.size
        }
        if (separator.size == 0) {
            return start + runeUtf8Size(stringRuneAt(text, start))
        }
        stringIndexOf(text, separator, start) ?? text.size
    }
}
