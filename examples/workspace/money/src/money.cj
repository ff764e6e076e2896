package money

import money.rounding.divideRounded

@When[currency == "euro"]
const SYMBOL = "€"

@When[currency == "yuan"]
const SYMBOL = "¥"

// private: this file only.
private func twoDigits(value: Int64): String {
    if (value < 10) { "0${value}" } else { "${value}" }
}

// public: every module that depends on this one.
public struct Money <: ToString {
    public Money(public let cents: Int64) {}

    public operator func +(other: Money): Money {
        Money(cents + other.cents)
    }

    public func percent(rate: Int64): Money {
        Money(divideRounded(cents * rate, 100))
    }

    public func toString(): String {
        let (sign, size) = if (cents < 0) { ("-", -cents) } else { ("", cents) }
        "${sign}${SYMBOL}${size / 100}.${twoDigits(size % 100)}"
    }
}
