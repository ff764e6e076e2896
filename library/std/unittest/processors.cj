package std.unittest

import std.unittest.prop_test.randomSourceOf

/** The values of one or more parameters. */
public sealed abstract class DataStrategyProcessor<T> {
    protected prop isInfinite: Bool

    protected func samples(configuration: Configuration): Iterator<Sample<T>>

    /** A list is gone through to its end, unless the steps are limited expressly. */
    func limitedSamples(configuration: Configuration): Iterator<Sample<T>> {
        let steps = configuration.get(KeyGenerationSteps.generationSteps) ?? if (isInfinite) {
            DEFAULT_STEPS
        } else {
            Int64.Max
        }
        samples(configuration).take(max(0, steps))
    }

    public static func start(s: DataStrategy<T>, name: String): SimpleProcessor<T> {
        SimpleProcessor<T>({ => s }, name)
    }

    public static func start(f: () -> DataStrategy<T>, name: String, x!: Int64 = 0): SimpleProcessor<T> {
        SimpleProcessor<T>(f, name)
    }

    public static func start(f: () -> DataStrategyProcessor<T>, _: String): DataStrategyProcessor<T> {
        DeferredProcessor<T>(f)
    }

    public static func start<U>(f: () -> DataStrategy<U>, name: String): DataStrategyProcessor<U>
        where U <: BenchInputProvider<T> {
        SimpleProcessor<U>(f, name)
    }

    public static func start<U>(f: () -> DataStrategyProcessor<U>, _: String, x!: Int64 = 0): DataStrategyProcessor<U>
        where U <: BenchInputProvider<T> {
        DeferredProcessor<U>(f)
    }

    public func intoUnitTestCase(caseName!: String, configuration!: Configuration, doRun!: (T) -> Unit): UnitTestCase {
        UnitTestCase(caseName, configuration, { options => testEach(this, options, doRun) })
    }

    /** `doRun` is given a value, the size of a batch and the largest size, and measures one batch. */
    public func intoBenchmark(caseName!: String, configuration!: Configuration,
        doRun!: (T, Int64, Int64) -> Float64): Benchmark {
        benchmarkOf<T>(caseName, configuration, this, { value, size, _ => doRun(value, size, size) })
    }

    public func map<R>(f: (T) -> R): MapProcessor<T, R> {
        MapProcessor<T, R>(this, { value, _ => f(value) })
    }

    public func mapWithConfig<R>(f: (T, Configuration) -> R): MapProcessor<T, R> {
        MapProcessor<T, R>(this, f)
    }

    public func flatMap<R>(f: (T) -> DataProvider<R>): FlatMapProcessor<T, R> {
        FlatMapProcessor<T, R>(this, f)
    }

    public func flatMapStrategy<R>(f: (T) -> DataStrategy<R>): FlatMapStrategyProcessor<T, R> {
        FlatMapStrategyProcessor<T, R>(this, f)
    }

    public func product<R>(p: DataStrategyProcessor<R>): CartesianProductProcessor<T, R> {
        CartesianProductProcessor<T, R>(this, p)
    }

    public func productWithUnit<P>(p: P): MapProcessor<(T, Unit), T> where P <: DataStrategyProcessor<Unit> {
        product<Unit>(p).map<T>({ pair => pair[0] })
    }
}

public class SimpleProcessor<T> <: DataStrategyProcessor<T> {
    private var built: ?DataStrategy<T> = None

    public SimpleProcessor(let buildDelegate: () -> DataStrategy<T>, let name: String) {}

    private func strategy(): DataStrategy<T> {
        let strategy = built ?? buildDelegate()
        built = Some(strategy)
        strategy
    }

    protected override prop isInfinite: Bool { get() { strategy().isInfinite } }

    protected override func samples(configuration: Configuration): Iterator<Sample<T>> {
        samplesOf(strategy(), configuration, [], name)
    }
}

func samplesOf<T>(strategy: DataStrategy<T>, configuration: Configuration, label: Array<InputParameter>,
    name: String): Iterator<Sample<T>> {
    let shrinker = strategy.shrinker(configuration)
    strategy.provider(configuration).provide().iterator().map({ value => sampleOf(value, label, name, shrinker) })
}

/** Its values may depend on what the hooks of the suite have set up, so they are not asked for earlier. */
protected class DeferredProcessor<T> <: DataStrategyProcessor<T> {
    private var built: ?DataStrategyProcessor<T> = None

    protected DeferredProcessor(private let build: () -> DataStrategyProcessor<T>) {}

    private func processor(): DataStrategyProcessor<T> {
        let processor = built ?? build()
        built = Some(processor)
        processor
    }

    protected override prop isInfinite: Bool { get() { processor().isInfinite } }

    protected override func samples(configuration: Configuration): Iterator<Sample<T>> {
        processor().samples(configuration)
    }
}

public class MapProcessor<T, R> <: DataStrategyProcessor<R> {
    MapProcessor(private let source: DataStrategyProcessor<T>, private let transform: (T, Configuration) -> R) {}

    protected override prop isInfinite: Bool { get() { source.isInfinite } }

    protected override func samples(configuration: Configuration): Iterator<Sample<R>> {
        source.samples(configuration).map({ sample => sample.map({ value => transform(value, configuration) }) })
    }
}

public class FlatMapProcessor<T, R> <: DataStrategyProcessor<R> {
    FlatMapProcessor(private let source: DataStrategyProcessor<T>, private let expand: (T) -> DataProvider<R>) {}

    protected override prop isInfinite: Bool { get() { source.isInfinite } }

    protected override func samples(configuration: Configuration): Iterator<Sample<R>> {
        let shrinker = Array<R>().shrinker(configuration)
        source.samples(configuration).flatMap {
            sample => expand(sample.make()).provide().iterator().map {
                value => sampleOf(value, sample.inputs, "value", shrinker)
            }
        }
    }
}

public class FlatMapStrategyProcessor<T, R> <: DataStrategyProcessor<R> {
    FlatMapStrategyProcessor(private let source: DataStrategyProcessor<T>,
        private let expand: (T) -> DataStrategy<R>) {}

    protected override prop isInfinite: Bool { get() { source.isInfinite } }

    protected override func samples(configuration: Configuration): Iterator<Sample<R>> {
        source.samples(configuration).flatMap {
            sample =>
            let strategy = expand(sample.make())
            samplesOf(strategy, configuration, sample.inputs,
                "value").take(if (strategy.isInfinite) { DEFAULT_STEPS } else { Int64.Max })
        }
    }
}

/** Every pair, if both sides end. Otherwise both advance together. */
public class CartesianProductProcessor<T0, T1> <: DataStrategyProcessor<(T0, T1)> {
    public CartesianProductProcessor(let left: DataStrategyProcessor<T0>, let right: DataStrategyProcessor<T1>) {}

    protected override prop isInfinite: Bool { get() { left.isInfinite || right.isInfinite } }

    protected override func samples(configuration: Configuration): Iterator<Sample<(T0, T1)>> {
        if (!isInfinite) {
            return left.samples(configuration).flatMap({ first =>
                right.samples(configuration).map({ second => paired(first, second) }) })
        }
        endless(left, configuration).zip(endless(right, configuration)).map({ pair => paired(pair[0], pair[1]) })
    }
}

func endless<T>(processor: DataStrategyProcessor<T>, configuration: Configuration): Iterator<Sample<T>> {
    let samples = processor.samples(configuration)
    if (processor.isInfinite) { samples } else { Repeating<Sample<T>>(samples, randomSourceOf(configuration)) }
}
