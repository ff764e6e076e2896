import std.collection.*
import std.collection.concurrent.*
import std.sync.*

var total = 0
var isDone = false

func locks() {
    let mutex = Mutex()
    let workers = Array(5) { _ =>
        spawn {
            for (_ in 0..4) {
                synchronized(mutex) {
                    let seen = total
                    sleep(Duration.Zero)
                    total = seen + 1
                }
            }
        }
    }
    workers.forEach({each => each.get()})
    println(total) //= 20

    let changed = synchronized(mutex) { mutex.condition() }
    synchronized(mutex) {
        println(changed.wait(timeout: Duration.millisecond)) //= false
        spawn { synchronized(mutex) { total = 0; changed.notifyAll() } }
        changed.waitUntil({=> total == 0})
    }
    try { mutex.unlock() } catch (_: IllegalSynchronizationStateException) { println("not held") } //= not held

    let shared = ReadWriteLock()
    synchronized(shared.readLock) {
        println(spawn { shared.writeLock.tryLock() }.get()) //= false
        println(spawn { synchronized(shared.readLock) { "both read" } }.get()) //= both read
    }
}

func polling() {
    let flag = AtomicBool(false)
    spawn { flag.store(true) }
    while (!flag.load()) {}
    spawn { isDone = true }
    while (!isDone) {}
    let byte = AtomicUInt8(255)
    byte.fetchAdd(2)
    println(byte.load()) //= 1

    let spinner = spawn {
        while (!Thread.currentThread.hasPendingCancellation) {}
        "cancelled"
    }
    try { spinner.get(Duration.millisecond) } catch (_: TimeoutException) { println("still busy") } //= still busy
    spinner.cancel()
    println(spinner.get()) //= cancelled
    println(spinner.thread.state) //= Terminated
}

func queues() {
    let queue = ArrayBlockingQueue<Int64>(2)
    spawn { for (n in 1..=5) { queue.add(n) } }
    println(Array(5) {_ => queue.remove()}) //= [1, 2, 3, 4, 5]
    println(queue.remove(Duration.millisecond)) //= None

    let counts = ConcurrentHashMap<String, Int64>()
    let barrier = Barrier(3)
    let room = Semaphore(2)
    let left = SyncCounter(3)
    for (_ in 0..3) {
        spawn {
            barrier.wait()
            room.acquire()
            counts.entryView("visits") { entry =>
                let seen = entry.value ?? 0
                sleep(Duration.Zero)
                entry.value = seen + 1
            }
            room.release()
            left.dec()
        }
    }
    left.waitUntilZero()
    println(counts["visits"]) //= 3

    let ticks = SyncCounter(3)
    Timer.repeatTimes(3, Duration.Zero, Duration.millisecond, ticks.dec)
    ticks.waitUntilZero()
}

main() {
    locks()
    polling()
    queues()

    let local = ThreadLocal<String>()
    local.set("main")
    println("${spawn { local.get() }.get()} ${local.get()}") //= None Some(main)

    Thread.handleUncaughtExceptionBy({_, e => println("handled ${e.message}")})
    let failed: Future<Unit> = spawn { throw Exception("oops") }
    //= handled oops
    try { failed.get() } catch (e: Exception) { println("again ${e.message}") } //= again oops

    // The program ends with main.
    spawn { sleep(Duration.hour) }
    sleep(Duration.Zero)
}
