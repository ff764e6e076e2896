package std.net

// The functions of runtime/node/net/. One that fails gives None or false, and `failTo` then throws for it.
// A host and a port of -1 stand for the path of a Unix socket.

@Runtime
func socketNewStream(): HostValue

@Runtime
func socketNewListener(): HostValue

@Runtime
func socketNewDatagrams(isIPv6: Bool): HostValue

@Runtime
func socketClose(socket: HostValue): Unit

@Runtime
func socketAddress(socket: HostValue, isRemote: Bool): ?(String, Int64)

@Runtime
func socketSetOption(socket: HostValue, name: String, value: Int64): Bool

@Runtime
func socketOption(socket: HostValue, name: String): ?Int64

@Runtime
func socketDisconnect(socket: HostValue): Unit

@Runtime
func waitToConnect(stream: HostValue, remote: (String, Int64), local: ?(String, Int64), deadline: Float64): Bool

@Runtime
func waitToRead(stream: HostValue, buffer: Array<Byte>, deadline: Float64): ?Int64

@Runtime
func waitToWrite(stream: HostValue, bytes: Array<Byte>, deadline: Float64): Bool

@Runtime
func waitToListen(listener: HostValue, local: (String, Int64), backlog: Int64, reusePort: Bool): Bool

@Runtime
func waitToAccept(listener: HostValue, deadline: Float64): ?HostValue

@Runtime
func waitToBind(datagrams: HostValue, local: (String, Int64), reuseAddress: Bool, reusePort: Bool): Bool

@Runtime
func waitToAssociate(datagrams: HostValue, remote: (String, Int64)): Bool

@Runtime
func waitToSend(datagrams: HostValue, recipient: ?(String, Int64), bytes: Array<Byte>, deadline: Float64): Bool

@Runtime
func waitToReceive(datagrams: HostValue, buffer: Array<Byte>, deadline: Float64): ?((String, Int64), Int64)

@Runtime
func waitToResolve(domain: String): Array<String>

@Runtime["systemFailureCode"]
func socketFailureCode(): String

@Runtime["systemFailureText"]
func socketFailureText(): String

func failAsClosed(): Nothing {
    throw SocketException("Socket is already closed")
}

func failTo(action: String): Nothing {
    match (socketFailureCode()) {
        case "CLOSED" => failAsClosed()
        case "DEADLINE" => throw SocketTimeoutException("Failed to ${action}: ${action} timeout.")
        case _ => throw SocketException("Failed to ${action}: ${socketFailureText()}.")
    }
}

func toHost(address: SocketAddress): (String, Int64) {
    match (address) {
        case ip: IPSocketAddress => (ip.address.toString(), Int64(ip.port))
        case _ => (address.toString(), -1)
    }
}

func fromHost(address: (String, Int64)): SocketAddress {
    IPSocketAddress(address[0], UInt16(address[1]))
}

/** None for a Unix socket, about whose addresses Node says nothing. */
func addressOf(socket: HostValue, isRemote!: Bool): ?SocketAddress {
    fromHost(socketAddress(socket, isRemote) ?? return None)
}

func checkDuration(duration: Duration, role: String): Duration {
    if (duration < Duration.Zero) {
        throw IllegalArgumentException("${role} duration cannot be negative: ${duration}.")
    }
    duration
}

func checkTimeout(timeout: ?Duration): ?Duration {
    min(checkDuration(timeout ?? return None, "Timeout"), Duration.nanosecond * Int64.Max)
}

func deadlineOf(timeout: ?Duration): Float64 {
    deadlineAfter(timeout ?? return NO_DEADLINE)
}
