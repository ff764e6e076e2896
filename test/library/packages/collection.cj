// What the trials against a model, in ../collections/, leave out: failures, text, pipelines and large sizes.
import std.collection.*

func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

struct Point {
    Point(var x: Int64) {}
}

func failures(): Unit {
    let list = ArrayList<Int64>([1, 2, 3])
    println(thrownBy { list[3] }) //= IndexOutOfBoundsException
    println(thrownBy { list.add(0, at: 4) }) //= IndexOutOfBoundsException
    println(thrownBy { list.remove(at: -1) }) //= IndexOutOfBoundsException
    println(thrownBy { list.slice(0..3 : 2) }) //= IllegalArgumentException
    println(thrownBy { ArrayList<Int64>(-1) }) //= IllegalArgumentException
    println(thrownBy { ArrayDeque<Int64>(-1) }) //= IllegalArgumentException
    println(thrownBy { HashMap<Int64, Int64>(-1) }) //= IllegalArgumentException
    let (mine, theirs) = (LinkedList<Int64>([1]), LinkedList<Int64>([1]))
    println(thrownBy { mine.remove(theirs.firstNode.getOrThrow()) }) //= IllegalArgumentException
    println("${list} ${mine} ${theirs}") //= [1, 2, 3] [1] [1]
}

func changesWhileIterating(): Unit {
    let (list, hashed, sorted) = (ArrayList<Int64>([1, 2]), HashSet<Int64>([1, 2]), TreeSet<Int64>([1, 2]))
    println(thrownBy { for (n in list) { list.add(n) } }) //= ConcurrentModificationException
    println(thrownBy { for (n in hashed) { hashed.add(n + 10) } }) //= ConcurrentModificationException
    println(thrownBy { for (n in sorted) { sorted.add(n + 10) } }) //= ConcurrentModificationException
    let map = HashMap<Int64, Int64>([(1, 1), (2, 2)])
    println(thrownBy { for ((key, _) in map) { map.remove(key) } }) //= ConcurrentModificationException
}

func structsAreCopied(): Unit {
    var point = Point(1)
    let (list, linked, deque) = (ArrayList<Point>(), LinkedList<Point>(), ArrayDeque<Point>())
    let (hashed, sorted) = (HashMap<Int64, Point>(), TreeMap<Int64, Point>())
    list.add(point)
    linked.addLast(point)
    deque.addLast(point)
    hashed[0] = point
    sorted[0] = point
    point.x = 2
    let read = {=> [list[0], linked.first.getOrThrow(), deque.first.getOrThrow(), hashed[0], sorted[0]]}
    for (stored in read()) {
        var copy = stored
        copy.x += point.x
    }
    let array = list.toArray()
    array[0] = point
    println(read().map {each => each.x}) //= [1, 1, 1, 1, 1]
}

/** 10007 is prime, so the multiples of 7919 visit every key once, in a scattered order. */
func manyKeys(map: Map<Int64, Int64>): Bool {
    for (i in 0..10007) { map[i * 7919 % 10007] = i }
    for (key in 0..10007 where key % 3 != 0) { map.remove(key) }
    map.size == 3336 && (0..10007 |> all {i => map.get(i * 7919 % 10007) == (if (i * 7919 % 10007 % 3 == 0) { Some(i) } else { None })})
}

func pipelines(): Unit {
    println(1..=10 |> filter {n => n % 2 == 0} |> map {n => n * n} |> collectArrayList) //= [4, 16, 36, 64, 100]
    println(0..20 |> skip<Int64>(2) |> step<Int64>(5) |> take<Int64>(3) |> collectString<Int64>(delimiter: "-")) //= 2-7-12
    println([1, 2] |> concat([3]) |> flatMap {n: Int64 => 0..n} |> collectArray) //= [0, 0, 1, 0, 1, 2]
    let zipped = ["a", "b", "c"] |> zip<String, Int64>(1..3) |> collectHashMap
    println(zipped == HashMap([("b", 2), ("a", 1)])) //= true
    println("${max([3, 9, 4])} ${min(Array<Int64>())} ${count(0..7)} ${last(0..7)}") //= Some(9) None 7 Some(6)
    println(1..=4 |> fold("", {text: String, n: Int64 => "${n}${text}"})) //= 4321
    let seen = Box(0)
    for (_ in 0..1000 |> inspect {_: Int64 => seen.value++} |> take<Int64>(2)) {}
    println(seen.value) //= 2
}

func transformations(): Unit {
    let (list, linked) = (ArrayList.of(1, 2, 3, 4), LinkedList([1, 2, 3, 4]))
    let halve = {n: Int64 => if (n % 2 == 0) { Some(n / 2) } else { None }}
    println("${list.map {n => -n}} ${list.filterMap(halve)} ${list.skip(1).take(2)}") //= [-1, -2, -3, -4] [1, 2] [2, 3]
    println("${linked.map {n => -n}} ${linked.filterMap(halve)} ${linked.skip(1).take(2)}") //= [-1, -2, -3, -4] [1, 2] [2, 3]
    println("${list.reduce {a, b => a - b}} ${linked.reduce {a, b => a - b}}") //= Some(-8) Some(-8)
    println(list.zip(list.skip(2)).map {pair => pair[0] * pair[1]}) //= [3, 8]
    println(linked.enumerate().map {pair => pair[0] * pair[1]}) //= [0, 2, 6, 12]
    println(list.take(2).flatMap {n => ArrayList(n, {_ => n})}) //= [1, 2, 2]
    println("${TreeSet(list).map {n => n % 2}} ${HashSet(list).filterMap(halve) == HashSet([2, 1])}") //= [0, 1] true
    let (sorted, hashed) = (TreeMap([(1, 10), (2, 20)]), HashMap([(1, 10), (2, 20)]))
    println("${sorted.mapValues {key, value => key + value}} ${hashed.filter {key, _ => key > 1}}") //= [(1, 11), (2, 22)] [(2, 20)]
    println("${sorted.any {key, _ => key > 2}} ${hashed.all {key, value => value == key * 10}}") //= false true
}

main() {
    failures()
    changesWhileIterating()
    structsAreCopied()
    pipelines()
    transformations()
    let sorted = TreeMap<Int64, Int64>()
    println(manyKeys(HashMap<Int64, Int64>()) && manyKeys(sorted)) //= true
    println(sorted.keys().toArray() == collectArray(0..10007 : 3)) //= true
    println("${TreeMap([(2, "b"), (1, "a"), (2, "c")])} ${TreeSet.of(3, 1, 3)}") //= [(1, a), (2, c)] [1, 3]
    println(ArrayList.of(1, 2, 3).intersperse(0).step(2) == ArrayList(3, {i => i + 1})) //= true
}
