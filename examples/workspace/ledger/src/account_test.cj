package ledger

import std.unittest.*
import std.unittest.testmacro.*
import money.Money

@Test
func balanceIsTheSumOfTheEntries(): Unit {
    let account = Account("Ada")
    account.record("in", Money(500))
    account.record("out", Money(-120))
    @Expect(account.entries.size, 2)
    @Expect(account.balance.cents, 380)
}
