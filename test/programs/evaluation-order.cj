var counter = 0

func next(): Int64 {
    counter++
    counter
}

func triple(a: Int64, b!: Int64 = a * 2, c!: ?Int64 = None): String {
    "${a} ${b} ${c}"
}

class Door <: Resource {
    Door(let name: String) {}

    public func isClosed(): Bool {
        false
    }

    public func close(): Unit {
        print("close ${name}, ")
        if (name == "stuck") {
            throw Exception("second")
        }
    }
}

func leave(): Int64 {
    try (a = Door("a"), b = Door("b")) {
        return 1
    } finally {
        println("finally")
    }
    0
}

struct Pair {
    Pair(var first: Int64, var second: Int64) {}
}

var pair = Pair(0, 0)

func replacePair(): Int64 {
    pair = Pair(1, 2)
    3
}

func descend(depth: Int64): Int64 {
    descend(depth + 1) + 1
}

main() {
    println(counter + next() + counter) //= 2
    var x = 1
    println(x + if (x > 0) { x = 10; x } else { 0 }) //= 11
    let items = [0, 0, 0, 0]
    items[next()] += next()
    println(items) //= [0, 0, 3, 0]
    (x, items[0]) = (items[2], x)
    println("${x} ${items[0]}") //= 3 10
    pair.first = replacePair()
    println("${pair.first} ${pair.second}") //= 3 2
    println(triple(2)) //= 2 4 None

    var rounds = 0
    do {
        rounds++
        continue
    } while (match (rounds) { case 3 => false case _ => true })
    println(rounds) //= 3

    leave() //= close b, close a, finally
    try (_ = Door("stuck")) {
        throw Exception("first")
    } catch (e: Exception) {
        println(e.message) //= close stuck, first
    }
    try {
        items[x + 1]
    } catch (e: ArithmeticException | IndexOutOfBoundsException) {
        println(e is IndexOutOfBoundsException) //= true
    }
    try {
        println(descend(0))
    } catch (_: StackOverflowError) {
        println("too deep") //= too deep
    }
}
