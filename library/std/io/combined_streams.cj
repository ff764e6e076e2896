package std.io

public class ChainedInputStream<T> <: InputStream where T <: InputStream {
    private let inputs: Array<T>
    private var current: Int64 = 0

    public init(input: Array<T>) {
        if (input.isEmpty()) {
            throw IllegalArgumentException("The array of input streams cannot be empty!")
        }
        inputs = input
    }

    public func read(buffer: Array<Byte>): Int64 {
        requireRoom(buffer, "The buffer cannot be empty!")
        while (current < inputs.size) {
            let count: Int64 = inputs[current].read(buffer)
            if (count < 0) {
                throw IOException("Failed to read data!")
            }
            if (count > 0) {
                return count
            }
            current++
        }
        0
    }
}

public class MultiOutputStream<T> <: OutputStream where T <: OutputStream {
    private let outputs: Array<T>

    public init(output: Array<T>) {
        if (output.isEmpty()) {
            throw IllegalArgumentException("The array of output streams cannot be empty!")
        }
        outputs = output
    }

    public func write(buffer: Array<Byte>): Unit {
        for (output in outputs) {
            output.write(buffer)
        }
    }

    public func flush(): Unit {
        for (output in outputs) {
            output.flush()
        }
    }
}
