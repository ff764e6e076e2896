package std.unicode

public enum CasingOption {
    | TR
    | AZ
    | LT
    | Other
}

/** Whether the language has both a dotted and a dotless I, in each case. */
func hasTwoLettersI(language: CasingOption): Bool {
    match (language) {
        case TR | AZ => true
        case LT | Other => false
    }
}

public interface UnicodeRuneExtension {
    func isLetter(): Bool
    func isLowerCase(): Bool
    func isNumber(): Bool
    func isTitleCase(): Bool
    func isUpperCase(): Bool
    func isWhiteSpace(): Bool
    func toLowerCase(): Rune
    func toLowerCase(opt: CasingOption): Rune
    func toTitleCase(): Rune
    func toTitleCase(opt: CasingOption): Rune
    func toUpperCase(): Rune
    func toUpperCase(opt: CasingOption): Rune
}

extend Rune <: UnicodeRuneExtension {
    @Runtime["runeIsLetter"] public func isLetter(): Bool
    @Runtime["runeIsLowerCase"] public func isLowerCase(): Bool
    @Runtime["runeIsNumber"] public func isNumber(): Bool
    @Runtime["runeIsTitleCase"] public func isTitleCase(): Bool
    @Runtime["runeIsUpperCase"] public func isUpperCase(): Bool
    @Runtime["runeIsWhiteSpace"] public func isWhiteSpace(): Bool
    @Runtime["runeToLowerCase"] public func toLowerCase(): Rune
    @Runtime["runeToTitleCase"] public func toTitleCase(): Rune
    @Runtime["runeToUpperCase"] public func toUpperCase(): Rune

    public func toLowerCase(opt: CasingOption): Rune {
        if (this == r'I' && hasTwoLettersI(opt)) { r'ı' } else { toLowerCase() }
    }

    public func toTitleCase(opt: CasingOption): Rune {
        if (this == r'i') { toUpperCase(opt) } else { toTitleCase() }
    }

    public func toUpperCase(opt: CasingOption): Rune {
        if (this == r'i' && hasTwoLettersI(opt)) { r'İ' } else { toUpperCase() }
    }
}
