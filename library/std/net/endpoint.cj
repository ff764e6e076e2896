package std.net

import std.collection.HashMap

/** What every socket has: its addresses, its options, and Node's socket once it binds or connects. */
open class Endpoint {
    let net: SocketNet
    var isClosed: Bool = false
    /** Whether it is bound, or for a stream, connected. */
    var isReady: Bool = false
    var handle: ?HostValue = None
    var local: ?SocketAddress
    var remote: ?SocketAddress = None
    /** The options that were set, by name. */
    let chosen = HashMap<String, Int64>()

    init(net: SocketNet, local: ?SocketAddress) {
        this.net = net
        this.local = local
        if (let Some(address) <- local) {
            checkFamily(address)
        }
    }

    func checkFamily(address: SocketAddress): SocketAddress {
        if ((address is UnixSocketAddress) != (net == SocketNet.UNIX)) {
            throw SocketException("A ${net} socket cannot have the ${address.family} address ${address}.")
        }
        address
    }

    func requireOpen(): Unit {
        if (isClosed) {
            failAsClosed()
        }
    }

    func close(): Unit {
        if (!isClosed && let Some(socket) <- handle) {
            socketClose(socket)
        }
        isClosed = true
    }

    func localAddress(): SocketAddress {
        requireOpen()
        // Connecting and disconnecting may change the address of a UDP socket.
        if (isReady && net == SocketNet.UDP) {
            local = addressOf(handle.getOrThrow(), isRemote: false) ?? local.getOrThrow()
        }
        local ?? throw SocketException("Socket is not bound")
    }

    func describe(className: String): String {
        let state: String = match (remote) {
            case _ where isClosed => "closed"
            case Some(there) where isReady => "${localAddress()} -> ${there}"
            case _ where isReady => "bound at ${localAddress()}"
            case _ => "unconnected, unbound"
        }
        "${className}(${state})"
    }

    /** Takes Node's socket into use, now that it is bound or connected. */
    func adopt(socket: HostValue): Unit {
        // Another thread may have closed it since the wait ended.
        requireOpen()
        handle = socket
        isReady = true
        local = addressOf(socket, isRemote: false) ?? local ?? UnixSocketAddress("")
        for ((name, value) in chosen) {
            passOn(name, value)
        }
    }

    func findOption(level: Int32, number: Int32): (SocketOption, Int64) {
        requireOpen()
        for ((option, initial) in defaultOptions(net) where option.level == level && option.number == number) {
            return (option, initial)
        }
        throw SocketException("The option ${number} of level ${level} is not available for a ${net} socket under Node.")
    }

    func get(level: Int32, number: Int32): Int64 {
        let (option, initial) = findOption(level, number)
        if (isReady && let Some(socket) <- handle && let Some(actual) <- socketOption(socket, option.name)) {
            return actual
        }
        effectiveValue(option, chosen.get(option.name) ?? return initial)
    }

    func set(level: Int32, number: Int32, value: Int64): Unit {
        let option: SocketOption = findOption(level, number)[0]
        if (!option.isFlag && (value < 0 || value > LARGEST_OPTION)) {
            throw SocketException("Failed to set the option ${number} of level ${level} to ${value}: Invalid argument.")
        }
        choose(option.name, if (option.isFlag) { effectiveValue(option, value) } else { value })
    }

    func get(option: SocketOption): Int64 {
        get(option.level, option.number)
    }

    func set(option: SocketOption, value: Int64): Unit {
        set(option.level, option.number, value)
    }

    func isOn(option: SocketOption): Bool {
        get(option) != 0
    }

    func turn(option: SocketOption, isOn: Bool): Unit {
        set(option, if (isOn) { 1 } else { 0 })
    }

    func resize(buffer: SocketOption, size: Int64): Unit {
        requireOpen()
        if (size <= 0) {
            throw IllegalArgumentException("Buffer size should be positive: ${size}.")
        }
        set(buffer, min(size, LARGEST_OPTION))
    }

    func choose(name: String, value: Int64): Unit {
        if (isReady) {
            passOn(name, value)
        }
        chosen[name] = value
    }

    private func passOn(name: String, value: Int64): Unit {
        if (!socketSetOption(handle.getOrThrow(), name, value)) {
            failTo("set an option")
        }
    }
}

/** A socket that the program binds by itself, which it may try once. */
open class BindingEndpoint <: Endpoint {
    init(net: SocketNet, local: SocketAddress) {
        super(net, local)
    }

    func requireUnbound(): Unit {
        requireOpen()
        if (isReady) {
            throw SocketException("The socket is already bound")
        }
    }

    /** Returns the new socket, and the address to bind it to. */
    func beginBinding(socket: () -> HostValue): (HostValue, (String, Int64)) {
        requireUnbound()
        if (handle.isSome()) {
            throw SocketException("Bind couldn't be invoked twice.")
        }
        handle = socket()
        (handle.getOrThrow(), toHost(localAddress()))
    }

    func bound(): HostValue {
        requireOpen()
        let socket: HostValue = handle ?? throw SocketException("The socket is not bound: invoke bind() first.")
        if (isReady) { socket } else { throw SocketException("The bind of the socket has failed.") }
    }
}
