package std.unittest

public interface BenchmarkInputMarker {}

/** `reset` is called before a batch, and is not measured. `get` is called for each run in it. */
public interface BenchInputProvider<T> <: BenchmarkInputMarker {
    mut func reset(max: Int64): Unit
    mut func get(idx: Int64): T
}

public struct BatchInputProvider<T> <: BenchInputProvider<T> {
    private var inputs = Array<T>()

    public BatchInputProvider(let builder: () -> T) {}

    public mut func reset(max: Int64): Unit {
        let build = builder
        inputs = Array<T>(max, { _ => build() })
    }

    public mut func get(idx: Int64): T {
        inputs[idx]
    }
}

public struct BatchSizeOneInputProvider<T> <: BenchInputProvider<T> {
    private var input: ?T = None

    public BatchSizeOneInputProvider(let builder: () -> T) {}

    public mut func reset(_: Int64): Unit {
        input = Some(builder())
    }

    public mut func get(_: Int64): T {
        input ?? builder()
    }
}

public struct GenerateEachInputProvider<T> <: BenchInputProvider<T> {
    public GenerateEachInputProvider(let builder: () -> T) {}

    public mut func reset(_: Int64): Unit {}

    public mut func get(_: Int64): T {
        builder()
    }
}

public struct ImmutableInputProvider<T> <: BenchInputProvider<T> {
    public ImmutableInputProvider(let data: T) {}

    public mut func reset(_: Int64): Unit {}

    public mut func get(_: Int64): T {
        data
    }

    public static func createOrExisting(arg: T, x!: Int64 = 0): ImmutableInputProvider<T> {
        ImmutableInputProvider<T>(arg)
    }

    public static func createOrExisting<U>(arg: U): U where U <: BenchInputProvider<T> {
        arg
    }
}
