@Test
class Sums {
    @TestCase
    @Tag[quick]
    func wrong() {
        let total = 2 + 2
        println("adding")
        @Expect(total, 5)
        @Expect(total < 3)
        @Assert("a<b", "a&b")
        @Fail("not reached")
    }

    @TestCase
    @Tag[quick, safe]
    func right() {
        println("fine")
    }

    @TestCase
    func throwing() {
        @ExpectThrows[OverflowException](())
        throw IllegalStateException("broken")
    }

    @TestCase[items in random()]
    func shrunk(items: Array<UInt8>) {
        @Assert(items.size < 2)
    }

    @Bench[n in 1..3]
    @Configure[warmup: 1, minDuration: Duration.Zero]
    func doubling(n: Int64) { n * 2 }
}

@Test
@Timeout[Duration.millisecond]
func polling() {
    while (true) { @Expect(true) }
}

@Test
@Tag[stuck]
@Timeout[Duration.millisecond]
func stuck() {
    while (true) {}
}
