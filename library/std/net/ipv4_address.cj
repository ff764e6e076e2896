package std.net

public class IPv4Address <: IPAddress & ToString & Equatable<IPv4Address> & LessOrEqual<IPv4Address> {
    public static let localhost: IPv4Address = IPv4Address(127, 0, 0, 1)
    public static let unspecified: IPv4Address = IPv4Address(0, 0, 0, 0)
    public static let broadcast: IPv4Address = IPv4Address(255, 255, 255, 255)

    public init(bits: UInt32) {
        super([UInt8(bits >> 24), UInt8((bits >> 16) & 0xFF), UInt8((bits >> 8) & 0xFF), UInt8(bits & 0xFF)])
    }

    public init(a: Byte, b: Byte, c: Byte, d: Byte) {
        super([a, b, c, d])
    }

    public static func readBigEndian(buffer: Array<Byte>): IPv4Address {
        requireBytes(buffer, 4)
        IPv4Address(buffer[0], buffer[1], buffer[2], buffer[3])
    }

    public func isBroadcast(): Bool {
        toBits() == 0xFFFF_FFFF
    }

    public func isGlobalUnicast(): Bool {
        !(isUnspecified() || isBroadcast() || isLoopback() || isLinkLocal() || isMulticast() || isPrivate())
    }

    public func isLinkLocal(): Bool {
        bytes[0] == 169 && bytes[1] == 254
    }

    public func isLoopback(): Bool {
        bytes[0] == 127
    }

    public func isMulticast(): Bool {
        (bytes[0] & 0xF0) == 224
    }

    public func isPrivate(): Bool {
        bytes[0] == 10 || (bytes[0] == 172 && (bytes[1] & 0xF0) == 16) || (bytes[0] == 192 && bytes[1] == 168)
    }

    public func toBits(): UInt32 {
        (UInt32(bytes[0]) << 24) | (UInt32(bytes[1]) << 16) | (UInt32(bytes[2]) << 8) | UInt32(bytes[3])
    }

    public func toIPv6Compatible(): IPv6Address {
        IPv6Address(0, 0, 0, 0, 0, 0, groupAt(bytes, 0), groupAt(bytes, 1))
    }

    public func toIPv6Mapped(): IPv6Address {
        IPv6Address(0, 0, 0, 0, 0, 0xFFFF, groupAt(bytes, 0), groupAt(bytes, 1))
    }

    public func toString(): String {
        "${bytes[0]}.${bytes[1]}.${bytes[2]}.${bytes[3]}"
    }

    public operator func ==(other: IPv4Address): Bool {
        isSame(other)
    }

    public operator func !=(other: IPv4Address): Bool {
        !isSame(other)
    }

    public operator func <=(other: IPv4Address): Bool {
        isAtMost(other)
    }
}
