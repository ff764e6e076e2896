package std.net

public class RawSocket {
    @Unsupported["Node has no raw sockets"]
    public init(domain: SocketDomain, `type`: SocketType, protocol: ProtocolType)

    @Unsupported["Node has no raw sockets"]
    public prop localAddress: RawAddress

    @Unsupported["Node has no raw sockets"]
    public prop remoteAddress: RawAddress

    @Unsupported["Node has no raw sockets"]
    public prop localAddr: RawAddress

    @Unsupported["Node has no raw sockets"]
    public prop remoteAddr: RawAddress

    @Unsupported["Node has no raw sockets"]
    public mut prop readTimeout: ?Duration

    @Unsupported["Node has no raw sockets"]
    public mut prop writeTimeout: ?Duration

    @Unsupported["Node has no raw sockets"]
    public func bind(addr: RawAddress): Unit

    @Unsupported["Node has no raw sockets"]
    public func listen(backlog: Int32): Unit

    @Unsupported["Node has no raw sockets"]
    public func accept(timeout!: ?Duration = None): RawSocket

    @Unsupported["Node has no raw sockets"]
    public func connect(addr: RawAddress, timeout!: ?Duration = None): Unit

    @Unsupported["Node has no raw sockets"]
    public func send(buffer: Array<Byte>, flags: Int32): Unit

    @Unsupported["Node has no raw sockets"]
    public func sendTo(addr: RawAddress, buffer: Array<Byte>, flags: Int32): Unit

    @Unsupported["Node has no raw sockets"]
    public func receive(buffer: Array<Byte>, flags: Int32): Int64

    @Unsupported["Node has no raw sockets"]
    public func receiveFrom(buffer: Array<Byte>, flags: Int32): (RawAddress, Int64)

    @Unsupported["Node has no raw sockets"]
    public unsafe func getSocketOption(level: Int32, option: Int32, value: CPointer<Byte>, len: CPointer<Int32>): Unit

    @Unsupported["Node has no raw sockets"]
    public unsafe func setSocketOption(level: Int32, option: Int32, value: CPointer<Byte>, len: Int32): Unit

    @Unsupported["Node has no raw sockets"]
    public func close(): Unit
}
