package std.io

public class StringReader<T> where T <: InputStream {
    let source: BufferedInputStream<T>
    private let line: ByteBuffer = ByteBuffer()

    public init(input: T) {
        source = BufferedInputStream<T>(input)
    }

    public func read(): ?Rune {
        stringRuneAt(checkText(readRuneBytes(source.readByte) ?? return None), 0)
    }

    public func readln(): Option<String> {
        if (!source.hasMore()) {
            return None
        }
        line.clear()
        while (let Some(byte) <- source.readByte() && byte != b'\n') {
            if (byte == b'\r') {
                skipLineFeed()
                break
            }
            line.writeByte(byte)
        }
        checkText(stringFromBytes(line.bytes()))
    }

    public func readToEnd(): String {
        checkText(stringFromBytes(readAllBytes(source)))
    }

    public func readUntil(predicate: (Rune) -> Bool): Option<String> {
        readRunesUntil(read, predicate)
    }

    public func readUntil(v: Rune): Option<String> {
        readUntil({rune: Rune => rune == v})
    }

    public func lines(): Iterator<String> {
        ReadingIterator<String>(readln)
    }

    public func runes(): Iterator<Rune> {
        ReadingIterator<Rune>(read)
    }

    private func skipLineFeed(): Unit {
        if (source.hasMore() && source.buffer[source.start] == b'\n') {
            source.start++
        }
    }
}

extend<T> StringReader<T> <: Resource where T <: Resource {
    public func close(): Unit {
        source.close()
    }

    public func isClosed(): Bool {
        source.isClosed()
    }
}

extend<T> StringReader<T> <: Seekable where T <: Seekable {
    public func seek(sp: SeekPosition): Int64 {
        match (sp) {
            case Current(offset) => source.seek(SeekPosition.Current(offset - (source.end - source.start)))
            case _ => source.seek(sp)
        }
    }

    public prop position: Int64 {
        get() {
            source.position - (source.end - source.start)
        }
    }
}
