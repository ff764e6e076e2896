// A Range that is constructed in the head of a loop is counted over like a literal one.
main() {
    for (i in Range<Int64>(1, 5, 2, true, true, true)) {
        print(i)
    }
    //= 135
    println()
    try {
        for (i in Range<Int64>(1, 5, 0, true, true, false)) {
            print(i)
        }
    } catch (_: IllegalArgumentException) {
        //= no step
        println("no step")
    }
}
