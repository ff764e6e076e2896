// There is no `spawn` here, so it is the sockets that bring in the scheduler.
import std.net.*

func bound(): UdpSocket {
    let socket = UdpSocket(bindAt: IPSocketAddress("127.0.0.1", 0))
    socket.bind()
    socket
}

func report(action: () -> Any): Unit {
    try {
        println(action() as Int64)
    } catch (e: Exception) {
        println(e)
    }
}

let one = bound()

main() {
    let (two, three) = (bound(), bound())
    let buffer = Array<Byte>(3, repeat: 0)
    one.sendTo(two.localAddress, [1, 2, 3, 4, 5])
    one.sendTo(two.localAddress, [])
    let (sender, size) = two.receiveFrom(buffer)
    println("${sender == one.localAddress} ${size} ${buffer}") //= true 5 [1, 2, 3]
    println(two.receiveFrom(buffer)[1]) //= 0

    println(two.remoteAddress) //= None
    report {two.send([1])} //= SocketException: Socket is not connected
    two.connect(one.localAddress)
    println(two.remoteAddress == one.localAddress) //= true
    three.sendTo(two.localAddress, [3])
    one.sendTo(two.localAddress, [1, 1])
    report {two.receive(buffer)} //= Some(2)
    two.send([2])
    two.sendTo(one.localAddress, [2, 2])
    println([one.receiveFrom(buffer)[1], one.receiveFrom(buffer)[1]]) //= [1, 2]
    report {two.send(Array<Byte>(65508, repeat: 0))} //= SocketException: Unable to send datagram larger than 65507.
    two.receiveTimeout = Duration.millisecond
    report {two.receive(buffer)} //= SocketTimeoutException: Failed to read data: read data timeout.

    two.disconnect()
    two.sendTo(one.localAddress, [1])
    println([two.remoteAddress.isNone(), one.receiveFrom(buffer)[0] == two.localAddress]) //= [true, true]

    // A socket that nobody reads keeps only what its buffer holds.
    three.receiveBufferSize = 4000
    three.receiveTimeout = Duration.Zero
    for (_ in 0..100) {
        one.sendTo(three.localAddress, Array<Byte>(1000, repeat: 0))
    }
    var kept = 0
    try {
        while (true) {
            three.receiveFrom(buffer)
            kept++
        }
    } catch (_: SocketTimeoutException) {
        println(kept > 0 && kept < 20) //= true
    }

    let rival = UdpSocket(bindAt: one.localAddress)
    report {rival.bind()} //= SocketException: Failed to bind: return -98: "Address already in use".
    rival.close()
    println(rival) //= UdpSocket(closed)
    println(IPAddress.resolve(AddressFamily.INET, "localhost")) //= [127.0.0.1]
    println(IPAddress.resolve(AddressFamily.INET6, "127.0.0.1")) //= []
}
