package std.io

public interface InputStream {
    func read(buffer: Array<Byte>): Int64
}

public interface OutputStream {
    func write(buffer: Array<Byte>): Unit

    func flush(): Unit {}
}

public interface IOStream <: InputStream & OutputStream {}

public enum SeekPosition {
    | Current(Int64)
    | Begin(Int64)
    | End(Int64)
}

public interface Seekable {
    func seek(sp: SeekPosition): Int64

    prop position: Int64 {
        get() {
            seek(SeekPosition.Current(0))
        }
    }

    prop remainLength: Int64 {
        get() {
            length - position
        }
    }

    prop length: Int64 {
        get() {
            let start: Int64 = seek(SeekPosition.Current(0))
            let end: Int64 = seek(SeekPosition.End(0))
            if (end != start) {
                seek(SeekPosition.Begin(start))
            }
            end
        }
    }
}
