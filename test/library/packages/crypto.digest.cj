import std.crypto.digest.*
import std.io.*

/** Its digest is all that it was given, so a lost or repeated byte shows. */
class Echo <: Digest {
    var written = Array<Byte>()
    public prop size: Int64 { get() { written.size } }
    public prop blockSize: Int64 { get() { 4 } }
    public prop algorithm: String { get() { "echo" } }
    public func write(buffer: Array<Byte>): Unit { written = written.concat(buffer) }
    public func finish(to!: Array<Byte>): Unit { written.copyTo(to) }
    public func finish(): Array<Byte> { written }
    public func reset(): Unit { written = [] }
}

main() {
    println(digest(Echo(), [1u8, 2, 3])) //= [1, 2, 3]
    println(digest(Echo(), "é")) //= [195, 169]
    // Empty, a whole number of blocks, and with a short last block.
    for (text in ["", "abcdefgh", "abcdefghij"]) {
        print("[${String.fromUtf8(digest(Echo(), ByteBuffer(text.toArray())))}]")
    }
    println() //= [][abcdefgh][abcdefghij]
}
