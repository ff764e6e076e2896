package std.random

@Runtime["randomSeed"]
func randomSeed(): UInt64

@Runtime["randomCreateState"]
func randomCreateState(seed: UInt64): HostValue

@Runtime["randomUnsigned"]
func randomUnsigned<T>(state: HostValue, bits: UInt64): T

@Runtime["randomSigned"]
func randomSigned<T>(state: HostValue, bits: UInt64): T

@Runtime["randomBelow"]
func randomBelow<T>(state: HostValue, upper: T, bits: UInt64, isSigned: Bool): T

@Runtime["randomFraction"]
func randomFraction(state: HostValue, bits: UInt64): Float64

@Runtime["randomGaussian"]
func randomGaussian(state: HostValue): Float64

public class Random {
    private let initialSeed: UInt64
    private let state: HostValue

    public init() {
        this(randomSeed())
    }

    public init(seed: UInt64) {
        initialSeed = seed
        state = randomCreateState(seed)
    }

    public prop seed: UInt64 {
        get() { initialSeed }
    }

    @Deprecated["Use nextBits instead."]
    public func next(bits: UInt64): UInt64 {
        return this.nextBits(bits)
    }

    public func nextBits(bits: UInt64): UInt64 {
        if (bits == 0 || bits > 64) {
            throw IllegalArgumentException("The number of bits must be between 1 and 64: ${bits}.")
        }
        return randomUnsigned<UInt64>(state, bits)
    }

    public func nextBool(): Bool {
        return randomUnsigned<UInt8>(state, 1) == 1
    }

    public func nextInt8(): Int8 { randomSigned<Int8>(state, 8) }
    public func nextInt16(): Int16 { randomSigned<Int16>(state, 16) }
    public func nextInt32(): Int32 { randomSigned<Int32>(state, 32) }
    public func nextInt64(): Int64 { randomSigned<Int64>(state, 64) }
    public func nextUInt8(): UInt8 { randomUnsigned<UInt8>(state, 8) }
    public func nextUInt16(): UInt16 { randomUnsigned<UInt16>(state, 16) }
    public func nextUInt32(): UInt32 { randomUnsigned<UInt32>(state, 32) }
    public func nextUInt64(): UInt64 { randomUnsigned<UInt64>(state, 64) }

    public func nextInt8(upper: Int8): Int8 { randomBelow<Int8>(state, upper, 8, true) }
    public func nextInt16(upper: Int16): Int16 { randomBelow<Int16>(state, upper, 16, true) }
    public func nextInt32(upper: Int32): Int32 { randomBelow<Int32>(state, upper, 32, true) }
    public func nextInt64(upper: Int64): Int64 { randomBelow<Int64>(state, upper, 64, true) }
    public func nextUInt8(upper: UInt8): UInt8 { randomBelow<UInt8>(state, upper, 8, false) }
    public func nextUInt16(upper: UInt16): UInt16 { randomBelow<UInt16>(state, upper, 16, false) }
    public func nextUInt32(upper: UInt32): UInt32 { randomBelow<UInt32>(state, upper, 32, false) }
    public func nextUInt64(upper: UInt64): UInt64 { randomBelow<UInt64>(state, upper, 64, false) }

    // No more bits are drawn than the type holds, so rounding cannot reach 1.
    public func nextFloat16(): Float16 { Float16(randomFraction(state, 11)) }
    public func nextFloat32(): Float32 { Float32(randomFraction(state, 24)) }
    public func nextFloat64(): Float64 { randomFraction(state, 53) }

    public func nextGaussianFloat16(mean!: Float16 = 0.0, sigma!: Float16 = 1.0): Float16 {
        return mean + sigma * Float16(randomGaussian(state))
    }

    public func nextGaussianFloat32(mean!: Float32 = 0.0, sigma!: Float32 = 1.0): Float32 {
        return mean + sigma * Float32(randomGaussian(state))
    }

    public func nextGaussianFloat64(mean!: Float64 = 0.0, sigma!: Float64 = 1.0): Float64 {
        return mean + sigma * randomGaussian(state)
    }

    public func nextBytes(bytes: Array<Byte>): Unit {
        for (index in 0..bytes.size) {
            bytes[index] = this.nextUInt8()
        }
    }

    public func nextBytes(length: Int32): Array<Byte> {
        if (length <= 0) {
            throw IllegalArgumentException("The length must be greater than 0: ${length}.")
        }
        let bytes = arrayAllocate<Byte>(Int64(length))
        this.nextBytes(bytes)
        return bytes
    }

    @Deprecated["Use nextBytes instead."]
    public func nextUInt8s(array: Array<UInt8>): Array<UInt8> {
        this.nextBytes(array)
        return array
    }
}
