package std.net

/** What is left of an IPv4 packet after the headers. */
const LARGEST_DATAGRAM: Int64 = 65507

public class UdpSocket <: DatagramSocket {
    let endpoint: BindingEndpoint
    private var receiveLimit: ?Duration = None
    private var sendLimit: ?Duration = None

    public init(bindAt!: SocketAddress) {
        endpoint = BindingEndpoint(SocketNet.UDP, bindAt)
    }

    public init(bindAt!: UInt16) {
        this(bindAt: IPSocketAddress(IPv4Address.unspecified, bindAt))
    }

    public func bind(): Unit {
        let (socket, address) = endpoint.beginBinding({=> socketNewDatagrams(localAddress.family == AddressFamily.INET6)})
        if (!waitToBind(socket, address, reuseAddress, reusePort)) {
            failTo("bind")
        }
        endpoint.adopt(socket)
    }

    public func connect(remote: SocketAddress): Unit {
        let socket: HostValue = endpoint.bound()
        if (!(remote is IPSocketAddress)) {
            throw IllegalArgumentException("A UDP socket cannot connect to the path ${remote}.")
        }
        if (endpoint.remote.isSome()) {
            throw SocketException("The socket is already connected")
        }
        if (!waitToAssociate(socket, toHost(remote))) {
            failTo("connect")
        }
        endpoint.remote = addressOf(socket, isRemote: true) ?? remote
    }

    public func disconnect(): Unit {
        socketDisconnect(endpoint.bound())
        endpoint.remote = None
    }

    public func send(payload: Array<Byte>): Unit {
        requireConnected()
        transmit(None, payload)
    }

    public func sendTo(recipient: SocketAddress, payload: Array<Byte>): Unit {
        transmit(toHost(endpoint.checkFamily(recipient)), payload)
    }

    public func receive(buffer: Array<Byte>): Int64 {
        requireConnected()
        take(buffer)[1]
    }

    public func receiveFrom(buffer: Array<Byte>): (SocketAddress, Int64) {
        let (sender, size) = take(buffer)
        (fromHost(sender), size)
    }

    public mut prop receiveTimeout: ?Duration {
        get() {
            endpoint.requireOpen()
            receiveLimit
        }
        set(value) {
            endpoint.requireOpen()
            receiveLimit = checkTimeout(value)
        }
    }

    public mut prop sendTimeout: ?Duration {
        get() {
            endpoint.requireOpen()
            sendLimit
        }
        set(value) {
            endpoint.requireOpen()
            sendLimit = checkTimeout(value)
        }
    }

    public prop remoteAddress: ?SocketAddress {
        get() {
            endpoint.bound()
            endpoint.remote
        }
    }

    public prop localAddress: SocketAddress {
        get() {
            endpoint.localAddress()
        }
    }

    public func close(): Unit {
        endpoint.close()
    }

    public func isClosed(): Bool {
        endpoint.isClosed
    }

    public func toString(): String {
        endpoint.describe("UdpSocket")
    }

    public mut prop reuseAddress: Bool {
        get() {
            endpoint.isOn(REUSE_ADDRESS)
        }
        set(value) {
            endpoint.turn(REUSE_ADDRESS, value)
        }
    }

    public mut prop reusePort: Bool {
        get() {
            endpoint.isOn(REUSE_PORT)
        }
        set(value) {
            endpoint.turn(REUSE_PORT, value)
        }
    }

    private func requireConnected(): Unit {
        endpoint.requireOpen()
        if (endpoint.remote.isNone()) {
            throw SocketException("Socket is not connected")
        }
    }

    private func transmit(recipient: ?(String, Int64), payload: Array<Byte>): Unit {
        let socket: HostValue = endpoint.bound()
        if (payload.size > LARGEST_DATAGRAM) {
            throw SocketException("Unable to send datagram larger than ${LARGEST_DATAGRAM}.")
        }
        if (!waitToSend(socket, recipient, payload, deadlineOf(sendLimit))) {
            failTo("write data")
        }
    }

    private func take(buffer: Array<Byte>): ((String, Int64), Int64) {
        let socket: HostValue = endpoint.bound()
        if (buffer.isEmpty()) {
            throw SocketException("The buffer is empty.")
        }
        waitToReceive(socket, buffer, deadlineOf(receiveLimit)) ?? failTo("read data")
    }
}
