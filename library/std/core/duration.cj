package std.core

// Each HostValue here is a bigint count of nanoseconds.

@Runtime
func durationTotal(seconds: Int64, nanoseconds: Int64): HostValue

@Runtime
func durationSecondsPart(total: HostValue): Int64

@Runtime
func durationNanosecondsPart(total: HostValue): Int64

@Runtime
func durationInUnits(total: HostValue, nanosecondsPerUnit: Int64): Int64

@Runtime
func durationSum(left: HostValue, right: HostValue): HostValue

@Runtime
func durationDifference(left: HostValue, right: HostValue): HostValue

@Runtime
func durationTimesInteger(total: HostValue, factor: Int64): HostValue

@Runtime
func durationTimesFloat(total: HostValue, factor: Float64): HostValue

@Runtime
func durationOverInteger(total: HostValue, divisor: Int64): HostValue

@Runtime
func durationOverFloat(total: HostValue, divisor: Float64): HostValue

@Runtime
func durationRatio(total: HostValue, divisor: HostValue): Float64

@Runtime
func durationToString(total: HostValue): String

func durationFromTotal(total: HostValue): Duration {
    Duration(durationSecondsPart(total), durationNanosecondsPart(total))
}

public struct Duration <: ToString & Hashable & Comparable<Duration> {
    public static const Max: Duration = Duration(9223372036854775807, 999_999_999)
    public static const Min: Duration = Duration(-9223372036854775808, 0)
    public static const Zero: Duration = Duration(0, 0)
    public static const nanosecond: Duration = Duration(0, 1)
    public static const microsecond: Duration = Duration(0, 1_000)
    public static const millisecond: Duration = Duration(0, 1_000_000)
    public static const second: Duration = Duration(1, 0)
    public static const minute: Duration = Duration(60, 0)
    public static const hour: Duration = Duration(3_600, 0)
    public static const day: Duration = Duration(86_400, 0)

    // Rounded down, so that `nanosecondsPart` is in 0..1_000_000_000 for negative durations too.
    protected let secondsPart: Int64
    protected let nanosecondsPart: Int64

    protected const init(secondsPart: Int64, nanosecondsPart: Int64) {
        this.secondsPart = secondsPart
        this.nanosecondsPart = nanosecondsPart
    }

    private func total(): HostValue {
        durationTotal(secondsPart, nanosecondsPart)
    }

    public func toNanoseconds(): Int64 {
        durationInUnits(total(), 1)
    }

    public func toMicroseconds(): Int64 {
        durationInUnits(total(), 1_000)
    }

    public func toMilliseconds(): Int64 {
        durationInUnits(total(), 1_000_000)
    }

    public func toSeconds(): Int64 {
        if (secondsPart < 0 && nanosecondsPart > 0) { secondsPart + 1 } else { secondsPart }
    }

    public func toMinutes(): Int64 {
        toSeconds() / 60
    }

    public func toHours(): Int64 {
        toSeconds() / 3_600
    }

    public func toDays(): Int64 {
        toSeconds() / 86_400
    }

    public func abs(): Duration {
        if (secondsPart < 0) { durationFromTotal(durationTimesInteger(total(), -1)) } else { this }
    }

    public operator func +(other: Duration): Duration {
        durationFromTotal(durationSum(total(), other.total()))
    }

    public operator func -(other: Duration): Duration {
        durationFromTotal(durationDifference(total(), other.total()))
    }

    public operator func *(factor: Int64): Duration {
        durationFromTotal(durationTimesInteger(total(), factor))
    }

    public operator func *(factor: Float64): Duration {
        durationFromTotal(durationTimesFloat(total(), factor))
    }

    public operator func /(divisor: Int64): Duration {
        durationFromTotal(durationOverInteger(total(), divisor))
    }

    public operator func /(divisor: Float64): Duration {
        durationFromTotal(durationOverFloat(total(), divisor))
    }

    public operator func /(divisor: Duration): Float64 {
        durationRatio(total(), divisor.total())
    }

    public func compare(other: Duration): Ordering {
        if (secondsPart == other.secondsPart) {
            nanosecondsPart.compare(other.nanosecondsPart)
        } else {
            secondsPart.compare(other.secondsPart)
        }
    }

    public func hashCode(): Int64 {
        var hasher = DefaultHasher()
        hasher.write(secondsPart)
        hasher.write(nanosecondsPart)
        hasher.finish()
    }

    public func toString(): String {
        durationToString(total())
    }
}

extend Int64 {
    public operator func *(duration: Duration): Duration {
        duration * this
    }
}

extend Float64 {
    public operator func *(duration: Duration): Duration {
        duration * this
    }
}
