package std.net

var tcpSocketCount: Int64 = 0

func nextSocketId(): Int64 {
    tcpSocketCount++
    tcpSocketCount
}

func wholeSeconds(duration: Duration): Int64 {
    min(max(duration.toSeconds(), 1), LARGEST_OPTION)
}

public class TcpSocket <: StreamingSocket & Equatable<TcpSocket> & Hashable {
    private let id: Int64 = nextSocketId()
    private var lingerTime: ?Duration = None

    TcpSocket(let endpoint: Connection) {}

    public init(address: String, port: UInt16) {
        this(resolveHost(address, port))
    }

    public init(address: SocketAddress) {
        this(address, localAddress: None)
    }

    public init(address: SocketAddress, localAddress!: ?SocketAddress) {
        this(Connection(SocketNet.TCP, address, localAddress))
    }

    public func connect(timeout!: ?Duration = None): Unit {
        endpoint.connect(timeout)
    }

    public func read(buffer: Array<Byte>): Int64 {
        endpoint.read(buffer)
    }

    public func write(payload: Array<Byte>): Unit {
        endpoint.write(payload)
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
        endpoint.describe("TcpSocket")
    }

    public mut prop noDelay: Bool {
        get() {
            endpoint.isOn(NO_DELAY)
        }
        set(value) {
            endpoint.turn(NO_DELAY, value)
        }
    }

    public mut prop quickAcknowledge: Bool {
        get() {
            endpoint.isOn(QUICK_ACKNOWLEDGE)
        }
        set(value) {
            endpoint.turn(QUICK_ACKNOWLEDGE, value)
        }
    }

    public mut prop keepAlive: ?SocketKeepAliveConfig {
        get() {
            if (!endpoint.isOn(KEEP_ALIVE)) {
                return None
            }
            SocketKeepAliveConfig(
                idle: Duration.second * endpoint.get(KEEP_IDLE),
                interval: Duration.second * endpoint.get(KEEP_INTERVAL),
                count: UInt32(endpoint.get(KEEP_COUNT))
            )
        }
        set(value) {
            if (let Some(config) <- value) {
                endpoint.set(KEEP_IDLE, wholeSeconds(config.idle))
                endpoint.set(KEEP_INTERVAL, wholeSeconds(config.interval))
                endpoint.set(KEEP_COUNT, Int64(config.count))
            }
            endpoint.turn(KEEP_ALIVE, value.isSome())
        }
    }

    public mut prop linger: ?Duration {
        get() {
            endpoint.requireOpen()
            lingerTime
        }
        set(value) {
            endpoint.requireOpen()
            lingerTime = checkTimeout(value)
            endpoint.choose("resetOnClose", if (value == Duration.Zero) { 1 } else { 0 })
        }
    }

    @Unsupported["Node cannot tie a socket to a network device"]
    public mut prop bindToDevice: ?String

    public func hashCode(): Int64 {
        id
    }

    public operator func ==(other: TcpSocket): Bool {
        id == other.id
    }

    public operator func !=(other: TcpSocket): Bool {
        id != other.id
    }
}
