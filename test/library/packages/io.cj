import std.io.*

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
    println(readToEnd(buffer)) //= [98, 0, 7]
    buffer.seek(End(1))
    buffer.writeByte(9)
    buffer.seek(End(-3))
    println(buffer.bytes()) //= [7, 0, 9]

    let sink = ByteBuffer()
    let buffered = BufferedOutputStream(sink, 4)
    buffered.write("ab".toArray())
    print(sink.length)
    buffered.write("cdefghi".toArray())
    buffered.flush()
    println(" ${sink.length}") //= 0 9
    let source = BufferedInputStream(sink, 4)
    println("${source.readByte()} ${readString(source)} ${source.readByte()}") //= Some(97) bcdefghi None
}
