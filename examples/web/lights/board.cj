package lights

import std.random.Random

public enum Progress {
    /** With the fewest presses that would still solve it. */
    | Playing(Int64)
    /** With the presses that it took. */
    | Solved(Int64)
}

/** Pressing a light flips it and its four neighbours. The aim is to turn all of them off. */
public class Board {
    public static let size = 5
    private var lit = 0
    private var pressCount = 0

    /** Scrambles a dark board, so every puzzle has a solution. */
    public init(seed!: UInt32 = 1, scrambles!: UInt8 = 6) {
        let random = Random(UInt64(seed))
        for (_ in 0..scrambles) {
            lit ^= cross(random.nextInt64(size * size))
        }
    }

    /** Row by row. */
    public prop lights: Array<Bool> {
        get() {
            Array(size * size, {cell => has(lit, cell)})
        }
    }

    public prop progress: Progress {
        get() {
            if (lit == 0) { Solved(pressCount) } else { Playing(shortestSolution(lit).size) }
        }
    }

    public func press(cell: Int64): Unit {
        lit ^= cross(cell)
        pressCount++
    }

    /** A light to press next, unless the board is dark. */
    public func hint(): ?Int64 {
        shortestSolution(lit).first
    }
}
