package std.net

// The numbers are those of Linux, on every system.

public enum SocketNet <: ToString & Equatable<SocketNet> {
    | TCP
    | UDP
    | UNIX

    public func toString(): String {
        match (this) {
            case TCP => "tcp"
            case UDP => "udp"
            case UNIX => "domain"
        }
    }

    public operator func ==(other: SocketNet): Bool {
        toString() == other.toString()
    }

    public operator func !=(other: SocketNet): Bool {
        !(this == other)
    }
}

public struct AddressFamily <: ToString & Equatable<AddressFamily> {
    public static const UNSPEC: AddressFamily = AddressFamily("UNSPEC", 0)
    public static const UNIX: AddressFamily = AddressFamily("UNIX", 1)
    public static const INET: AddressFamily = AddressFamily("INET", 2)
    public static const INET6: AddressFamily = AddressFamily("INET6", 10)
    public static const NETLINK: AddressFamily = AddressFamily("NETLINK", 16)

    public let name: String
    public let value: UInt16

    public const init(name: String, value: UInt16) {
        this.name = name
        this.value = value
    }

    public func toString(): String {
        name
    }

    public operator func ==(other: AddressFamily): Bool {
        value == other.value
    }

    public operator func !=(other: AddressFamily): Bool {
        !(this == other)
    }
}

public struct SocketDomain <: Equatable<SocketDomain> & ToString & Hashable {
    public static let UNIX: SocketDomain = SocketDomain(1)
    public static let IPV4: SocketDomain = SocketDomain(2)
    public static let IPV6: SocketDomain = SocketDomain(10)
    public static let NETLINK: SocketDomain = SocketDomain(16)
    public static let PACKET: SocketDomain = SocketDomain(17)

    private let code: Int32

    public init(domain: Int32) {
        code = domain
    }

    public func hashCode(): Int64 {
        Int64(code)
    }

    public func toString(): String {
        match (code) {
            case 1 => "unix"
            case 2 => "IPv4"
            case 10 => "IPv6"
            case 16 => "netlink"
            case 17 => "packet"
            case _ => "Domain(${code})"
        }
    }

    public operator func ==(r: SocketDomain): Bool {
        code == r.code
    }

    public operator func !=(r: SocketDomain): Bool {
        !(this == r)
    }
}

public struct SocketType <: Equatable<SocketType> & ToString & Hashable {
    public static let STREAM: SocketType = SocketType(1)
    public static let DATAGRAM: SocketType = SocketType(2)
    public static let RAW: SocketType = SocketType(3)
    public static let SEQPACKET: SocketType = SocketType(5)

    private let code: Int32

    public init(`type`: Int32) {
        code = `type`
    }

    public func hashCode(): Int64 {
        Int64(code)
    }

    public func toString(): String {
        match (code) {
            case 1 => "STREAM"
            case 2 => "DATAGRAM"
            case 3 => "RAW"
            case 5 => "SEQPACKET"
            case _ => "Type(${code})"
        }
    }

    public operator func ==(r: SocketType): Bool {
        code == r.code
    }

    public operator func !=(r: SocketType): Bool {
        !(this == r)
    }
}

public struct ProtocolType <: Equatable<ProtocolType> & ToString & Hashable {
    public static let Unspecified: ProtocolType = ProtocolType(0)
    public static let ICMP: ProtocolType = ProtocolType(1)
    public static let IPV4: ProtocolType = ProtocolType(4)
    public static let TCP: ProtocolType = ProtocolType(6)
    public static let UDP: ProtocolType = ProtocolType(17)
    public static let IPV6: ProtocolType = ProtocolType(41)
    public static let RAW: ProtocolType = ProtocolType(255)

    private let code: Int32

    public init(protocol: Int32) {
        code = protocol
    }

    public func hashCode(): Int64 {
        Int64(code)
    }

    public func toString(): String {
        match (code) {
            case 0 => "Unspecified"
            case 1 => "ICMP"
            case 4 => "IPv4"
            case 6 => "TCP"
            case 17 => "UDP"
            case 41 => "IPv6"
            case 255 => "RAW"
            case _ => "Protocol(${code})"
        }
    }

    public operator func ==(r: ProtocolType): Bool {
        code == r.code
    }

    public operator func !=(r: ProtocolType): Bool {
        !(this == r)
    }
}
