package std.net

public class UnixDatagramSocket <: DatagramSocket {
    @Unsupported["Node has no Unix datagram sockets"]
    public init(bindAt!: String)

    @Unsupported["Node has no Unix datagram sockets"]
    public init(bindAt!: SocketAddress)

    @Unsupported["Node has no Unix datagram sockets"]
    public prop localAddress: SocketAddress

    @Unsupported["Node has no Unix datagram sockets"]
    public prop remoteAddress: ?SocketAddress

    @Unsupported["Node has no Unix datagram sockets"]
    public mut prop receiveTimeout: ?Duration

    @Unsupported["Node has no Unix datagram sockets"]
    public mut prop sendTimeout: ?Duration

    @Unsupported["Node has no Unix datagram sockets"]
    public mut prop receiveBufferSize: Int64

    @Unsupported["Node has no Unix datagram sockets"]
    public mut prop sendBufferSize: Int64

    @Unsupported["Node has no Unix datagram sockets"]
    public func bind(): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func connect(remote: SocketAddress): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func connect(remotePath: String): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func disconnect(): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func send(payload: Array<Byte>): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func sendTo(recipient: SocketAddress, payload: Array<Byte>): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func receive(buffer: Array<Byte>): Int64

    @Unsupported["Node has no Unix datagram sockets"]
    public func receiveFrom(buffer: Array<Byte>): (SocketAddress, Int64)

    @Unsupported["Node has no Unix datagram sockets"]
    public func close(): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func isClosed(): Bool

    @Unsupported["Node has no Unix datagram sockets"]
    public func toString(): String

    @Unsupported["Node has no Unix datagram sockets"]
    public func getSocketOption(level: Int32, option: Int32, value: CPointer<Unit>, valueLength: CPointer<UIntNative>): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func setSocketOption(level: Int32, option: Int32, value: CPointer<Unit>, valueLength: UIntNative): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func getSocketOptionBool(level: Int32, option: Int32): Bool

    @Unsupported["Node has no Unix datagram sockets"]
    public func setSocketOptionBool(level: Int32, option: Int32, value: Bool): Unit

    @Unsupported["Node has no Unix datagram sockets"]
    public func getSocketOptionIntNative(level: Int32, option: Int32): IntNative

    @Unsupported["Node has no Unix datagram sockets"]
    public func setSocketOptionIntNative(level: Int32, option: Int32, value: IntNative): Unit
}
