// For each $Type of Int8, Int16, Int32, Int64, IntNative, UInt8, UInt16, UInt32, UInt64, UIntNative
package std.math.numeric

extend BigInt {
    @OverflowWrapping
    public func to$Type(overflowHandling!: OverflowStrategy = Throwing): $Type {
        $Type(narrowed(this, BigInt($Type.Min), BigInt($Type.Max), $Width, overflowHandling))
    }
}

extend Decimal {
    public func to$Type(overflowHandling!: OverflowStrategy = Throwing): $Type {
        toBigIntForNarrowing().to$Type(overflowHandling: overflowHandling)
    }
}
