// Joins the room of server.cj. One thread sends what is typed, while the main one prints what the room says.
//
//     cjts run examples/chat/client.cj -- Ada 7000
import std.convert.*
import std.env.*
import std.io.*
import std.net.*

main(args: Array<String>): Unit {
    try (socket = TcpSocket("127.0.0.1", UInt16.parse(args.get(1) ?? "7000"))) {
        socket.connect(timeout: Duration.second * 10)
        socket.write("${args.get(0) ?? "guest"}\n".toArray())
        spawn {
            while (let Some(line) <- getStdIn().readln()) {
                socket.write("${line}\n".toArray())
            }
            socket.write("/quit\n".toArray())
        }
        for (line in StringReader(socket).lines()) {
            println(line)
        }
    }
}
