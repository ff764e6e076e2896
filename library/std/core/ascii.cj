package std.core

extend UInt8 {
    public func isAscii(): Bool {
        this <= 0x7F
    }

    public func isAsciiControl(): Bool {
        this < b' ' || this == 0x7F
    }

    public func isAsciiGraphic(): Bool {
        this >= b'!' && this <= b'~'
    }

    public func isAsciiLowerCase(): Bool {
        this >= b'a' && this <= b'z'
    }

    public func isAsciiUpperCase(): Bool {
        this >= b'A' && this <= b'Z'
    }

    public func isAsciiLetter(): Bool {
        isAsciiLowerCase() || isAsciiUpperCase()
    }

    public func isAsciiNumber(): Bool {
        this >= b'0' && this <= b'9'
    }

    public func isAsciiOct(): Bool {
        this >= b'0' && this <= b'7'
    }

    public func isAsciiHex(): Bool {
        isAsciiNumber() || (this >= b'a' && this <= b'f') || (this >= b'A' && this <= b'F')
    }

    public func isAsciiNumberOrLetter(): Bool {
        isAsciiNumber() || isAsciiLetter()
    }

    public func isAsciiPunctuation(): Bool {
        isAsciiGraphic() && !isAsciiNumberOrLetter()
    }

    public func isAsciiWhiteSpace(): Bool {
        this == b' ' || (this >= b'\t' && this <= b'\r')
    }

    public func toAsciiLowerCase(): Byte {
        if (isAsciiUpperCase()) { this + 0x20 } else { this }
    }

    public func toAsciiUpperCase(): Byte {
        if (isAsciiLowerCase()) { this - 0x20 } else { this }
    }
}

extend Rune {
    public func isAscii(): Bool {
        this <= r'\u{7F}'
    }

    public func isAsciiControl(): Bool {
        this < r' ' || this == r'\u{7F}'
    }

    public func isAsciiGraphic(): Bool {
        this >= r'!' && this <= r'~'
    }

    public func isAsciiLowerCase(): Bool {
        this >= r'a' && this <= r'z'
    }

    public func isAsciiUpperCase(): Bool {
        this >= r'A' && this <= r'Z'
    }

    public func isAsciiLetter(): Bool {
        isAsciiLowerCase() || isAsciiUpperCase()
    }

    public func isAsciiNumber(): Bool {
        this >= r'0' && this <= r'9'
    }

    public func isAsciiOct(): Bool {
        this >= r'0' && this <= r'7'
    }

    public func isAsciiHex(): Bool {
        isAsciiNumber() || (this >= r'a' && this <= r'f') || (this >= r'A' && this <= r'F')
    }

    public func isAsciiNumberOrLetter(): Bool {
        isAsciiNumber() || isAsciiLetter()
    }

    public func isAsciiPunctuation(): Bool {
        isAsciiGraphic() && !isAsciiNumberOrLetter()
    }

    public func isAsciiWhiteSpace(): Bool {
        this == r' ' || (this >= r'\t' && this <= r'\r')
    }

    public func toAsciiLowerCase(): Rune {
        if (isAsciiUpperCase()) { Rune(UInt32(this) + 0x20) } else { this }
    }

    public func toAsciiUpperCase(): Rune {
        if (isAsciiLowerCase()) { Rune(UInt32(this) - 0x20) } else { this }
    }
}
