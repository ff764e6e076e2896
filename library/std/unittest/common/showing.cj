package std.unittest.common

import std.convert.Formattable

func escaped(text: String): String {
    let shown = StringBuilder()
    for (rune in text.runes()) {
        match (rune) {
            case r'\n' => shown.append("\\n")
            case r'\r' => shown.append("\\r")
            case r'\t' => shown.append("\\t")
            case r'"' | r'\\' => shown.append("\\${rune}")
            case _ where rune < r' ' => shown.append("\\u{${UInt32(rune).format("x")}}")
            case _ => shown.append(rune)
        }
    }
    shown.toString()
}

/** A value for a report. Text is quoted, so that space and control characters show. */
protected func showValue<T>(value: T): String {
    match (value) {
        case text: String => "\"${escaped(text)}\""
        case rune: Rune => "r'${escaped(rune.toString())}'"
        case printable: ToString => printable.toString()
        case _ => "[value not printable]"
    }
}
