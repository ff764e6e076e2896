import std.collection.HashSet
import std.net.*

func show(text: String): Unit {
    println(IPAddress.tryParse(text)?.toString() ?? "invalid")
}

func addresses(): Unit {
    show("10.20.30.40") //= 10.20.30.40
    show("10.20.030.40") //= invalid
    show("10.20.30.256") //= invalid
    show("10.20.30") //= invalid
    show("A:0:0:B:0:0:0:C") //= a:0:0:b::c
    show("a:0:0:b:c:0:0:d") //= a::b:c:0:0:d
    show("a:0:b:c:d:e:f:1") //= a:0:b:c:d:e:f:1
    show("::ffff:a00:1%7") //= ::ffff:10.0.0.1%7
    show("64:ff9b::10.0.0.1") //= 64:ff9b::a00:1
    show("1:2:3:4:5:6:7::8") //= invalid
    show("1:::2") //= invalid
    show("1::2::3") //= invalid
    show("::00001") //= invalid
    show("::1%") //= invalid
    let local = IPv4Address.localhost
    println("${local.toBits()} ${local.toIPv6Mapped().toIPv4()} ${local.toIPv6Compatible()}") //= 2130706433 Some(127.0.0.1) ::7f00:1
    println([local.isLoopback(), local.isPrivate(), local.isGlobalUnicast(), local <= IPv4Address.broadcast]) //= [true, false, false, true]
    println(["172.31.0.1", "172.32.0.1", "fd12::", "fe12::"].map {text => IPAddress.parse(text).isPrivate()}) //= [true, false, true, false]
    println(IPv6Address.localhost == IPv6Address.localhost.scope(1)) //= false
    println(HashSet<IPAddress>([local, IPAddress.parse("127.0.0.1"), local.toIPv6Mapped()]).size) //= 2
    local.getAddressBytes()[0] = 9
    println(local) //= 127.0.0.1
    try {
        IPAddress.parse("1.2.3.04")
    } catch (e: IllegalFormatException) {
        println(e.message) //= Parse (1.2.3.04): has leading zero.
    }
}

func prefixes(): Unit {
    let block = IPPrefix.parse("10.77.200.9/13")
    println("${block.masked()} ${block.broadcast()} ${block.netmask()} ${block.hostmask()}") //= 10.72.0.0/13 10.79.255.255 255.248.0.0 0.7.255.255
    println(["10.79.0.0", "10.80.0.0", "::a4f:0"].map {text => block.contains(IPAddress.parse(text))}) //= [true, false, false]
    let wider = IPPrefix.parse("10.0.0.0/8")
    println([wider.contains(block), block.contains(wider), block.overlaps(wider)]) //= [true, false, true]
    println(IPPrefix.parse("fd12:3456::1/20").network()) //= fd12:3000::
    println([IPPrefix.tryParse("10.0.0.0/33"), IPPrefix.tryParse("10.0.0.0"), IPPrefix.tryParse("::/0")]) //= [None, None, Some(::/0)]
}

func socketAddresses(): Unit {
    println(IPSocketAddress("127.0.0.1", 258).getAddressBytes()[..8]) //= [2, 0, 1, 2, 127, 0, 0, 1]
    println(["[::1%3]:9", "::1:9", "[127.0.0.1]:9", "127.0.0.1:65536"].map(IPSocketAddress.tryParse)) //= [Some([::1%3]:9), None, None, None]
    println(UnixSocketAddress([b'a', 0, 0]) == UnixSocketAddress("a")) //= true
    try {
        UnixSocketAddress("a" * 109)
    } catch (_: IllegalArgumentException) {
        println("too long") //= too long
    }
}

main() {
    addresses()
    prefixes()
    socketAddresses()
    println("${SocketNet.UNIX} ${AddressFamily.INET6} ${SocketType(9)} ${ProtocolType.UDP} ${SocketDomain.IPV4}") //= domain INET6 Type(9) UDP IPv4
    println(SocketKeepAliveConfig(count: 2)) //= SocketKeepAliveConfig(idle: 45s, interval: 5s, count: 2)
}
