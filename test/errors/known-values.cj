let limit: UInt8 = 250
const func square(n: Int8) { n * n }
const small = square(11)
const large = square(12) //! constant-overflow

func faults(unknown: Int64) {
    println(limit + 6) //! constant-overflow
    var divisor = 3
    divisor -= 3
    println(unknown / divisor) //! division-by-zero
    if (divisor != 0) { println(unknown / divisor) }
    while (unknown > divisor) {
        println(unknown % divisor)
        divisor++
    }
    println(unknown << 64) //! shift-count
    println(Int8(100 + 28)) //! constant-overflow
    let pair = [1, 2]
    println(pair[pair.size]) //! index-out-of-bounds
    let step = 0
    for (_ in 0..9 : step) {} //! zero-step
}

@OverflowWrapping
func wraps() { limit + 6 }
