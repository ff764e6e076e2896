package std.net

sealed abstract class IPPrefix <: Equatable<IPPrefix> & Hashable & ToString {
    IPPrefix(private let base: IPAddress, private let length: UInt8) {}

    public static func parse(s: String): IPPrefix {
        parsePrefix(s).orThrow(s)
    }

    public static func tryParse(s: String): ?IPPrefix {
        parsePrefix(s).orNone()
    }

    public prop address: IPAddress {
        get() {
            base
        }
    }

    public prop prefixLength: UInt8 {
        get() {
            length
        }
    }

    public open func netmask(): IPAddress {
        combine {_, mask => mask}
    }

    public open func hostmask(): IPAddress {
        combine {_, mask => !mask}
    }

    public open func network(): IPAddress {
        combine {byte, mask => byte & mask}
    }

    public open func broadcast(): IPAddress {
        combine {byte, mask => byte | !mask}
    }

    public open func masked(): IPPrefix {
        network().getPrefix(length)
    }

    public func contains(other: IPAddress): Bool {
        if (other.size != base.size) {
            return false
        }
        for (index in 0..base.size where ((base.bytes[index] ^ other.bytes[index]) & maskAt(index)) != 0) {
            return false
        }
        true
    }

    public func contains(other: IPPrefix): Bool {
        length <= other.length && contains(other.base)
    }

    public func overlaps(other: IPPrefix): Bool {
        contains(other) || other.contains(this)
    }

    public func hashCode(): Int64 {
        hashOfBytes(base.bytes.concat([length]))
    }

    public func toString(): String {
        "${base}/${length}"
    }

    public operator func ==(other: IPPrefix): Bool {
        length == other.length && base == other.base
    }

    public operator func !=(other: IPPrefix): Bool {
        !(this == other)
    }

    private func maskAt(index: Int64): Byte {
        let ones: Int64 = min(8, max(0, Int64(length) - 8 * index))
        UInt8((0xFF00 >> ones) & 0xFF)
    }

    /** Makes each byte of an address from that of the base and that of the mask. */
    private func combine(byteOf: (Byte, Byte) -> Byte): IPAddress {
        IPAddress.readBigEndian(Array<Byte>(base.size, {index => byteOf(base.bytes[index], maskAt(index))}))
    }
}

/** The manual makes `IPPrefix` abstract, though one class serves both families. */
class AddressBlock <: IPPrefix {
    init(base: IPAddress, length: UInt8) {
        super(base, length)
    }
}
