// A Float32 literal is rounded once. Each of these is so near the midpoint of two values that a double cannot tell.
main() {
    println(16777217.0000000001f32.toBits() - 16777216.0f32.toBits()) //= 1
    println(16777217.0f32.toBits() - 16777216.0f32.toBits()) //= 0
    println(16777218.9999999999f32.toBits() - 16777216.0f32.toBits()) //= 1
    println(16777219.0f32.toBits() - 16777216.0f32.toBits()) //= 2
    println(-1.677_721_700_000_000_01e7f32 == -16777218.0) //= true
    let hex: Float32 = 0x1.00000100000000001p0
    println(hex > 1.0) //= true
    println(7.0064923216240853547e-46f32.toBits()) //= 1
    println(3.40282356779733661637e38f32 == Float32.Max) //= true
}
