package std.net

public class UnixSocket <: StreamingSocket {
    UnixSocket(let endpoint: Connection) {}

    public init(address: SocketAddress, localAddress!: ?SocketAddress = None) {
        this(Connection(SocketNet.UNIX, address, localAddress))
    }

    public init(path: String, localPath!: ?String = None) {
        this(UnixSocketAddress(path), localAddress: localPath.map<SocketAddress>({local => UnixSocketAddress(local)}))
    }

    public func connect(timeout!: ?Duration = None): Unit {
        endpoint.connect(timeout)
    }

    public func read(buffer: Array<Byte>): Int64 {
        endpoint.read(buffer)
    }

    public func write(buffer: Array<Byte>): Unit {
        endpoint.write(buffer)
    }

    public mut prop readTimeout: ?Duration {
        get() {
            endpoint.requireOpen()
            endpoint.readTimeout
        }
        set(value) {
            endpoint.requireOpen()
            endpoint.readTimeout = checkTimeout(value)
        }
    }

    public mut prop writeTimeout: ?Duration {
        get() {
            endpoint.requireOpen()
            endpoint.writeTimeout
        }
        set(value) {
            endpoint.requireOpen()
            endpoint.writeTimeout = checkTimeout(value)
        }
    }

    public prop remoteAddress: SocketAddress {
        get() {
            endpoint.remoteAddress()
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
        endpoint.describe("UnixSocket")
    }
}

public class UnixServerSocket <: ServerSocket {
    let endpoint: Listener

    public init(bindAt!: SocketAddress) {
        endpoint = Listener(SocketNet.UNIX, bindAt)
    }

    public init(bindAt!: String) {
        this(bindAt: UnixSocketAddress(bindAt))
    }

    public func bind(): Unit {
        endpoint.bind()
    }

    public func accept(): UnixSocket {
        accept(timeout: None)
    }

    public func accept(timeout!: ?Duration): UnixSocket {
        UnixSocket(endpoint.accept(timeout))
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
        endpoint.describe("UnixServerSocket")
    }
}
