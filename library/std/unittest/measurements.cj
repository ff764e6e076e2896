package std.unittest

import std.runtime.{getAllocatedHeapSize, getGCCount, getGCFreedSize, getGCTime}

/** Boundaries in increasing order, each with the unit of values from there on. */
public type MeasurementUnitTable = Array<(Float64, String)>

public struct MeasurementInfo {
    MeasurementInfo(public let conversionTable: MeasurementUnitTable, public let name: String,
        public let textDescription: String) {}
}

public interface Measurement {
    func measure(): Float64

    func setup(): Unit {}

    prop conversionTable: MeasurementUnitTable { get() { [(1.0, "")] } }
    prop name: String { get() { "Measurement" } }
    prop textDescription: String { get() { "" } }
    prop info: MeasurementInfo { get() { MeasurementInfo(conversionTable, name, textDescription) } }
}

public enum TimeUnit <: ToString {
    | Nanos
    | Micros
    | Millis
    | Seconds

    prop scale: (Float64, String) {
        get() {
            match (this) {
                case Nanos => (1.0, "ns")
                case Micros => (1e3, "us")
                case Millis => (1e6, "ms")
                case Seconds => (1e9, "s")
            }
        }
    }

    public func toString(): String {
        scale[1]
    }
}

public struct TimeNow <: Measurement {
    public TimeNow(private let unit: ?TimeUnit) {}

    public init() {
        this(None)
    }

    public func measure(): Float64 {
        testClock()
    }

    public prop conversionTable: MeasurementUnitTable {
        get() {
            unit.map({ only => [only.scale] }) ?? [Nanos.scale, Micros.scale, Millis.scale, Seconds.scale]
        }
    }

    public prop name: String { get() { unit.map({ only => "Duration(${only})" }) ?? "Duration" } }
    public prop textDescription: String { get() { "Measures how much time the code takes." } }
}

public enum RuntimeInfo {
    | GCCount
    | GCTime
    | AllocatedMemory
}

public struct Runtime <: Measurement {
    public Runtime(let variant: RuntimeInfo) {}

    /** Each is a total that only grows, since a benchmark takes the difference of two readings. */
    public func measure(): Float64 {
        match (variant) {
            case GCCount => Float64(getGCCount())
            case GCTime => Float64(getGCTime()) * 1e3
            case AllocatedMemory => Float64(getGCFreedSize() + getAllocatedHeapSize())
        }
    }

    public prop conversionTable: MeasurementUnitTable {
        get() {
            match (variant) {
                case GCCount => [(1.0, "")]
                case GCTime => TimeNow().conversionTable
                case AllocatedMemory => [(1.0, "B"), (1024.0, "KiB"), (1048576.0, "MiB"), (1073741824.0, "GiB")]
            }
        }
    }

    public prop name: String {
        get() {
            match (variant) {
                case GCCount => "GCCount"
                case GCTime => "GCTime"
                case AllocatedMemory => "AllocatedMemory"
            }
        }
    }

    public prop textDescription: String {
        get() {
            match (variant) {
                case GCCount => "Measures how many garbage collections the code causes."
                case GCTime => "Measures how much time the code's garbage collections take."
                case AllocatedMemory => "Measures how much of the heap the code allocates."
            }
        }
    }
}

public struct CpuCycles <: Measurement {
    @Unsupported["JavaScript cannot read the processor's counters"]
    public init()

    @Unsupported["JavaScript cannot read the processor's counters"]
    public func measure(): Float64
}

public struct Perf <: Measurement {
    @Unsupported["JavaScript cannot read the processor's counters"]
    public init()

    @Unsupported["JavaScript cannot read the processor's counters"]
    public init(counter: PerfCounter)

    @Unsupported["JavaScript cannot read the processor's counters"]
    public func measure(): Float64
}

public enum PerfCounter {
    | HW_CPU_CYCLES
    | HW_INSTRUCTIONS
    | HW_CACHE_REFERENCES
    | HW_CACHE_MISSES
    | HW_BRANCH_INSTRUCTIONS
    | HW_BRANCH_MISSES
    | HW_BUS_CYCLES
    | HW_STALLED_CYCLES_FRONTEND
    | HW_STALLED_CYCLES_BACKEND
    | HW_REF_CPU_CYCLES
    | SW_CPU_CLOCK
    | SW_TASK_CLOCK
    | SW_PAGE_FAULTS
    | SW_CONTEXT_SWITCHES
    | SW_CPU_MIGRATIONS
    | SW_PAGE_FAULTS_MIN
    | SW_PAGE_FAULTS_MAJ
    | SW_EMULATION_FAULTS

    @Unsupported["JavaScript cannot read the processor's counters"]
    public func toString(): String
}
