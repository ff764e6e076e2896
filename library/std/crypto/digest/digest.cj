package std.crypto.digest

import std.io.{InputStream, forEachBlock}

public interface Digest {
    prop size: Int64
    prop blockSize: Int64
    prop algorithm: String
    func write(buffer: Array<Byte>): Unit
    func finish(to!: Array<Byte>): Unit
    func finish(): Array<Byte>
    func reset(): Unit
}

public func digest<T>(algorithm: T, data: Array<Byte>): Array<Byte> where T <: Digest {
    algorithm.write(data)
    algorithm.finish()
}

public func digest<T>(algorithm: T, input: InputStream): Array<Byte> where T <: Digest {
    forEachBlock(input, algorithm.blockSize) { block => algorithm.write(block) }
    algorithm.finish()
}

@Deprecated["Pass the bytes of the string instead."]
public func digest<T>(algorithm: T, data: String): Array<Byte> where T <: Digest {
    digest<T>(algorithm, data.toArray())
}
