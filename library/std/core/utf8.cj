package std.core

/** Throws IllegalArgumentException unless a well-formed sequence starts at `index`. */
@Runtime
protected func stringRuneAt(text: String, index: Int64): Rune

@Runtime
func runeUtf8Size(rune: Rune): Int64

func isUtf8Continuation(byte: Byte): Bool {
    (byte & 0xC0) == 0x80
}

func failUtf8(): Nothing {
    failArgument("Invalid utf8 byte sequence.")
}

extend Rune {
    public static func utf8Size(c: Rune): Int64 {
        runeUtf8Size(c)
    }

    public static func utf8Size(arr: Array<UInt8>, index: Int64): Int64 {
        let lead: UInt8 = arr[index]
        if (isUtf8Continuation(lead) || lead >= 0xF8) {
            failUtf8()
        }
        if (lead < 0x80) { 1 } else if (lead < 0xE0) { 2 } else if (lead < 0xF0) { 3 } else { 4 }
    }

    public static func fromUtf8(arr: Array<UInt8>, index: Int64): (Rune, Int64) {
        let size: Int64 = Rune.utf8Size(arr, index)
        if (size > arr.size - index) {
            failUtf8()
        }
        var sequence: String = ""
        for (offset in 0..size) {
            sequence += stringOfByte(arr[index + offset])
        }
        return (stringRuneAt(sequence, 0), size)
    }

    public static func getPreviousFromUtf8(arr: Array<UInt8>, index: Int64): (Rune, Int64) {
        requirePositive("index", index)
        var start: Int64 = index - 1
        while (isUtf8Continuation(arr[start]) && start > 0) {
            start--
        }
        if (start + Rune.utf8Size(arr, start) < index) {
            failUtf8()
        }
        Rune.fromUtf8(arr, start)
    }

    public static func intoUtf8Array(c: Rune, arr: Array<UInt8>, index: Int64): Int64 {
        let sequence: String = c.toString()
        for (offset in 0..sequence.size) {
            arr[index + offset] = sequence[offset]
        }
        sequence.size
    }
}
