package std.sync

public enum CatchupStyle {
    | Delay
    | Burst
    | Skip
}

/** When a repeated task that was `due` runs next. */
func nextDue(style: CatchupStyle, due: Float64, interval: Float64): Float64 {
    let now = threadClock()
    match (style) {
        case CatchupStyle.Delay => now + interval
        case CatchupStyle.Burst => due + interval
        // Of the runs that were missed, the last takes place at once.
        case CatchupStyle.Skip => due + interval * Float64(max(Int64((now - due) / interval), 1))
    }
}

func firstDue(delay: Duration): Float64 {
    deadlineAfter(max(delay, Duration.Zero))
}

var lastTimerId: Int64 = 0

public class Timer <: Equatable<Timer> & Hashable {
    private let id: Int64
    private let alarm = WaitQueue("a Timer")
    private var isCancelled = false

    private init() {
        lastTimerId++
        id = lastTimerId
    }

    /** `step` runs the task that was due at the given time, and says when the next is. */
    private static func start(first: Float64, step: (Float64) -> ?Float64): Timer {
        let timer = Timer()
        spawn {
            var next: ?Float64 = first
            while (let Some(due) <- next && !timer.isCancelled) {
                next = if (timer.alarm.wait(deadline: due) || timer.isCancelled) { None } else { step(due) }
            }
        }
        timer
    }

    private static func startRepeating(count: Int64, period: Duration, delay: Duration, interval: Duration,
        task: () -> Unit, style: CatchupStyle): Timer {
        if (interval <= Duration.Zero) {
            throw IllegalArgumentException("Interval cannot be less than or equal to Duration.Zero.")
        }
        let left = Box(count)
        let first = firstDue(delay)
        // The margin is for rounding: a run that falls on the very end still takes place.
        let end = first + inMilliseconds(period) + 0.001
        start(first) { due =>
            task()
            left.value--
            let next = nextDue(style, due, inMilliseconds(interval))
            if (left.value > 0 && next <= end) { next } else { None }
        }
    }

    public static func after(delay: Duration, task: () -> Option<Duration>): Timer {
        start(firstDue(delay)) { _ =>
            if (let Some(pause) <- task()) { deadlineAfter(pause) } else { None }
        }
    }

    public static func once(delay: Duration, task: () -> Unit): Timer {
        start(firstDue(delay)) { _ =>
            task()
            None
        }
    }

    public static func repeat(delay: Duration, interval: Duration, task: () -> Unit,
        style!: CatchupStyle = Burst): Timer {
        startRepeating(Int64.Max, Duration.Max, delay, interval, task, style)
    }

    public static func repeatDuring(period: Duration, delay: Duration, interval: Duration, task: () -> Unit,
        style!: CatchupStyle = Burst): Timer {
        if (period <= Duration.Zero) {
            throw IllegalArgumentException("Period cannot be less than or equal to Duration.Zero.")
        }
        startRepeating(Int64.Max, period, delay, interval, task, style)
    }

    public static func repeatTimes(count: Int64, delay: Duration, interval: Duration, task: () -> Unit,
        style!: CatchupStyle = Burst): Timer {
        if (count <= 0) {
            throw IllegalArgumentException("Count cannot be less than or equal to 0.")
        }
        startRepeating(count, Duration.Max, delay, interval, task, style)
    }

    public func cancel(): Unit {
        isCancelled = true
        alarm.wakeAll()
    }

    public func hashCode(): Int64 {
        id
    }

    public operator func ==(rhs: Timer): Bool {
        refEq(this, rhs)
    }

    public operator func !=(rhs: Timer): Bool {
        !refEq(this, rhs)
    }
}
