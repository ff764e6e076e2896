package std.time

@Runtime
func monotonicNanoseconds(): Int64

func failMonoTimeRange(): Nothing {
    throw ArithmeticException("The result exceeds the range of 'MonoTime'.")
}

public struct MonoTime <: Hashable & Comparable<MonoTime> {
    private MonoTime(private let elapsed: Duration) {}

    public static func now(): MonoTime {
        let reading = monotonicNanoseconds()
        MonoTime(Duration(reading / NANOSECONDS_PER_SECOND, reading % NANOSECONDS_PER_SECOND))
    }

    public operator func +(duration: Duration): MonoTime {
        if (duration > Duration.Max - elapsed || duration < Duration.Zero - elapsed) {
            failMonoTimeRange()
        }
        MonoTime(elapsed + duration)
    }

    public operator func -(duration: Duration): MonoTime {
        if (duration > elapsed || duration < elapsed - Duration.Max) {
            failMonoTimeRange()
        }
        MonoTime(elapsed - duration)
    }

    public operator func -(other: MonoTime): Duration {
        elapsed - other.elapsed
    }

    public func compare(other: MonoTime): Ordering {
        elapsed.compare(other.elapsed)
    }

    public func hashCode(): Int64 {
        elapsed.hashCode()
    }
}
