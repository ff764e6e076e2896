// Sends a gigabyte as fast as it can, to a thread that rests after each megabyte. Both ends are in this process.
import std.net.*

const MEGABYTE = 1 << 20

main() {
    let server = TcpServerSocket(bindAt: IPSocketAddress("127.0.0.1", 0))
    server.bind()
    spawn {
        try (socket = TcpSocket(server.localAddress)) {
            socket.connect()
            for (index in 0..1024) {
                // A new array each time, so that a queue of them would show.
                socket.write(Array<Byte>(MEGABYTE, repeat: UInt8(index % 255 + 1)))
            }
        }
    }
    let socket = server.accept()
    let buffer = Array<Byte>(65536, repeat: 0)
    var total = 0
    while (let size <- socket.read(buffer) && size > 0) {
        if (buffer[0] != UInt8(total / MEGABYTE % 255 + 1)) {
            throw Exception("wrong byte at ${total}")
        }
        if ((total + size) / MEGABYTE > total / MEGABYTE) {
            sleep(Duration.millisecond * 5)
        }
        total += size
    }
    println(total)
}
