package ledger

import std.collection.ArrayList
import money.Money

// internal: this package and those under it.
internal struct Entry {
    Entry(let note: String, let amount: Money) {}
}

public class Account {
    internal let entries = ArrayList<Entry>()

    public Account(public let owner: String) {}

    public func record(note: String, amount: Money): Unit {
        entries.add(Entry(note, amount))
    }

    public prop balance: Money {
        get() {
            var sum = Money(0)
            for (entry in entries) {
                sum += entry.amount
            }
            sum
        }
    }
}
