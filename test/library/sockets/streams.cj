import std.net.*
import std.sync.*

func listen(): TcpServerSocket {
    let server = TcpServerSocket(bindAt: IPSocketAddress("127.0.0.1", 0))
    server.bind()
    server
}

func pair(): (TcpSocket, TcpSocket) {
    try (server = listen()) {
        let client = TcpSocket(server.localAddress)
        client.connect()
        return (client, server.accept())
    }
    throw Exception("unreachable")
}

func report(action: () -> Any): Unit {
    try {
        action()
        println("no exception")
    } catch (e: Exception) {
        println(e)
    }
}

func readText(socket: StreamingSocket, limit: Int64): String {
    let buffer = Array<Byte>(limit, repeat: 0)
    String.fromUtf8(buffer[..socket.read(buffer)])
}

func exchange(): Unit {
    let (near, far) = pair()
    println([near.localAddress == far.remoteAddress, near.remoteAddress == far.localAddress]) //= [true, true]
    near.write("..abcde".toArray()[2..])
    near.close()
    println([readText(far, 2), readText(far, 9), readText(far, 9), readText(far, 9)]) //= [ab, cde, , ]
    report {near.write([1])} //= SocketException: Socket is already closed
    report {near.readTimeout} //= SocketException: Socket is already closed
    report {far.read([])} //= SocketException: The buffer is empty.
    report {far.connect()} //= SocketException: The socket is already connected
    try {
        while (true) {
            far.write([1])
        }
    } catch (_: SocketException) {
        println("the peer has gone") //= the peer has gone
    }
}

func timeouts(): Unit {
    let (near, far) = pair()
    far.readTimeout = Duration.millisecond
    report {readText(far, 1)} //= SocketTimeoutException: Failed to read data: read data timeout.
    // Bytes that the system already has are in time, even for a timeout of nothing.
    near.write([b'x'])
    far.readTimeout = Duration.Zero
    println(readText(far, 1)) //= x
    report {far.readTimeout = Duration.second * -1} //= IllegalArgumentException: Timeout duration cannot be negative: -1s.
    report {listen().accept(timeout: Duration.millisecond)} //= SocketTimeoutException: Failed to accept: accept timeout.
}

func idleReaderStopsTheWriter(): Unit {
    let (near, far) = pair()
    let block = Array<Byte>(1 << 20, repeat: 7)
    near.writeTimeout = Duration.millisecond * 100
    far.readTimeout = Duration.minute
    // It has begun to read, and then does no more.
    near.write([7])
    readText(far, 1)
    report {for (_ in 0..200) { near.write(block) }} //= SocketTimeoutException: Failed to write data: write data timeout.
    // What is still on its way does not change with the array.
    block.fill(0)
    spawn {
        near.writeTimeout = None
        near.write([7])
        near.close()
    }
    var isIntact = true
    let buffer = Array<Byte>(1 << 16, repeat: 0)
    while (let size <- far.read(buffer) && size > 0) {
        isIntact &&= !buffer[..size].contains(0)
    }
    println(isIntact) //= true
}

func writersDoNotMix(): Unit {
    let (near, far) = pair()
    let size = 3000000
    let writers = Array(3) {index => spawn { near.write(Array<Byte>(size, repeat: UInt8(index))) }}
    let buffer = Array<Byte>(size, repeat: 9)
    for (_ in writers) {
        var filled = 0
        while (filled < size) {
            filled += far.read(buffer[filled..])
        }
        print(buffer == Array<Byte>(size, repeat: buffer[0]))
    }
    println() //= truetruetrue
}

func closeWhile(socket: Resource, action: () -> Any): Unit {
    let hasStarted = SyncCounter(1)
    let waiter = spawn {
        hasStarted.dec()
        report(action)
    }
    hasStarted.waitUntilZero()
    socket.close()
    waiter.get()
}

func closingFromAnotherThread(): Unit {
    let (server, reader, writer) = (listen(), pair()[0], pair()[0])
    closeWhile(server) {server.accept()} //= SocketException: Socket is already closed
    closeWhile(reader) {readText(reader, 1)} //= SocketException: Socket is already closed
    closeWhile(writer) {writer.write(Array<Byte>(1 << 26, repeat: 0))} //= SocketException: Socket is already closed
    let client = TcpSocket(listen().localAddress)
    closeWhile(client) {client.connect()} //= SocketException: Socket is already closed
}

func failures(): Unit {
    let first = listen()
    let address = first.localAddress
    let second = TcpServerSocket(bindAt: address)
    report {second.accept()} //= SocketException: The socket is not bound: invoke bind() first.
    report {second.bind()} //= SocketException: Failed to bind: return -98: "Address already in use".
    first.close()
    let client = TcpSocket(address)
    report {client.connect()} //= SocketException: Failed to connect: return -111: "Connection refused".
    let third = TcpServerSocket(bindAt: address)
    third.bind()
    report {client.connect()} //= no exception
    let accepted = third.accept()
    client.linger = Duration.Zero
    client.close()
    report {readText(accepted, 1)} //= SocketException: Failed to read data: return -104: "Connection reset by peer".
    report {TcpSocket("not a name", 1)} //= SocketException: Failed to resolve address not a name.
}

func options(): Unit {
    let (near, _) = pair()
    near.setSocketOptionBool(OptionLevel.TCP, OptionName.TCP_NODELAY, false)
    near.keepAlive = SocketKeepAliveConfig(idle: Duration.minute)
    near.receiveBufferSize = 5000
    println("${near.noDelay} ${near.keepAlive?.idle} ${near.receiveBufferSize}") //= false Some(1m) 10000
    report {near.setSocketOptionBool(OptionLevel.SOCKET, OptionName.SO_OOBINLINE, true)}
    //= SocketException: The option 10 of level 1 is not available for a tcp socket under Node.
}

main() {
    exchange()
    timeouts()
    idleReaderStopsTheWriter()
    writersDoNotMix()
    closingFromAnotherThread()
    failures()
    options()
    // Open sockets, and threads that wait for them, do not keep the program from ending.
    let (near, _) = pair()
    spawn { listen().accept() }
    spawn { near.write(Array<Byte>(1 << 26, repeat: 0)) }
    sleep(Duration.millisecond)
}
