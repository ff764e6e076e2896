package std.net

/** The outcome that `parse` and `tryParse` share, so that the second need not throw and catch. */
enum Parsed<T> {
    | Valid(T)
    | Invalid(String)

    func orNone(): ?T {
        match (this) {
            case Valid(value) => value
            case Invalid(_) => None
        }
    }

    func orThrow(text: String): T {
        match (this) {
            case Valid(value) => value
            case Invalid(reason) => throw IllegalFormatException("Parse (${text}): ${reason}.")
        }
    }
}

/** None unless the text is all digits, and their value at most `limit`. */
func parseNumber(text: String, limit: Int64, radix!: Int64 = 10): ?Int64 {
    var value: Int64 = 0
    for (byte in text) {
        let digit: Int64 = HEX_DIGITS.indexOf(byte.toAsciiLowerCase()) ?? radix
        value = value * radix + digit
        if (digit >= radix || value > limit) {
            return None
        }
    }
    if (text.isEmpty()) { None } else { value }
}

func parseAddress(text: String): Parsed<IPAddress> {
    if (text.contains(":")) { parseIPv6(text) } else { parseIPv4(text) }
}

func parseIPv4(text: String): Parsed<IPAddress> {
    if (text.size > "255.255.255.255".size) {
        return Invalid("IPv4 address too long")
    }
    let parts: Array<String> = text.split(".")
    if (parts.size != 4) {
        return Invalid(if (parts.size > 4) { "extra characters at the end of the address" } else { "an IPv4 address must have 4 segments" })
    }
    var bits: UInt32 = 0
    for (part in parts) {
        if (part.isEmpty() || !part[0].isAsciiNumber()) {
            return Invalid("each segment must have at least 1 digit")
        }
        // Other parsers would read it as octal.
        if (part.size > 1 && part.startsWith("0")) {
            return Invalid("has leading zero")
        }
        bits = (bits << 8) | UInt32(parseNumber(part, 255) ?? return Invalid("each segment must be a number up to 255"))
    }
    Valid(IPv4Address(bits))
}

func parseIPv6(text: String): Parsed<IPAddress> {
    let zoned: Array<String> = text.split("%", 2)
    if (zoned.size == 2 && zoned[1].isEmpty()) {
        return Invalid("the zone after '%' is empty")
    }
    // An address keeps only a zone's number, so one that is given by name is dropped.
    let zone: ?UInt32 = if (zoned.size == 2 && let Some(index) <- parseNumber(zoned[1], 0xFFFF_FFFF)) { UInt32(index) } else { None }
    var hexadecimal: String = zoned[0]
    if (hexadecimal.contains(".")) {
        let start: Int64 = (hexadecimal.lastIndexOf(":") ?? -1) + 1
        match (parseIPv4(hexadecimal[start..])) {
            case Valid(tail) =>
                hexadecimal = "${hexadecimal[..start]}${groupText(groupAt(tail.bytes, 0))}:${groupText(groupAt(tail.bytes, 1))}"
            case invalid => return invalid
        }
    }
    let groups: Array<UInt16> = parseGroups(hexadecimal) ??
        return Invalid("an IPv6 address must have 8 groups of 1 to 4 hexadecimal digits, or fewer and one '::'")
    Valid(IPv6Address(bytesOfGroups(groups), scopeId: zone))
}

func parseGroups(text: String): ?Array<UInt16> {
    func partsOf(side: String): Array<String> {
        if (side.isEmpty()) { [] } else { side.split(":") }
    }
    let sides: Array<String> = text.split("::", 2)
    let head: Array<String> = partsOf(sides.get(0) ?? "")
    let tail: Array<String> = partsOf(sides.get(1) ?? "")
    let omitted: Int64 = 8 - head.size - tail.size
    if (omitted < 0 || (omitted > 0) != (sides.size == 2)) {
        return None
    }
    let groups = Array<UInt16>(8, repeat: 0)
    for (index in 0..8 where index < head.size || index >= 8 - tail.size) {
        let part: String = if (index < head.size) { head[index] } else { tail[index - head.size - omitted] }
        if (part.size > 4) {
            return None
        }
        groups[index] = UInt16(parseNumber(part, 0xFFFF, radix: 16) ?? return None)
    }
    groups
}

func parsePrefix(text: String): Parsed<IPPrefix> {
    let slash: Int64 = text.lastIndexOf("/") ?? return Invalid("a prefix must have a '/'")
    match (parseAddress(text[..slash])) {
        case Valid(address) =>
            let length: Int64 = parseNumber(text[slash + 1..], address.size * 8) ??
                return Invalid("the prefix length must be a number up to ${address.size * 8}")
            Valid(address.getPrefix(UInt8(length)))
        case Invalid(reason) => Invalid(reason)
    }
}

func parseSocketAddress(text: String): Parsed<IPSocketAddress> {
    let colon: Int64 = text.lastIndexOf(":") ?? return Invalid("the port is missing")
    let port: Int64 = parseNumber(text[colon + 1..], 0xFFFF) ?? return Invalid("the port must be a number up to 65535")
    let host: String = text[..colon]
    let isBracketed: Bool = host.startsWith("[") && host.endsWith("]")
    if (!isBracketed && host.contains(":")) {
        return Invalid("an IPv6 address must be in square brackets")
    }
    match (if (isBracketed) { parseIPv6(host[1..host.size - 1]) } else { parseIPv4(host) }) {
        case Valid(address) => Valid(IPSocketAddress(address, UInt16(port)))
        case Invalid(reason) => Invalid(reason)
    }
}
