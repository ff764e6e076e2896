// How threads take turns is in the programs test/programs/threads-*.cj.
import std.sync.*

func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

func atomics(): Unit {
    let count = AtomicInt64(1 << 53)
    println("${count.fetchAdd(1)} ${count.load()}") //= 9007199254740992 9007199254740993
    println("${count.compareAndSwap(1 << 53, 0)} ${count.compareAndSwap((1 << 53) + 1, 6)} ${count.swap(2)}") //= false true 6
    let bits = AtomicUInt8(0b1100)
    println([bits.fetchAnd(0b0110), bits.fetchOr(0b0001), bits.fetchXor(0b1111), bits.load()]) //= [12, 4, 5, 10]
    let box = Box(1)
    let reference = AtomicReference(box)
    println("${reference.compareAndSwap(Box(1), Box(2))} ${reference.compareAndSwap(box, Box(3))}") //= false true
}

func locks(): Unit {
    let (mutex, total) = (Mutex(), Box(0))
    let adders = Array<Future<Unit>>(3) { _ =>
        spawn {
            synchronized(mutex) {
                let read = total.value
                sleep(Duration.millisecond)
                total.value = read + 1
            }
        }
    }
    for (adder in adders) { adder.get() }
    println(total.value) //= 3
    synchronized(mutex) {
        println(spawn { mutex.tryLock() }.get()) //= false
        println(synchronized(mutex) { mutex.condition().wait(timeout: Duration.millisecond) }) //= false
    }
    println(thrownBy { mutex.unlock() }) //= IllegalSynchronizationStateException

    let shared = ReadWriteLock()
    synchronized(shared.readLock) {
        println(spawn { shared.writeLock.tryLock() }.get()) //= false
        println(spawn { synchronized(shared.readLock) { "read" } }.get()) //= read
    }
}

func counters(): Unit {
    let permits = Semaphore(2)
    println("${permits.tryAcquire(amount: 2)} ${permits.tryAcquire()} ${permits.count}") //= true false 0
    println(thrownBy { permits.acquire(amount: 3) }) //= IllegalArgumentException
    let (barrier, left, arrived) = (Barrier(3), SyncCounter(3), AtomicInt64(0))
    for (_ in 0..3) {
        spawn {
            arrived.fetchAdd(1)
            barrier.wait()
            print(arrived.load())
            left.dec()
        }
    }
    left.waitUntilZero()
    println(" ${left.count}") //= 333 0
}

main() {
    atomics()
    locks()
    counters()
}
