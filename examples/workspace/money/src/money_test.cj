package money

import std.unittest.*
import std.unittest.testmacro.*

@Test
class MoneyTest {
    @TestCase
    func printsCents(): Unit {
        @Expect(Money(-1205).toString(), "-${SYMBOL}12.05")
    }

    @TestCase
    func roundsHalvesAwayFromZero(): Unit {
        @Expect(Money(250).percent(1).cents, 3)
        @Expect(Money(-250).percent(1).cents, -3)
    }
}
