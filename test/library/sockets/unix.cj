import std.fs.*
import std.net.*

func tryConnecting(socket: UnixSocket): Unit {
    try {
        socket.connect()
    } catch (e: SocketException) {
        println(e.message)
    }
}

func greet(path: String): Unit {
    try (server = UnixServerSocket(bindAt: path), client = UnixSocket(path)) {
        server.bind()
        client.connect()
        server.accept().write([4, 2])
        let buffer = Array<Byte>(2, repeat: 0)
        client.read(buffer)
        println("${buffer} ${client}")
    }
}

main() {
    greet("门") //= [4, 2] UnixSocket( -> 门)
    // A name that is a number is a path too.
    greet("0") //= [4, 2] UnixSocket( -> 0)
    // The file stays until the program removes it.
    tryConnecting(UnixSocket("门")) //= Failed to connect: return -111: "Connection refused".
    remove("门")
    tryConnecting(UnixSocket("门")) //= Failed to connect: return -2: "No such file or directory".
    tryConnecting(UnixSocket("0", localPath: "mine")) //= Failed to connect: return -1: "Node cannot bind a Unix client to a path".
}
