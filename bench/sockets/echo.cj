// An echo server with a thread for each connection. It ends when as many as its argument says have ended.
import std.convert.*
import std.net.*

func echo(socket: TcpSocket): Unit {
    let buffer = Array<Byte>(16384, repeat: 0)
    while (let size <- socket.read(buffer) && size > 0) {
        socket.write(buffer[..size])
    }
    socket.close()
}

main(args: Array<String>) {
    let connections = Int64.parse(args[0])
    let server = TcpServerSocket(bindAt: IPSocketAddress("127.0.0.1", 0))
    server.backlogSize = connections
    server.bind()
    println(server.localAddress)
    let threads = Array(connections) {_ =>
        let socket = server.accept()
        spawn { echo(socket) }
    }
    for (thread in threads) {
        thread.get()
    }
}
