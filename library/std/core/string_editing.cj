package std.core

@Runtime
func stringPadding(text: String, width: Int64, padding: String): String

// ASCII case and white space.
extend String {
    @Runtime["stringIsAscii"]
    public func isAscii(): Bool

    @Runtime["stringToAsciiLower"]
    public func toAsciiLower(): String

    @Runtime["stringToAsciiUpper"]
    public func toAsciiUpper(): String

    @Runtime["stringToAsciiTitle"]
    public func toAsciiTitle(): String

    @Runtime["stringTrimAsciiStart"]
    public func trimAsciiStart(): String

    @Runtime["stringTrimAsciiEnd"]
    public func trimAsciiEnd(): String

    public func trimAscii(): String {
        trimAsciiStart().trimAsciiEnd()
    }

    public func isAsciiBlank(): Bool {
        trimAsciiStart().size == 0
    }

    public func equalsIgnoreAsciiCase(other: String): Bool {
        size == other.size && toAsciiLower() == other.toAsciiLower()
    }
}

// Adding to and removing from the ends.
extend String {
    public func padStart(totalWidth: Int64, padding!: String = " "): String {
        stringPadding(this, totalWidth, padding) + this
    }

    public func padEnd(totalWidth: Int64, padding!: String = " "): String {
        this + stringPadding(this, totalWidth, padding)
    }

    public func removePrefix(prefix: String): String {
        if (startsWith(prefix)) { stringSliceUnchecked(this, prefix.size, size) } else { this }
    }

    public func removeSuffix(suffix: String): String {
        if (endsWith(suffix)) { stringSliceUnchecked(this, 0, size - suffix.size) } else { this }
    }

    public func trimStart(predicate: (Rune) -> Bool): String {
        var start: Int64 = 0
        while (start < size) {
            let rune: Rune = stringRuneAt(this, start)
            if (!predicate(rune)) {
                break
            }
            start += runeUtf8Size(rune)
        }
        stringSliceUnchecked(this, start, size)
    }

    public func trimStart(set: Array<Rune>): String {
        trimStart({rune: Rune => set.contains(rune)})
    }

    public func trimStart(set: String): String {
        trimStart({rune: Rune => set.contains(rune.toString())})
    }

    public func trimEnd(predicate: (Rune) -> Bool): String {
        var end: Int64 = size
        while (end > 0) {
            var start: Int64 = end - 1
            while (start > 0 && isUtf8Continuation(this[start])) {
                start--
            }
            if (!predicate(stringRuneAt(this, start))) {
                break
            }
            end = start
        }
        stringSliceUnchecked(this, 0, end)
    }

    public func trimEnd(set: Array<Rune>): String {
        trimEnd({rune: Rune => set.contains(rune)})
    }

    public func trimEnd(set: String): String {
        trimEnd({rune: Rune => set.contains(rune.toString())})
    }
}
