package ledger.report

import ledger.Account

public func statement(account: Account): String {
    let text = StringBuilder("Statement for ${account.owner}\n")
    for (entry in account.entries) {
        text.append("  ${entry.note}: ${entry.amount}\n")
    }
    text.append("Balance: ${account.balance}")
    text.toString()
}
