package std.database.sql

import std.collection.Map

/** A driver's connection, with the times that the pool judges it by. They are readings of `threadClock`. */
class PoolEntry {
    let openedAt: Float64 = threadClock()
    var idleSince: Float64 = 0.0

    PoolEntry(let connection: Connection) {}

    func isConnected(): Bool {
        !connection.isClosed() && connection.state == ConnectionState.Connected
    }

    /** The pool has no use for it any more, so a failure to close it is of no concern to whoever called the pool. */
    func discard(): Unit {
        try {
            connection.close()
        } catch (_: Exception) {}
    }
}

/** One loan of a connection. Closing it ends the loan, so that it cannot reach the connection under its next user. */
class PooledConnection <: Connection {
    private var isReturned = false

    PooledConnection(private let pool: PooledDatasource, private let entry: PoolEntry) {}

    private func borrowed(): Connection {
        if (isReturned) {
            throw SqlException("Connection closed")
        }
        entry.connection
    }

    public prop state: ConnectionState {
        get() {
            if (isReturned) { ConnectionState.Closed } else { entry.connection.state }
        }
    }

    public func getMetaData(): Map<String, String> {
        borrowed().getMetaData()
    }

    public func prepareStatement(sql: String): Statement {
        borrowed().prepareStatement(sql)
    }

    public func createTransaction(): Transaction {
        borrowed().createTransaction()
    }

    /** False for a broken connection too, or `try` would never give it back. */
    public func isClosed(): Bool {
        isReturned
    }

    public func close(): Unit {
        if (!isReturned) {
            isReturned = true
            pool.takeBack(entry)
        }
    }
}
