package std.unittest

/** A program cannot start JavaScript's collector, so all of these mean the same. */
public enum ExplicitGcType <: ToString {
    | Disabled
    | Light
    | Heavy
    | Auto

    public func toString(): String {
        match (this) {
            case Disabled => "Disabled"
            case Light => "Light"
            case Heavy => "Heavy"
            case Auto => "Auto"
        }
    }
}

public interface BenchmarkConfig {
    func batchSize(b: Int64): Unit
    func batchSize(x: Range<Int64>): Unit
    func warmup(x: Int64): Unit
    func warmup(x: Duration): Unit
    func minDuration(x: Duration): Unit
    func explicitGC(x: ExplicitGcType): Unit
    func minBatches(x: Int64): Unit
}

extend Configuration <: BenchmarkConfig {
    public func batchSize(b: Int64): Unit { set<Int64>(KeyBatchSize.batchSize, b) }
    public func batchSize(x: Range<Int64>): Unit { set<Range<Int64>>(KeyBatchSize.batchSize, x) }
    public func warmup(x: Int64): Unit { set<Int64>(KeyWarmup.warmup, x) }
    public func warmup(x: Duration): Unit { set<Duration>(KeyWarmup.warmup, x) }
    public func minDuration(x: Duration): Unit { set(KeyMinDuration.minDuration, x) }
    public func explicitGC(x: ExplicitGcType): Unit { set(KeyExplicitGC.explicitGC, x) }
    public func minBatches(x: Int64): Unit { set(KeyMinBatches.minBatches, x) }
}
