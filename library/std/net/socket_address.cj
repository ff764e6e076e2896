package std.net

sealed abstract class SocketAddress <: ToString & Equatable<SocketAddress> & Hashable {
    public prop family: AddressFamily
    public prop size: Int64
    public func getAddressBytes(): Array<Byte>

    public operator func ==(other: SocketAddress): Bool {
        isSame(other)
    }

    public operator func !=(other: SocketAddress): Bool {
        !isSame(other)
    }

    /** Each address has one text, and no other has the same. */
    func isSame(other: SocketAddress): Bool {
        family == other.family && toString() == other.toString()
    }
}

public class IPSocketAddress <: SocketAddress & Equatable<IPSocketAddress> {
    private let host: IPAddress
    private let portNumber: UInt16

    public init(address: IPAddress, port: UInt16) {
        host = address
        portNumber = port
    }

    public init(address: String, port: UInt16) {
        this(IPAddress.parse(address), port)
    }

    public init(address: Array<Byte>, port: UInt16) {
        if (address.size != 4 && address.size != 16) {
            throw IllegalArgumentException("An IP address has 4 or 16 bytes, not ${address.size}.")
        }
        host = IPAddress.readBigEndian(address)
        portNumber = port
    }

    public static func parse(s: String): IPSocketAddress {
        parseSocketAddress(s).orThrow(s)
    }

    public static func tryParse(s: String): ?IPSocketAddress {
        parseSocketAddress(s).orNone()
    }

    public prop address: IPAddress {
        get() {
            host
        }
    }

    public prop port: UInt16 {
        get() {
            portNumber
        }
    }

    public prop family: AddressFamily {
        get() {
            if (isIPv4()) { AddressFamily.INET } else { AddressFamily.INET6 }
        }
    }

    public prop size: Int64 {
        get() {
            if (isIPv4()) { 16 } else { 28 }
        }
    }

    /** A `sockaddr_in` or `sockaddr_in6` of little-endian Linux. */
    public func getAddressBytes(): Array<Byte> {
        let bytes = Array<Byte>(size, repeat: 0)
        bytes[0] = UInt8(family.value)
        bytesOfGroups([port]).copyTo(bytes, 0, 2, 2)
        host.bytes.copyTo(bytes, 0, if (isIPv4()) { 4 } else { 8 }, host.size)
        if (let Some(zone) <- host.zone()) {
            for (index in 0..4) {
                bytes[24 + index] = UInt8((zone >> (8 * index)) & 0xFF)
            }
        }
        bytes
    }

    public func isIPv4(): Bool {
        host.isIPv4()
    }

    public func isIPv6(): Bool {
        host.isIPv6()
    }

    public func hashCode(): Int64 {
        var hasher = DefaultHasher()
        hasher.write(host.hashCode())
        hasher.write(port)
        hasher.finish()
    }

    public func toString(): String {
        if (isIPv4()) { "${host}:${port}" } else { "[${host}]:${port}" }
    }

    public operator func ==(other: IPSocketAddress): Bool {
        isSame(other)
    }

    public operator func !=(other: IPSocketAddress): Bool {
        !isSame(other)
    }
}

const LONGEST_SOCKET_PATH: Int64 = 108

/** C pads a path with zeros. */
func withoutPadding(path: Array<Byte>): String {
    var end: Int64 = path.size
    while (end > 0 && path[end - 1] == 0) {
        end--
    }
    stringFromBytes(leadingBytes(path, end))
}

public class UnixSocketAddress <: SocketAddress & Equatable<UnixSocketAddress> {
    private let path: String

    public init(path: String) {
        if (path.size > LONGEST_SOCKET_PATH) {
            throw IllegalArgumentException(
                "Path size(${path.size}) is too long: it must be shorter than ${LONGEST_SOCKET_PATH} bytes.")
        }
        // One at the start marks an abstract address, which has no file.
        if ((path.lastIndexOf(0u8) ?? 0) > 0) {
            throw IllegalArgumentException("Unix domain socket path must not contain interior null bytes: ${path.toArray()}")
        }
        this.path = path
    }

    public init(path: Array<Byte>) {
        this(withoutPadding(path))
    }

    public prop family: AddressFamily {
        get() {
            AddressFamily.UNIX
        }
    }

    public prop size: Int64 {
        get() {
            2 + path.size
        }
    }

    /** A `sockaddr_un` of little-endian Linux, without its padding. */
    public func getAddressBytes(): Array<Byte> {
        [UInt8(family.value), 0].concat(path.toArray())
    }

    public func hashCode(): Int64 {
        hashOfBytes(path.toArray())
    }

    public func toString(): String {
        path
    }

    public operator func ==(other: UnixSocketAddress): Bool {
        isSame(other)
    }

    public operator func !=(other: UnixSocketAddress): Bool {
        !isSame(other)
    }
}

public struct RawAddress {
    private let bytes: Array<Byte>

    public init(addr: Array<Byte>) {
        bytes = addr
    }

    public prop addr: Array<Byte> {
        get() {
            bytes
        }
    }
}
