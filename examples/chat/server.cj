// A chat room. Each client has two threads: one reads what it says, and one sends it what the others say.
//
//     cjts run examples/chat/server.cj -- 7000
import std.collection.*
import std.collection.concurrent.*
import std.convert.*
import std.io.*
import std.net.*
import std.sync.*

class Member {
    // With a queue of its own, a client that does not read holds up nobody else. None ends the sending thread.
    private let outbox = LinkedBlockingQueue<?String>(1000)

    Member(let name: String, private let socket: TcpSocket) {}

    func post(line: ?String): Unit {
        if (!outbox.tryAdd(line)) {
            socket.close()
        }
    }

    func deliver(): Unit {
        try {
            while (let Some(line) <- outbox.remove()) {
                socket.write("${line}\n".toArray())
            }
        } catch (_: SocketException) {
            socket.close()
        }
    }
}

class Room {
    private let members = ArrayList<Member>()
    private let lock = Mutex()

    func join(member: Member): Unit {
        synchronized(lock) {
            members.add(member)
            announce("* ${member.name} has joined")
        }
    }

    func leave(member: Member): Unit {
        synchronized(lock) {
            members.removeIf {other => refEq(other, member)}
            announce("* ${member.name} has left")
        }
    }

    func announce(line: String): Unit {
        synchronized(lock) {
            for (member in members) {
                member.post(line)
            }
        }
    }
}

// The first line from a client is its name.
func serve(room: Room, socket: TcpSocket): Unit {
    let reader = StringReader(socket)
    let member = Member(reader.readln() ?? return, socket)
    let sender = spawn { member.deliver() }
    room.join(member)
    try {
        while (let Some(line) <- reader.readln() && line != "/quit") {
            room.announce("${member.name}: ${line}")
        }
    } finally {
        room.leave(member)
        member.post(None)
        sender.get()
    }
}

main(args: Array<String>): Unit {
    let room = Room()
    try (server = TcpServerSocket(bindAt: IPSocketAddress("127.0.0.1", UInt16.parse(args.get(0) ?? "7000")))) {
        server.bind()
        println("listening at ${server.localAddress}")
        while (true) {
            let socket = server.accept()
            spawn {
                try {
                    serve(room, socket)
                } catch (e: SocketException | ContentFormatException) {
                    eprintln("dropped a client: ${e.message}")
                } finally {
                    socket.close()
                }
            }
        }
    }
}
