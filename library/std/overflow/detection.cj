package std.overflow

func carried<T>(wrapped: T, saturated: T): (Bool, T) where T <: Equatable<T> {
    (wrapped != saturated, wrapped)
}

func unlessCarried<T>(outcome: (Bool, T)): ?T {
    if (outcome[0]) { None } else { outcome[1] }
}

func shiftWithin(count: UInt64, width: UInt64): UInt64 {
    if (count >= width) {
        throw OvershiftException("The right operand must be less than the number of bits in the left operand.")
    }
    count
}
