// The collections with several threads. The trials in ../collections/ have them with one.
import std.collection.*
import std.collection.concurrent.*

func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

/** Three producers fill a small queue. Each one's items must arrive once, and in order. */
func deliversInOrder(add: (Int64) -> Unit, remove: () -> Int64): Bool {
    for (producer in 0..3) {
        spawn { for (i in 0..50) { add(i * 3 + producer) } }
    }
    let next = [0, 0, 0]
    for (_ in 0..150) {
        let item = remove()
        if (item / 3 != next[item % 3]) { return false }
        next[item % 3]++
    }
    next == [50, 50, 50]
}

main() {
    let (array, linked) = (ArrayBlockingQueue<Int64>(2), LinkedBlockingQueue<Int64>(2))
    println(deliversInOrder({n => array.add(n)}, {=> array.remove()})) //= true
    println(deliversInOrder({n => linked.add(n)}, {=> linked.remove()})) //= true

    println(array.remove(Duration.millisecond)) //= None
    println([1, 2, 3].map {n => array.add(n, Duration.millisecond)}) //= [true, true, false]
    println("${array.remove(Duration.Zero)} ${array.size} ${array.capacity}") //= Some(1) 1 2
    println(thrownBy { LinkedBlockingQueue<Int64>(0) }) //= IllegalArgumentException

    let counts = ConcurrentHashMap<String, Int64>()
    let counters = Array<Future<Unit>>(4) { _ =>
        spawn {
            for (word in ["a", "b", "a"]) {
                counts.entryView(word, {view => view.value = (view.value ?? 0) + 1})
                sleep(Duration.Zero)
            }
        }
    }
    for (counter in counters) { counter.get() }
    println("${counts["a"]} ${counts["b"]} ${counts.size}") //= 8 4 2
    println(thrownBy { counts["c"] }) //= NoneValueException
}
