package std.overflow

public interface CarryingOp<T> {
    func carryingAdd(y: T): (Bool, T)
    func carryingSub(y: T): (Bool, T)
    func carryingMul(y: T): (Bool, T)
    func carryingDiv(y: T): (Bool, T)
    func carryingMod(y: T): (Bool, T)
    func carryingInc(): (Bool, T)
    func carryingDec(): (Bool, T)
    func carryingNeg(): (Bool, T)
    func carryingShl(y: UInt64): (Bool, T)
    func carryingShr(y: UInt64): (Bool, T)
}

public interface CarryingPow {
    func carryingPow(y: UInt64): (Bool, Int64)
}

public interface CheckedOp<T> {
    func checkedAdd(y: T): ?T
    func checkedSub(y: T): ?T
    func checkedMul(y: T): ?T
    func checkedDiv(y: T): ?T
    func checkedMod(y: T): ?T
    func checkedInc(): ?T
    func checkedDec(): ?T
    func checkedNeg(): ?T
    func checkedShl(y: UInt64): ?T
    func checkedShr(y: UInt64): ?T
}

public interface CheckedPow {
    func checkedPow(y: UInt64): ?Int64
}

public interface SaturatingOp<T> {
    func saturatingAdd(y: T): T
    func saturatingSub(y: T): T
    func saturatingMul(y: T): T
    func saturatingDiv(y: T): T
    func saturatingMod(y: T): T
    func saturatingInc(): T
    func saturatingDec(): T
    func saturatingNeg(): T
    func saturatingShl(y: UInt64): T
    func saturatingShr(y: UInt64): T
}

public interface SaturatingPow {
    func saturatingPow(y: UInt64): Int64
}

public interface ThrowingOp<T> {
    func throwingAdd(y: T): T
    func throwingSub(y: T): T
    func throwingMul(y: T): T
    func throwingDiv(y: T): T
    func throwingMod(y: T): T
    func throwingInc(): T
    func throwingDec(): T
    func throwingNeg(): T
    func throwingShl(y: UInt64): T
    func throwingShr(y: UInt64): T
}

public interface ThrowingPow {
    func throwingPow(y: UInt64): Int64
}

public interface WrappingOp<T> {
    func wrappingAdd(y: T): T
    func wrappingSub(y: T): T
    func wrappingMul(y: T): T
    func wrappingDiv(y: T): T
    func wrappingMod(y: T): T
    func wrappingInc(): T
    func wrappingDec(): T
    func wrappingNeg(): T
    func wrappingShl(y: UInt64): T
    func wrappingShr(y: UInt64): T
}

public interface WrappingPow {
    func wrappingPow(y: UInt64): Int64
}
