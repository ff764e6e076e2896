package lights

import std.collection.ArrayList

// A set of cells is an integer with one bit for each.

func has(cells: Int64, cell: Int64): Bool {
    ((cells >> cell) & 1) == 1
}

/** The cells that one press flips. */
func cross(cell: Int64): Int64 {
    let size = Board.size
    var cells = 0
    for ((down, right) in [(0, 0), (-1, 0), (1, 0), (0, -1), (0, 1)]) {
        let (row, column) = (cell / size + down, cell % size + right)
        if (row >= 0 && row < size && column >= 0 && column < size) {
            cells |= 1 << (row * size + column)
        }
    }
    cells
}

/** The presses in the top row decide all others: a light that is still on can only be put out from below. */
func chase(start: Int64, topRow: Int64): ?Array<Int64> {
    let size = Board.size
    let presses = ArrayList<Int64>()
    var lit = start
    for (cell in 0..size * size where if (cell < size) { has(topRow, cell) } else { has(lit, cell - size) }) {
        lit ^= cross(cell)
        presses.add(cell)
    }
    if (lit == 0) { presses.toArray() } else { None }
}

func shortestSolution(lit: Int64): Array<Int64> {
    var best: ?Array<Int64> = None
    for (topRow in 0..1 << Board.size) {
        if (let Some(presses) <- chase(lit, topRow) && presses.size < (best?.size ?? Int64.Max)) {
            best = presses
        }
    }
    best.getOrThrow()
}
