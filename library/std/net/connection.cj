package std.net

/** One end of a TCP or Unix stream. */
class Connection <: Endpoint {
    var readTimeout: ?Duration = None
    var writeTimeout: ?Duration = None

    init(net: SocketNet, remote: SocketAddress, local: ?SocketAddress) {
        super(net, local)
        this.remote = checkFamily(remote)
        if (net == SocketNet.TCP) {
            chosen[NO_DELAY.name] = 1
        }
    }

    func remoteAddress(): SocketAddress {
        requireOpen()
        remote.getOrThrow()
    }

    func connect(timeout: ?Duration): Unit {
        let deadline: Float64 = deadlineOf(checkTimeout(timeout))
        requireOpen()
        if (handle.isSome()) {
            throw SocketException(if (isReady) { "The socket is already connected" } else { "The socket is already connecting" })
        }
        let socket: HostValue = socketNewStream()
        // So that `close` can end the wait.
        handle = socket
        if (!waitToConnect(socket, toHost(remoteAddress()), local.map(toHost), deadline)) {
            handle = None
            failTo("connect")
        }
        establish(socket)
    }

    func establish(socket: HostValue): Unit {
        adopt(socket)
        remote = addressOf(socket, isRemote: true) ?? remoteAddress()
        if (net == SocketNet.TCP && !chosen.contains(QUICK_ACKNOWLEDGE.name)) {
            chosen[QUICK_ACKNOWLEDGE.name] = 0
        }
    }

    func read(buffer: Array<Byte>): Int64 {
        waitToRead(connected(buffer), buffer, deadlineOf(readTimeout)) ?? failTo("read data")
    }

    func write(bytes: Array<Byte>): Unit {
        if (!waitToWrite(connected(bytes), bytes, deadlineOf(writeTimeout))) {
            failTo("write data")
        }
    }

    private func connected(buffer: Array<Byte>): HostValue {
        requireOpen()
        if (!isReady) {
            throw SocketException("Socket is not connected")
        }
        if (buffer.isEmpty()) {
            throw SocketException("The buffer is empty.")
        }
        handle.getOrThrow()
    }
}

/** A TCP or Unix server. */
class Listener <: BindingEndpoint {
    var backlog: Int64 = 1024

    init(net: SocketNet, local: SocketAddress) {
        super(net, local)
    }

    func setBacklog(size: Int64): Unit {
        requireUnbound()
        if (size <= 0) {
            throw IllegalArgumentException("BacklogSize should be positive: ${size}.")
        }
        backlog = size
    }

    func bind(): Unit {
        let (socket, address) = beginBinding({=> socketNewListener()})
        if (!waitToListen(socket, address, min(backlog, LARGEST_OPTION), isOn(REUSE_PORT))) {
            failTo("bind")
        }
        adopt(socket)
    }

    func accept(timeout: ?Duration): Connection {
        let deadline: Float64 = deadlineOf(checkTimeout(timeout))
        let socket: HostValue = waitToAccept(bound(), deadline) ?? failTo("accept")
        let peer: SocketAddress = addressOf(socket, isRemote: true) ?? unknownPeer()
        let connection = Connection(net, peer, local)
        // A TCP connection inherits the options of its server, and a Unix one does not.
        if (net == SocketNet.TCP) {
            connection.chosen.add(all: chosen)
        }
        connection.establish(socket)
        connection
    }

    /** For a Unix client, and for a TCP one that had gone before Node could ask. */
    private func unknownPeer(): SocketAddress {
        if (net == SocketNet.UNIX) { UnixSocketAddress("") } else { IPSocketAddress(IPv4Address.unspecified, 0) }
    }
}
