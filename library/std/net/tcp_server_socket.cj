package std.net

public class TcpServerSocket <: ServerSocket {
    let endpoint: Listener

    public init(bindAt!: SocketAddress) {
        endpoint = Listener(SocketNet.TCP, bindAt)
        endpoint.turn(REUSE_ADDRESS, true)
    }

    public init(bindAt!: UInt16) {
        this(bindAt: IPSocketAddress(IPv4Address.unspecified, bindAt))
    }

    public func bind(): Unit {
        endpoint.bind()
    }

    public func accept(): TcpSocket {
        accept(timeout: None)
    }

    public func accept(timeout!: ?Duration): TcpSocket {
        TcpSocket(endpoint.accept(timeout))
    }

    public mut prop backlogSize: Int64 {
        get() {
            endpoint.backlog
        }
        set(value) {
            endpoint.setBacklog(value)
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
        endpoint.describe("TcpServerSocket")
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

    @Unsupported["Node cannot tie a socket to a network device"]
    public mut prop bindToDevice: ?String
}
