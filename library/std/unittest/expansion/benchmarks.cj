package std.unittest.expansion

/** Keeps the engine from dropping code whose result nothing uses. */
@Runtime["keepResult"]
public func consume<T>(result: T): Unit

/** A provider in a class, so that resetting it through a tuple has an effect. */
public class BenchInput<T> {
    BenchInput(private var provider: BenchInputProvider<T>) {}

    public func reset(size: Int64): Unit {
        provider.reset(size)
    }

    public func get(index: Int64): T {
        provider.get(index)
    }
}

/** What may follow `in` for a benchmark's parameter of this type: its values, or providers of them. */
public class BenchValues<T> {
    public static func of(name: String, values: DataStrategy<T>): DataStrategyProcessor<BenchInput<T>> {
        of(name, Values<T>.of(name, values))
    }

    public static func of(name: String, values: Array<T>): DataStrategyProcessor<BenchInput<T>> {
        of(name, Values<T>.of(name, values))
    }

    public static func of(_: String, values: DataStrategyProcessor<T>): DataStrategyProcessor<BenchInput<T>> {
        values.map({ value => BenchInput<T>(ImmutableInputProvider<T>(value)) })
    }

    public static func of<U>(name: String, providers: DataStrategy<U>): DataStrategyProcessor<BenchInput<T>>
        where U <: BenchInputProvider<T> {
        of<U>(name, Values<U>.of(name, providers))
    }

    public static func of<U>(_: String, providers: DataStrategyProcessor<U>): DataStrategyProcessor<BenchInput<T>>
        where U <: BenchInputProvider<T> {
        providers.mapWithConfig {
            provider, options =>
            if (provider is BatchSizeOneInputProvider<T>) {
                options.batchSize(1)
            }
            BenchInput<T>(provider)
        }
    }
}

public func benchmark<T>(name: String, configuration: Configuration, inputs: DataStrategyProcessor<T>,
    reset: (T, Int64) -> Unit, run: (T, Int64) -> Unit): Benchmark {
    benchmarkOf<T>(name, configuration, inputs) {
        input, size, meter =>
        reset(input, size)
        measureBatch(meter, size, { index => run(input, index) })
    }
}
