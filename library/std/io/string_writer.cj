package std.io

public class StringWriter<T> where T <: OutputStream {
    let sink: BufferedOutputStream<T>

    public init(output: T) {
        sink = BufferedOutputStream<T>(output)
    }

    public func flush(): Unit {
        sink.flush()
    }

    public func write(v: String): Unit {
        sink.write(v.toArray())
    }

    public func write<V>(v: V): Unit where V <: ToString {
        write(v.toString())
    }

    public func writeln(): Unit {
        sink.writeByte(b'\n')
    }

    public func writeln<V>(v: V): Unit where V <: ToString {
        write(v.toString())
        writeln()
    }
}

extend<T> StringWriter<T> <: Resource where T <: Resource {
    public func close(): Unit {
        sink.close()
    }

    public func isClosed(): Bool {
        sink.isClosed()
    }
}

extend<T> StringWriter<T> <: Seekable where T <: Seekable {
    public func seek(sp: SeekPosition): Int64 {
        sink.seek(sp)
    }
}
