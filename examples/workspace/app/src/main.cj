package app

import ledger.Account
import ledger.report.statement
import money.Money

main(args: Array<String>) {
    let account = Account(args.get(0) ?? "Ada")
    account.record("salary", Money(320000))
    account.record("rent", Money(-115050))
    account.record("interest", account.balance.percent(2))
    println(statement(account))
}
