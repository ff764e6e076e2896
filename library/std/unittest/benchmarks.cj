package std.unittest

/** The option that holds the list of `@Measure`. */
protected const MEASUREMENTS = "measurements"

public class Benchmark {
    Benchmark(let inner: Case) {}

    public prop name: String { get() { inner.name } }

    public func run(): BenchReport {
        inner.asSuite().runBenchmarks()
    }

    public static func create(name: String, configuration!: Configuration = Configuration(),
        measurement!: Measurement = TimeNow(), body!: () -> Unit): Benchmark {
        let once = DataStrategyProcessor<Unit>.start([()], "")
        createParameterized<Unit>(name, once, configuration: configuration, measurement: measurement,
            body: { _ => body() })
    }

    public static func createParameterized<T>(name: String, strategy: DataStrategy<T>,
        configuration!: Configuration = Configuration(),
        measurement!: Measurement = TimeNow(), body!: (T) -> Unit): Benchmark {
        let values = DataStrategyProcessor<T>.start(strategy, "value")
        createParameterized<T>(name, values, configuration: configuration, measurement: measurement, body: body)
    }

    public static func createParameterized<T>(name: String, strategy: DataStrategyProcessor<T>,
        configuration!: Configuration = Configuration(), measurement!: Measurement = TimeNow(),
        body!: (T) -> Unit): Benchmark {
        let own = configuration.clone()
        own.set(KeyMeasurement.measurement, measurement)
        benchmarkOf<T>(name, own, strategy, { value, size, meter => measureBatch(meter, size, { _ => body(value) }) })
    }
}

protected func measureBatch(meter: Measurement, size: Int64, run: (Int64) -> Unit): Float64 {
    let start = meter.measure()
    for (index in 0..size) {
        run(index)
    }
    meter.measure() - start
}

/** `batch` runs the code so many times with one value, and gives what that measured. */
protected func benchmarkOf<T>(name: String, configuration: Configuration, values: DataStrategyProcessor<T>,
    batch: (T, Int64, Measurement) -> Float64): Benchmark {
    func measureAll(options: Configuration, into: ArrayList<Series>): Unit {
        seeded(options)
        let meters = options.getByName<Array<Measurement>>(MEASUREMENTS) ??
            [options.get(KeyMeasurement.measurement) ?? TimeNow()]
        for (sample in values.limitedSamples(options)) {
            let (value, arguments) = (sample.make(), sample.describe(", ", false))
            for (meter in meters) {
                meter.setup()
                let series = Series(arguments, meter.info)
                collectBatches(options, series, { size => batch(value, size, meter) })
                into.add(series)
            }
        }
    }
    Benchmark(Case(name, configuration, true, measureAll))
}

/** A benchmark whose assertions fail would repeat each failure for as long as it runs. */
func stopIfFailedOrOverdue(): Unit {
    stopIfOverdue()
    if (let Some(findings) <- currentFindings && !findings.isEmpty()) {
        let first = findings.messages[0]
        findings.messages.clear()
        stopWithFailure(first)
    }
}

/** Runs the code until the engine has optimised it. Gives the nanoseconds of one run. */
func warmUp(options: Configuration, largestBatch: Int64, batch: (Int64) -> Float64): Float64 {
    let count = options.get<Int64>(KeyWarmup.warmup)
    let end = testClock() + nanosecondsOf(options.get<Duration>(KeyWarmup.warmup) ?? Duration.second)
    var (size, done, cost) = (1, 0, Float64.Inf)
    while (if (let Some(wanted) <- count) { done < wanted } else { testClock() < end }) {
        let start = testClock()
        batch(size)
        stopIfFailedOrOverdue()
        done += size
        cost = (testClock() - start) / Float64(size)
        size = min(if (cost * Float64(size) < 1e7) { size * 2 } else { size }, largestBatch,
            (count ?? Int64.Max) - done)
    }
    cost
}

func collectBatches(options: Configuration, series: Series, batch: (Int64) -> Float64): Unit {
    let fixedSize = options.get<Int64>(KeyBatchSize.batchSize)
    let range = options.get<Range<Int64>>(KeyBatchSize.batchSize)
    let smallest = max(1, fixedSize ?? range?.start ?? 1)
    let largest = max(smallest, fixedSize ??
        range.map({ sizes => sizes.end - if (sizes.isClosed) { 0 } else { 1 } }) ?? 1 << 30)
    let duration = nanosecondsOf(options.get(KeyMinDuration.minDuration) ?? Duration.second * 5)
    let minBatches = max(1, options.get(KeyMinBatches.minBatches) ?? 10)
    // About two hundred batches fill the time.
    let fitting = duration / 200.0 / max(warmUp(options, largest, batch), 0.1)
    let size = max(smallest, Int64(min(fitting, Float64(largest))))
    let end = testClock() + duration
    while (series.batches.size < minBatches || testClock() < end) {
        series.batches.add((size, batch(size)))
        stopIfFailedOrOverdue()
    }
}
