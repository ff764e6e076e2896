func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

func strings(): Unit {
    let text = "仓颉 lang"
    println("${text.size} ${text.toRuneArray().size} ${text[0]} ${text[3..6]}") //= 11 7 228 颉
    println("${text.indexOf("an")} ${text.lastIndexOf("x")} ${"aaaa".count("aa")}") //= Some(8) None 2
    println("${"a,,b".split(",")} ${"a,,b".split(",", removeEmpty: true)} ${"a,b,c".split(",", 2)}") //= [a, , b] [a, b] [a, b,c]
    println("[${" \ta b\n".trimAscii()}] ${"7".padStart(3, padding: "0")} ${"abab".replace("ab", "$&")}") //= [a b] 007 $&$&
    println("${"éa".toAsciiUpper()} ${"a.cj".removeSuffix(".cj")} ${String.join(["x", "y"], delimiter: "+")}") //= éA a x+y
    // By bytes, where JavaScript's order of UTF-16 units is the reverse.
    println("\u{ff5e}" < "\u{1f600}") //= true
    println(thrownBy { text[1..3] }) //= IllegalArgumentException
    println(thrownBy { String.fromUtf8([0xe4, 0xbb]) }) //= IllegalArgumentException
    let builder = StringBuilder("n=")
    builder.append(1)
    builder.append(r'é')
    builder.append(false)
    println("${builder} ${builder.size}") //= n=1éfalse 10
}

/** The array is a parameter, as the compiler refuses an index that it can see to be outside. */
func arrays(numbers: Array<Int64>): Unit {
    let (shared, copy) = (numbers[1..3], numbers.clone())
    shared.fill(0)
    println("${numbers} ${copy} ${numbers.get(5)}") //= [1, 0, 0, 4, 5] [1, 2, 3, 4, 5] None
    copy.copyTo(copy, 0, 1, 4)
    println("${copy} ${copy.indexOf([2, 3])} ${copy.lastIndexOf(1)}") //= [1, 1, 2, 3, 4] Some(2) Some(1)
    println(thrownBy { numbers[numbers.size] }) //= IndexOutOfBoundsException
    println(thrownBy { Array<Int64>(numbers[1] - 1, repeat: 0) }) //= NegativeArraySizeException
}

func options(): Unit {
    let (some, none, nested) = (Some(2), Option<Int64>.None, Some(Option<Int64>.None))
    println("${some.map {n => n * 2}} ${none.getOrDefault {=> 9}} ${some.filter {n => n > 2}} ${nested}") //= Some(4) 9 None Some(None)
    println(thrownBy { none.getOrThrow() }) //= NoneValueException
}

func iterators(): Unit {
    let listed = {items: Iterator<Int64> => items.fold("", {text: String, n: Int64 => "${text}${n};"})}
    println(listed((10..=0 : -5).iterator())) //= 10;5;0;
    println(listed((Int64.Max - 1..=Int64.Max).iterator())) //= 9223372036854775806;9223372036854775807;
    println(listed((0..9).iterator().skip(1).step(3).map {n => n * 2}.intersperse(0))) //= 2;0;8;0;14;
    println("${(3..3).isEmpty()} ${(1..5).iterator().reduce {a, b => a * b}} ${(1..5).iterator().at(4)}") //= true Some(24) None
}

func numbers(): Unit {
    let values = [Int64.Max, 0]
    println(thrownBy { values[0] + 1 }) //= OverflowException
    println(thrownBy { values[0] % values[1] }) //= ArithmeticException
    println("${max(1, 5, 3)} ${min("b", "a")} ${2.compare(3)}") //= 5 a Ordering.LT
    println("${1.0 / 3.0} ${Float64.NaN.isNaN()} ${1.0f32.toBits()} ${Float64.fromBits(1 << 62)}") //= 0.333333 true 1065353216 2.000000
    println("${r'7'.isAsciiNumber()} ${b'q'.toAsciiUpperCase()} ${Rune.utf8Size(r'😀')}") //= true 81 4
}

func durations(): Unit {
    let span = Duration.hour * 25 + Duration.millisecond * 1500
    println("${span} ${span.toMinutes()} ${Duration.Zero} ${Duration.minute / Duration.second}") //= 1d1h1s500ms 1500 0s 60.000000
    println(thrownBy { Duration.Max + Duration.nanosecond }) //= ArithmeticException
}

main() {
    strings()
    arrays([1, 2, 3, 4, 5])
    options()
    iterators()
    numbers()
    durations()
}
