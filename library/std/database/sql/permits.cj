package std.database.sql

/**
 * The right to hold one of a pool's connections. A permit that is given up goes straight to the thread that has waited longest.
 * Otherwise a thread that closes a connection and connects again, without passing its turn, would starve the others.
 */
class Permits {
    private let applicants = WaitQueue("a connection from a pool")
    private let closers = WaitQueue("the connections of a pool to be closed")
    var taken: Int64 = 0

    Permits(var limit: Int64) {}

    func tryTake(): Bool {
        if (taken >= limit) {
            return false
        }
        taken++
        true
    }

    /** Returns false if the deadline came first. */
    func take(deadline: Float64): Bool {
        tryTake() || applicants.wait(deadline: deadline)
    }

    func giveUp(): Unit {
        taken--
        admitUpTo(limit)
        if (taken == 0) {
            closers.wakeAll()
        }
    }

    func admitUpTo(count: Int64): Unit {
        while (taken < count && applicants.wakeFirst() != 0) {
            taken++
        }
    }

    func awaitAllGivenUp(): Unit {
        while (taken > 0) {
            closers.wait()
        }
    }
}
