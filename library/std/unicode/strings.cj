package std.unicode

public interface UnicodeStringExtension {
    func isBlank(): Bool
    func toLower(): String
    func toLower(opt: CasingOption): String
    func toTitle(): String
    func toTitle(opt: CasingOption): String
    func toUpper(): String
    func toUpper(opt: CasingOption): String
    func trim(): String
    func trimEnd(): String
    func trimStart(): String

    @Deprecated["Use `trimStart` instead."]
    func trimLeft(): String

    @Deprecated["Use `trimEnd` instead."]
    func trimRight(): String
}

func mapRunes(text: String, convert: (Rune) -> Rune): String {
    String(text.toRuneArray().map(convert))
}

extend String <: UnicodeStringExtension {
    public func toLower(): String { toLower(Other) }
    public func toTitle(): String { toTitle(Other) }
    public func toUpper(): String { toUpper(Other) }
    public func toLower(opt: CasingOption): String { mapRunes(this) { rune => rune.toLowerCase(opt) } }
    public func toTitle(opt: CasingOption): String { mapRunes(this) { rune => rune.toTitleCase(opt) } }
    public func toUpper(opt: CasingOption): String { mapRunes(this) { rune => rune.toUpperCase(opt) } }

    public func isBlank(): Bool { trimStart().isEmpty() }
    public func trim(): String { trimStart().trimEnd() }
    public func trimStart(): String { trimStart({ rune: Rune => rune.isWhiteSpace() }) }
    public func trimEnd(): String { trimEnd({ rune: Rune => rune.isWhiteSpace() }) }

    @Deprecated["Use `trimStart` instead."]
    public func trimLeft(): String { trimStart() }

    @Deprecated["Use `trimEnd` instead."]
    public func trimRight(): String { trimEnd() }
}
