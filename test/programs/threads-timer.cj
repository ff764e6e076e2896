import std.sync.*

// A run that outlasts the interval is followed by the next at once, before a thread that it left sleeping.
main() {
    let events = SyncCounter(3)
    let runs = AtomicInt64(0)
    let task = {=>
        let run = runs.fetchAdd(1)
        println("run ${run}")
        if (run == 0) {
            sleep(Duration.millisecond * 110)
            spawn {
                sleep(Duration.millisecond * 10)
                println("awake")
                events.dec()
            }
        }
        events.dec()
    }
    Timer.repeatTimes(2, Duration.Zero, Duration.millisecond * 100, task, style: CatchupStyle.Skip)
    events.waitUntilZero()
    //= run 0
    //= run 1
    //= awake
}
