// For each $Type of Int8, Int16, Int32, Int64, IntNative, UInt8, UInt16, UInt32, UInt64, UIntNative
package std.overflow

extend $Type <: WrappingOp<$Type> {
    @OverflowWrapping public func wrappingAdd(y: $Type): $Type { this + y }
    @OverflowWrapping public func wrappingSub(y: $Type): $Type { this - y }
    @OverflowWrapping public func wrappingMul(y: $Type): $Type { this * y }
    @OverflowWrapping public func wrappingDiv(y: $Type): $Type { this / y }
    @OverflowWrapping public func wrappingMod(y: $Type): $Type { this % y }
    @OverflowWrapping public func wrappingInc(): $Type { this + 1 }
    @OverflowWrapping public func wrappingDec(): $Type { this - 1 }
    @OverflowWrapping public func wrappingNeg(): $Type { -this }
    public func wrappingShl(y: UInt64): $Type { this << (y % $Width) }
    public func wrappingShr(y: UInt64): $Type { this >> (y % $Width) }
}

extend $Type <: SaturatingOp<$Type> {
    @OverflowSaturating public func saturatingAdd(y: $Type): $Type { this + y }
    @OverflowSaturating public func saturatingSub(y: $Type): $Type { this - y }
    @OverflowSaturating public func saturatingMul(y: $Type): $Type { this * y }
    @OverflowSaturating public func saturatingDiv(y: $Type): $Type { this / y }
    @OverflowSaturating public func saturatingMod(y: $Type): $Type { this % y }
    @OverflowSaturating public func saturatingInc(): $Type { this + 1 }
    @OverflowSaturating public func saturatingDec(): $Type { this - 1 }
    @OverflowSaturating public func saturatingNeg(): $Type { -this }
    public func saturatingShl(y: UInt64): $Type { this << min(y, $Width - 1) }
    public func saturatingShr(y: UInt64): $Type { this >> min(y, $Width - 1) }
}

extend $Type <: ThrowingOp<$Type> {
    @OverflowThrowing public func throwingAdd(y: $Type): $Type { this + y }
    @OverflowThrowing public func throwingSub(y: $Type): $Type { this - y }
    @OverflowThrowing public func throwingMul(y: $Type): $Type { this * y }
    @OverflowThrowing public func throwingDiv(y: $Type): $Type { this / y }
    @OverflowThrowing public func throwingMod(y: $Type): $Type { this % y }
    @OverflowThrowing public func throwingInc(): $Type { this + 1 }
    @OverflowThrowing public func throwingDec(): $Type { this - 1 }
    @OverflowThrowing public func throwingNeg(): $Type { -this }
    public func throwingShl(y: UInt64): $Type { this << shiftWithin(y, $Width) }
    public func throwingShr(y: UInt64): $Type { this >> shiftWithin(y, $Width) }
}

// Wrapping and saturating disagree when a result does not fit. Only a product can wrap to just the limit.
extend $Type <: CarryingOp<$Type> {
    public func carryingAdd(y: $Type): (Bool, $Type) { carried(wrappingAdd(y), saturatingAdd(y)) }
    public func carryingSub(y: $Type): (Bool, $Type) { carried(wrappingSub(y), saturatingSub(y)) }
    public func carryingDiv(y: $Type): (Bool, $Type) { carried(wrappingDiv(y), saturatingDiv(y)) }
    public func carryingMod(y: $Type): (Bool, $Type) { (y != 0 && carryingDiv(y)[0], wrappingMod(y)) }
    public func carryingInc(): (Bool, $Type) { carryingAdd(1) }
    public func carryingDec(): (Bool, $Type) { carryingSub(1) }
    public func carryingNeg(): (Bool, $Type) { carried(wrappingNeg(), saturatingNeg()) }
    public func carryingShl(y: UInt64): (Bool, $Type) { (y >= $Width, wrappingShl(y)) }
    public func carryingShr(y: UInt64): (Bool, $Type) { (y >= $Width, wrappingShr(y)) }

    public func carryingMul(y: $Type): (Bool, $Type) {
        let product = wrappingMul(y)
        (product != saturatingMul(y) || y != 0 && product.wrappingDiv(y) != this, product)
    }
}

extend $Type <: CheckedOp<$Type> {
    public func checkedAdd(y: $Type): ?$Type { unlessCarried(carryingAdd(y)) }
    public func checkedSub(y: $Type): ?$Type { unlessCarried(carryingSub(y)) }
    public func checkedMul(y: $Type): ?$Type { unlessCarried(carryingMul(y)) }
    public func checkedDiv(y: $Type): ?$Type { unlessCarried(carryingDiv(y)) }
    public func checkedMod(y: $Type): ?$Type { unlessCarried(carryingMod(y)) }
    public func checkedInc(): ?$Type { unlessCarried(carryingInc()) }
    public func checkedDec(): ?$Type { unlessCarried(carryingDec()) }
    public func checkedNeg(): ?$Type { unlessCarried(carryingNeg()) }
    public func checkedShl(y: UInt64): ?$Type { unlessCarried(carryingShl(y)) }
    public func checkedShr(y: UInt64): ?$Type { unlessCarried(carryingShr(y)) }
}
