import std.crypto.digest.*
import std.io.*

class ByteSum <: Digest {
    var sum: Byte = 0
    public prop size: Int64 { get() { 1 } }
    public prop blockSize: Int64 { get() { 1 } }
    public prop algorithm: String { get() { "sum" } }
    public func write(buffer: Array<Byte>): Unit { for (byte in buffer) { sum += byte } }
    public func finish(to!: Array<Byte>): Unit { to[0] = sum }
    public func finish(): Array<Byte> { [sum] }
    public func reset(): Unit { sum = 0 }
}

func streamOf(text: String): ByteBuffer {
    ByteBuffer(text.toArray())
}

main() {
    // The rune and the line ending both straddle the reader's buffer.
    let long = StringReader(streamOf("a" * 4095 + "仓" + "b" * 4093 + "\r\nnext\rlast"))
    println(long.readUntil(r'仓')?.size) //= Some(4098)
    println(long.position) //= 4098
    for (line in long.lines()) {
        print("${line.size};")
    }
    println() //= 4093;4;4;
    long.seek(Current(-2))
    println(long.readToEnd()) //= st
    println(long.read()) //= None

    try {
        StringReader(ByteBuffer([0x61, 0x80])).readln()
    } catch (e: ContentFormatException) {
        println(e) //= ContentFormatException: Invalid utf8 byte sequence.
    }

    let (first, second) = (ByteBuffer(), ByteBuffer(0))
    let writer = StringWriter(MultiOutputStream([first, second]))
    writer.write(1.5)
    writer.write(r'|')
    println(first.length) //= 0
    writer.flush()
    let both = ByteBuffer()
    println(copy(ChainedInputStream([first, second]), to: both)) //= 18
    println(readString(both)) //= 1.500000|1.500000|

    let buffer = streamOf("abcd")
    buffer.readByte()
    buffer.setLength(2)
    buffer.setLength(3)
    buffer.writeByte(7)
    println(buffer.bytes()) //= [98, 0, 7]
    println(digest(ByteSum(), buffer)) //= [105]
    buffer.seek(End(1))
    buffer.writeByte(9)
    buffer.seek(End(-3))
    println(buffer.bytes()) //= [7, 0, 9]
}
