import std.overflow.*

/** Compares an outcome with the exact result, which Int64 holds. */
func agrees<T>(outcome: (Bool, T), exact: Int64, widen: (T) -> Int64): Bool {
    let wrapped = widen(outcome[1])
    outcome[0] == (wrapped != exact) && (wrapped - exact) % 256 == 0
}

func countWrong<T>(values: Range<Int64>, narrow: (Int64) -> T, widen: (T) -> Int64): Int64 where T <: CarryingOp<T> {
    var wrong = 0
    for (a in values) {
        for (b in values) {
            let (x, y) = (narrow(a), narrow(b))
            if (!agrees(x.carryingAdd(y), a + b, widen) || !agrees(x.carryingSub(y), a - b, widen) ||
                !agrees(x.carryingMul(y), a * b, widen) || !agrees(x.carryingNeg(), -a, widen) ||
                b != 0 && !agrees(x.carryingDiv(y), a / b, widen)) {
                wrong++
            }
        }
    }
    wrong
}

@OverflowThrowing
@OverflowSaturating
func twice(x: Int8): Int8 { x + x }

main() {
    //= 127
    println(twice(100))
    //= 0
    println(countWrong<Int8>(-128..128, { n => Int8(n) }, { n => Int64(n) }))
    //= 0
    println(countWrong<UInt8>(0..256, { n => UInt8(n) }, { n => Int64(n) }))
    //= None Some(-9223372036854775808) None
    println("${2.checkedPow(63)} ${(-2).checkedPow(63)} ${UInt64.Max.checkedInc()}")
    //= 2 -32768 0
    println("${1i16.wrappingShl(17)} ${1i16.saturatingShl(17)} ${5u32.saturatingSub(6)}")
    try {
        println(1u8.throwingShr(8))
    } catch (e: OvershiftException) {
        //= OvershiftException: The right operand must be less than the number of bits in the left operand.
        println(e)
    }
}
