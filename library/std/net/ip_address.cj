package std.net

import std.binary.BigEndianOrder

func hashOfBytes(bytes: Array<Byte>): Int64 {
    var hasher = DefaultHasher()
    for (byte in bytes) {
        hasher.write(byte)
    }
    hasher.finish()
}

/** A copy of the first `size` bytes. */
func leadingBytes(buffer: Array<Byte>, size: Int64): Array<Byte> {
    requireBytes(buffer, size)
    Array<Byte>(size, {index => buffer[index]})
}

func requireBytes(buffer: Array<Byte>, size: Int64): Unit {
    if (buffer.size < size) {
        throw IllegalArgumentException("The buffer is too small: its size is ${buffer.size}, and must be at least ${size}.")
    }
}

sealed abstract class IPAddress <: ToString & Equatable<IPAddress> & Hashable & BigEndianOrder<IPAddress> {
    /** In network order. Nothing changes them, or hands them out. */
    let bytes: Array<Byte>

    init(bytes: Array<Byte>) {
        this.bytes = bytes
    }

    public static func parse(s: String): IPAddress {
        parseAddress(s).orThrow(s)
    }

    public static func tryParse(s: String): ?IPAddress {
        parseAddress(s).orNone()
    }

    public static func readBigEndian(buffer: Array<Byte>): IPAddress {
        if (buffer.size >= 16) { IPv6Address(buffer) } else { IPv4Address.readBigEndian(buffer) }
    }

    public static func resolve(family: AddressFamily, domain: String): Array<IPAddress> {
        resolveDomain(family, domain)
    }

    public static func resolve(domain: String): Array<IPAddress> {
        resolveDomain(AddressFamily.UNSPEC, domain)
    }

    /** The manual has it throw. */
    public prop hostName: ?String {
        get() {
            throw UnsupportedException("Current not supported.")
        }
    }

    public prop size: Int64 {
        get() {
            bytes.size
        }
    }

    public func getAddressBytes(): Array<Byte> {
        bytes.clone()
    }

    public open func getPrefix(prefixLen: UInt8): IPPrefix {
        if (Int64(prefixLen) > size * 8) {
            throw IllegalArgumentException("The prefix length ${prefixLen} is greater than ${size * 8}.")
        }
        AddressBlock(this, prefixLen)
    }

    public open func writeBigEndian(buffer: Array<Byte>): Int64 {
        requireBytes(buffer, size)
        bytes.copyTo(buffer, 0, 0, size)
        size
    }

    public func isIPv4(): Bool {
        size == 4
    }

    public func isIPv6(): Bool {
        size == 16
    }

    public open func isUnspecified(): Bool {
        startsWithZeros(size)
    }

    public open func isGlobalUnicast(): Bool
    public open func isLinkLocal(): Bool
    public open func isLoopback(): Bool
    public open func isMulticast(): Bool
    public open func isPrivate(): Bool

    public func hashCode(): Int64 {
        let address: IPv4Address = (this as IPv4Address) ?? return hashOfBytes(bytes)
        var hasher = DefaultHasher()
        hasher.write(address.toBits())
        hasher.finish()
    }

    public operator func ==(other: IPAddress): Bool {
        isSame(other)
    }

    public operator func !=(other: IPAddress): Bool {
        !isSame(other)
    }

    func isSame(other: IPAddress): Bool {
        bytes == other.bytes && zone() == other.zone()
    }

    func zone(): ?UInt32 {
        (this as IPv6Address)?.scopeId ?? None<UInt32>
    }

    func startsWithZeros(count: Int64): Bool {
        for (index in 0..count where bytes[index] != 0) {
            return false
        }
        true
    }

    func isAtMost(other: IPAddress): Bool {
        for (index in 0..size where bytes[index] != other.bytes[index]) {
            return bytes[index] < other.bytes[index]
        }
        true
    }
}
