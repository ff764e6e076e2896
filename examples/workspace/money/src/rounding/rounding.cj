package money.rounding

// protected: every package of the module money, and no other module.
protected func divideRounded(value: Int64, divisor: Int64): Int64 {
    let half = if (value < 0) { -divisor / 2 } else { divisor / 2 }
    (value + half) / divisor
}
