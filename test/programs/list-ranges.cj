import std.collection.*

func attempt(action: () -> Any): Unit {
    try {
        action()
    } catch (e: Exception) {
        println(e)
    }
}

main() {
    let list = ArrayList([1, 2, 3, 4])
    println(list[1..=2]) //= [2, 3]
    attempt { list[3..1] } //= IndexOutOfBoundsException: The start 3 is greater than the end 1.
    attempt { list[0..4 : 2] } //= IllegalArgumentException: Illegal step 2, step should be 1.
    attempt { list.remove(2..=4) } //= IndexOutOfBoundsException: The size of ArrayList is 4, but the start is 2 and the end is 4.
    println(list.slice(Range<Int64>(3, 2, 1, false, true, false))) //= [1, 2]
    list.remove(1..=2)
    println(list) //= [1, 4]
    attempt { list.removeIf { _ => list.add(0); true } } //= ConcurrentModificationException: The predicate cannot contain a modify operation.
}
