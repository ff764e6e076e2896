import std.sync.*

let lock = Mutex()
let laps = AtomicInt64(0)

func spin(): Unit {
    var n = 1
    while (n > 0) { n = n % 7 + 1 }
}

@Test
@Timeout[Duration.millisecond * 100]
class Stuck {
    @AfterEach
    func after(name: String) { println("after ${name}") }

    @TestCase
    @Timeout[Duration.second]
    func computes() {
        @Expect(1, 2)
        spin()
    }

    @TestCase
    func sleeps() {
        synchronized(lock) { sleep(Duration.hour) }
    }

    @TestCase
    func blocks() {
        let mutex = Mutex()
        let never = synchronized(mutex) { mutex.condition() }
        spawn { synchronized(mutex) { never.wait() } }
        synchronized(mutex) { never.wait() }
        ()
    }

    @TestCase
    func computesAfterWaiting() {
        sleep(Duration.millisecond)
        spin()
    }

    @TestCase
    func waitsForComputingThread() {
        spawn {
            spawn {
                sleep(Duration.millisecond)
                spin()
            }.get()
        }.get()
    }

    @TestCase
    func polls() {
        spawn { while (true) { laps.fetchAdd(1); sleep(Duration.Zero) } }
        while (laps.load() >= 0) {}
    }
}

var background: ?Future<Int64> = None

@Test
@Timeout[Duration.minute]
class Afterwards {
    @TestCase
    func locksAreFree() {
        @Expect(lock.tryLock())
    }

    @TestCase
    func threadsHaveEnded() {
        let before = laps.load()
        sleep(Duration.millisecond * 5)
        @Expect(laps.load(), before)
    }

    @TestCase
    func threadsWork() {
        let futures = Array<Future<Int64>>(5, { i => spawn { sleep(Duration.millisecond * i); i } })
        @Expect(futures.map({ each => each.get() }), [0, 1, 2, 3, 4])
        background = spawn { sleep(Duration.millisecond * 5); 7 }
    }
}

@Test
func threadsOutliveTheirCase() {
    @Expect(background?.get(), 7)
}
