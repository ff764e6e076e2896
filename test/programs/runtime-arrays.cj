// Slicing changes the form of all arrays of a type, and those that come from the runtime must follow.
import std.regex.*

main() {
    println([1, 2, 3][1..]) //= [2, 3]
    println(["a", "b", "c"][1..]) //= [b, c]
    println(Regex("(\\d)-(\\d)").find("x 4-2", group: true)?.matchString(2)) //= Some(2)
    println(String.join("p,q,r".split(",")[1..], delimiter: "+")) //= q+r

    // A thread's result and a thread-local value only pass through it, and still share their elements.
    let numbers = [1, 2, 3]
    let tail = spawn { numbers[1..] }.get()
    tail[0] = 20
    let local = ThreadLocal<Array<Int64>>()
    local.set(tail)
    local.get().getOrThrow()[1] = 30
    println(numbers) //= [1, 20, 30]
}
