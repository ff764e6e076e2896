// Places where the output or the runtime takes a short cut, which must not show.
import std.collection.*

var turns = 0

func turn(): Int64 {
    turns++
    turns
}

func tuplesThatAreNeverMade(): Unit {
    var (a, b) = (1, 2)
    (a, b) = (b, a + b)
    //= 2 3
    println("${a} ${b}")
    let (before, stepped, after) = (turns, turn(), turns)
    //= 0 1 1
    println("${before} ${stepped} ${after}")
    let bump = {=> turns += 10; false}
    //= kept 1
    match ((turns, a)) {
        case (_, 2) where bump() => println("never")
        case (seen, _) => println("kept ${seen}")
    }
    let cards = [5, 6, 7]
    (cards[0], cards[2]) = (cards[2], cards[0])
    //= [7, 6, 5]
    println(cards)
}

func repeatedKeys(): Unit {
    let counts = HashMap<String, Int64>([("", 7)])
    let twin = counts.clone()
    counts.remove("")
    //= None Some(7)
    println("${counts.get("")} ${twin.get("")}")
    counts["a"] = 1
    counts.clear()
    //= false
    println(counts.contains("a"))

    let squares = HashMap<Int64, Int64>(0)
    for (i in 0..100) {
        squares[i * 64] = i * i
        squares.remove((i - 3) * 128)
    }
    let copy = squares.clone()
    copy[-1] = 1
    //= true Some(9801) None
    println("${copy.size == squares.size + 1} ${copy.get(99 * 64)} ${squares.get(-1)}")
}

func longTexts(): Unit {
    let plain = "a" * 100
    for (text in [plain, "\u{FEFF}" + plain, plain + "é", plain + "\u{FFFD}"]) {
        print("${String.fromUtf8(text.toArray()) == text} ")
    }
    let broken = plain.toArray()
    broken[50] = 0xFF
    //= true true true true refused
    println(try { String.fromUtf8(broken) } catch (_: IllegalArgumentException) { "refused" })
    //= [, a, , b, ] [, a] ba
    println("${",a,,b,".split(",")} ${"aaa".split("aa")} ${"aaa".replace("aa", "b")}")
}

class Golden {
    var state: UInt64 = 0xFFFF_FFFF

    @OverflowWrapping
    func next(): UInt64 {
        state += 0x9E37_79B9_7F4A_7C15
        state * 2_097_151
    }
}

main() {
    tuplesThatAreNeverMade()
    repeatedKeys()
    longTexts()

    let first = Array<Int64>(3, {i => i + 1})
    first[0] = 9
    //= [9, 2, 3] [0, 0, 0, 0]
    println("${first} ${Array<Int64>(4, repeat: 0)}")

    let golden = Golden()
    golden.next()
    //= 3607628677410129879
    println(golden.next())
}
