package std.net

const HEX_DIGITS: String = "0123456789abcdef"

/** A group is 16 bits, which the text of an address writes as one number. */
func groupAt(bytes: Array<Byte>, index: Int64): UInt16 {
    (UInt16(bytes[2 * index]) << 8) | UInt16(bytes[2 * index + 1])
}

func bytesOfGroups(groups: Array<UInt16>): Array<Byte> {
    Array<Byte>(2 * groups.size, {index => UInt8((groups[index / 2] >> (8 - index % 2 * 8)) & 0xFF)})
}

func groupText(group: UInt16): String {
    let last: String = stringOfByte(HEX_DIGITS[Int64(group & 15)])
    if (group < 16) { last } else { groupText(group >> 4) + last }
}

public class IPv6Address <: IPAddress & ToString & Equatable<IPv6Address> & LessOrEqual<IPv6Address> {
    public static let localhost: IPv6Address = IPv6Address(0, 0, 0, 0, 0, 0, 0, 1)
    public static let unspecified: IPv6Address = IPv6Address(0, 0, 0, 0, 0, 0, 0, 0)

    private let zoneIndex: ?UInt32

    public init(octets: Array<Byte>, scopeId!: ?UInt32 = None) {
        super(leadingBytes(octets, 16))
        zoneIndex = scopeId
    }

    public init(a: UInt16, b: UInt16, c: UInt16, d: UInt16, e: UInt16, f: UInt16, g: UInt16, h: UInt16,
        scopeId!: ?UInt32 = None) {
        super(bytesOfGroups([a, b, c, d, e, f, g, h]))
        zoneIndex = scopeId
    }

    public static func readBigEndian(buffer: Array<Byte>): IPv6Address {
        IPv6Address(buffer)
    }

    public prop scopeId: ?UInt32 {
        get() {
            zoneIndex
        }
    }

    public func scope(scopeId: ?UInt32): IPv6Address {
        IPv6Address(bytes, scopeId: scopeId)
    }

    public func isGlobalUnicast(): Bool {
        !(isUnspecified() || isLoopback() || isLinkLocal() || isMulticast())
    }

    public func isIPv4Mapped(): Bool {
        startsWithZeros(10) && groupAt(bytes, 5) == 0xFFFF
    }

    public func isLinkLocal(): Bool {
        (groupAt(bytes, 0) & 0xFFC0) == 0xFE80
    }

    public func isLoopback(): Bool {
        startsWithZeros(15) && bytes[15] == 1
    }

    public func isMulticast(): Bool {
        bytes[0] == 0xFF
    }

    public func isPrivate(): Bool {
        (bytes[0] & 0xFE) == 0xFC
    }

    public func isTeredo(): Bool {
        groupAt(bytes, 0) == 0x2001 && groupAt(bytes, 1) == 0
    }

    public func toIPv4(): ?IPv4Address {
        if (startsWithZeros(12) || isIPv4Mapped()) { lastFourBytes() } else { None }
    }

    public func toIPv4Mapped(): ?IPv4Address {
        if (isIPv4Mapped()) { lastFourBytes() } else { None }
    }

    /** The form of RFC 5952. */
    public func toString(): String {
        let suffix: String = if (let Some(index) <- zoneIndex) { "%${index}" } else { "" }
        if (isIPv4Mapped()) {
            return "::ffff:${lastFourBytes()}${suffix}"
        }
        let (start, end) = longestZeroRun()
        if (end - start < 2) { groupsText(0, 8) + suffix } else { "${groupsText(0, start)}::${groupsText(end, 8)}${suffix}" }
    }

    public operator func ==(other: IPv6Address): Bool {
        isSame(other)
    }

    public operator func !=(other: IPv6Address): Bool {
        !isSame(other)
    }

    public operator func <=(other: IPv6Address): Bool {
        isAtMost(other)
    }

    private func lastFourBytes(): IPv4Address {
        IPv4Address(bytes[12], bytes[13], bytes[14], bytes[15])
    }

    private func groupsText(start: Int64, end: Int64): String {
        String.join(Array<String>(end - start, {index => groupText(groupAt(bytes, start + index))}), delimiter: ":")
    }

    /** The first of them, if several are as long. */
    private func longestZeroRun(): (Int64, Int64) {
        var longest: (Int64, Int64) = (0, 0)
        var start: Int64 = 0
        for (index in 0..8) {
            if (groupAt(bytes, index) != 0) {
                start = index + 1
            } else if (index + 1 - start > longest[1] - longest[0]) {
                longest = (start, index + 1)
            }
        }
        longest
    }
}
