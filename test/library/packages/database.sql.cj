import std.collection.*
import std.database.sql.*
import std.sync.*

// A database of one table of names, which knows two statements: "insert ?" and "select".

class MemoryDriver <: Driver {
    public prop name: String { get() { "memory" } }
    public prop version: String { get() { "1" } }
    public prop preferredPooling: Bool { get() { true } }

    public func open(_: String, opts: Array<(String, String)>): Datasource {
        let source = MemorySource()
        for ((key, value) in opts) { source.setOption(key, value) }
        source
    }
}

class MemorySource <: Datasource {
    let rows = ArrayList<?String>()
    let options = HashMap<String, String>()
    let connections = ArrayList<MemoryConnection>()
    var openCount = 0
    var mostOpen = 0
    var isDown = false
    var isShut = false

    public func setOption(key: String, value: String): Unit { options[key] = value }
    public func isClosed(): Bool { isShut }
    public func close(): Unit { isShut = true }

    // Like a driver on a socket, it lets other threads run while it connects and disconnects.
    public func connect(): Connection {
        sleep(Duration.microsecond)
        if (isDown) { throw SqlException("refused", "08001", 61) }
        let connection = MemoryConnection(this)
        connections.add(connection)
        openCount++
        mostOpen = max(mostOpen, openCount)
        connection
    }
}

class MemoryConnection <: Connection {
    var current = Connected
    let closed = SyncCounter(1)

    MemoryConnection(let source: MemorySource) {}

    public prop state: ConnectionState { get() { current } }
    public func getMetaData(): Map<String, String> { source.options }
    public func prepareStatement(_: String): Statement { MemoryStatement(source.rows) }
    public func createTransaction(): Transaction { MemoryTransaction(source.rows) }
    public func isClosed(): Bool { current == Closed }

    public func close(): Unit {
        sleep(Duration.microsecond)
        current = Closed
        source.openCount--
        closed.dec()
    }
}

class MemoryStatement <: Statement & UpdateResult {
    var parameter: ?String = None

    MemoryStatement(let rows: ArrayList<?String>) {}

    public prop parameterColumnInfos: Array<ColumnInfo> { get() { [] } }
    public prop rowCount: Int64 { get() { 1 } }
    public prop lastInsertId: Int64 { get() { rows.size } }
    public func setOption(_: String, _: String): Unit {}
    public func set<T>(_: Int64, value: T): Unit { parameter = (value as ToString)?.toString() }
    public func setNull(_: Int64): Unit { parameter = None }
    public func update(): UpdateResult { rows.add(parameter); this }
    public func query(): QueryResult { MemoryRows(rows) }
    public func update(params: Array<SqlDbType>): UpdateResult { set(0, (params[0] as SqlVarchar).getOrThrow().value); update() }
    public func query(_: Array<SqlDbType>): QueryResult { query() }
    public func isClosed(): Bool { false }
    public func close(): Unit {}
}

class MemoryRows <: QueryResult {
    var at = -1

    MemoryRows(let rows: ArrayList<?String>) {}

    public prop columnInfos: Array<ColumnInfo> { get() { [] } }
    public func next(): Bool { at++; at < rows.size }
    public func get<T>(index: Int64): T { getOrNull<T>(index) ?? throw SqlException("null") }
    public func getOrNull<T>(_: Int64): ?T { (rows[at] ?? return None) as T }
    public func isClosed(): Bool { false }
    public func close(): Unit {}

    public func next(values: Array<SqlDbType>): Bool {
        if (!next()) { return false }
        (values[0] as SqlNullableVarchar)?.value = rows[at]
        true
    }
}

class MemoryTransaction <: Transaction {
    let savePoints = HashMap<String, Int64>()

    MemoryTransaction(let rows: ArrayList<?String>) {}

    public mut prop isoLevel: TransactionIsoLevel { get() { ReadUncommitted } set(_) {} }
    public mut prop accessMode: TransactionAccessMode { get() { ReadWrite } set(_) {} }
    public mut prop deferrableMode: TransactionDeferrableMode { get() { NotDeferrable } set(_) {} }
    public func begin(): Unit { save("") }
    public func commit(): Unit { savePoints.clear() }
    public func rollback(): Unit { rollback("") }
    public func rollback(name: String): Unit { rows.remove(savePoints[name]..rows.size) }
    public func save(name: String): Unit { savePoints[name] = rows.size }
    public func release(name: String): Unit { savePoints.remove(name) }
}

func attempt(action: () -> Any): Unit {
    try { action(); println("no exception") } catch (e: Exception) { println(e) }
}

func insert<T>(connection: Connection, value: T): Int64 {
    let statement = connection.prepareStatement("insert ?")
    statement.set<T>(0, value)
    statement.update().lastInsertId
}

func newPool(size: Int32): (MemorySource, PooledDatasource) {
    let source = MemorySource()
    let pool = PooledDatasource(source)
    pool.maxSize = size
    (source, pool)
}

func awaitBlocked(thread: Thread): Unit {
    while (!(match (thread.state) { case Pending => true; case _ => false })) { sleep(Duration.microsecond) }
}

func drivers(): Unit {
    for (name in ["memory", "Zeta", "alpha"]) { DriverManager.register(name, MemoryDriver()) }
    println(DriverManager.drivers()) //= [Zeta, alpha, memory]
    attempt { DriverManager.register("alpha", MemoryDriver()) } //= SqlException: Duplicate database driver (alpha), errorCode: 0
    DriverManager.deregister("alpha")
    DriverManager.deregister("alpha")
    println(DriverManager.getDriver("alpha").isNone()) //= true
}

func statements(): Unit {
    let driver = DriverManager.getDriver("memory").getOrThrow()
    try (pool = PooledDatasource(driver.open("", [(SqlOption.Username, "ada")]))) {
        pool.setOption(SqlOption.SSLMode, SqlOption.SSLModeDisabled)
        try (connection = pool.connect()) {
            println([connection.getMetaData()["username"], connection.getMetaData()["ssl.mode"]]) //= [ada, ssl.mode.disabled]
            println("${insert(connection, "one")} ${insert(connection, 2.5f32)}") //= 1 2
            let statement = connection.prepareStatement("insert ?")
            statement.setNull(0)
            statement.update()
            let transaction = connection.createTransaction()
            transaction.begin()
            statement.update([SqlVarchar("kept")])
            transaction.save("half")
            insert(connection, "undone")
            transaction.rollback("half")
            transaction.commit()
            println("${transaction.isoLevel}, ${transaction.accessMode}, ${transaction.deferrableMode}") //= Read Uncommitted, Read Write, Not Deferrable

            let rows = connection.prepareStatement("select").query()
            let first = SqlNullableVarchar(None)
            rows.next([first])
            println("${first.name} ${first.value}") //= SqlNullableVarchar Some(one)
            while (rows.next()) { print("${rows.getOrNull<String>(0)};") }
            println() //= Some(2.500000);None;Some(kept);
        }
    }
    let number: SqlDbType = SqlBigInt(7)
    println("${number.name} ${number is SqlNullableDbType} ${SqlNullableByte(1) is SqlNullableDbType}") //= SqlBigInt false true
    println("${Chaos == Snapshot} ${ReadOnly != ReadWrite} ${Deferrable.hashCode() == "Deferrable".hashCode()}") //= false true true
}

func loans(): Unit {
    let (source, pool) = newPool(1)
    let first = pool.connect()
    first.close()
    let second = pool.connect()
    first.close()
    println("${source.connections.size} ${first.state == Closed} ${second.state == Connected}") //= 1 true true
    attempt { first.prepareStatement("select") } //= SqlException: Connection closed, errorCode: 0
    pool.connectionTimeout = Duration.millisecond
    attempt { pool.connect() } //= SqlException: No connection became available within 1ms, errorCode: 0
    attempt { pool.connectionTimeout = Duration.Max } //= ArithmeticException: The duration in millisecond exceeds the range of 'Int64'.

    // Neither a broken connection nor a failure to connect uses up the pool's one place.
    source.connections[0].current = Broken
    second.close()
    source.isDown = true
    attempt { pool.connect() } //= SqlException: refused, SqlState: 08001, errorCode: 61
    source.isDown = false
    pool.connect().close()
    println("${source.connections.size} ${source.openCount}") //= 2 1
    pool.close()
    println("${source.openCount} ${source.isClosed()}") //= 0 false
    attempt { pool.connect() } //= SqlException: The pool is closed, errorCode: 0
}

func manyThreads(): Unit {
    let (source, pool) = newPool(3)
    pool.maxIdleSize = 2
    pool.keepaliveTime = Duration.microsecond
    let workers = Array(8) { worker =>
        spawn {
            for (round in 0..25) {
                try (connection = pool.connect()) {
                    sleep(Duration.microsecond)
                    insert(connection, worker * 25 + round)
                }
                if (round % 7 == worker && let Some(last) <- source.connections.last && !last.isClosed()) { last.current = Broken }
            }
        }
    }
    for (worker in workers) { worker.get() }
    pool.close()
    let distinct = HashSet<String>(collectArray(source.rows.iterator().map { row => row ?? "" }))
    println("${distinct.size} ${source.mostOpen} ${source.openCount}") //= 200 3 0
}

func takingTurns(): Unit {
    let (source, pool) = newPool(1)
    let held = pool.connect()
    let waiters = Array(3) { i =>
        let waiter = spawn { try (connection = pool.connect()) { insert(connection, i) } }
        awaitBlocked(waiter.thread)
        waiter
    }
    held.close()
    try (connection = pool.connect()) { insert(connection, "last") }
    println(source.rows) //= [Some(0), Some(1), Some(2), Some(last)]

    // A larger size lets a waiting thread in.
    let again = pool.connect()
    let admitted = spawn { pool.connect() }
    awaitBlocked(admitted.thread)
    pool.maxSize = 2
    admitted.get().close()
    let other = pool.connect()

    // Closing turns away those that wait, and waits for those that do not.
    let refused = spawn { attempt { pool.connect() } }
    awaitBlocked(refused.thread)
    let closing = spawn { pool.close() }
    refused.get() //= SqlException: The pool is closed, errorCode: 0
    again.close()
    println("${pool.isClosed()} ${closing.tryGet().isNone()} ${insert(other, "late")}") //= true true 5
    other.close()
    closing.get()
    println(source.openCount) //= 0
}

// Nothing but the pool's own thread closes these connections.
func inspections(): Unit {
    let changes: Array<(PooledDatasource, MemoryConnection) -> Unit> = [
        { pool, _ => pool.idleTimeout = Duration.millisecond },
        { pool, _ => pool.maxLifeTime = Duration.millisecond },
        { pool, oldest => oldest.current = Broken; pool.keepaliveTime = Duration.millisecond },
        { pool, _ => pool.maxIdleSize = 1 },
        { pool, _ => pool.maxSize = 1 }
    ]
    for (change in changes) {
        let (source, pool) = newPool(0)
        for (connection in [pool.connect(), pool.connect()]) { connection.close() }
        change(pool, source.connections[0])
        source.connections[0].closed.waitUntilZero()
        print("${source.connections[0].isClosed()} ")
        pool.close()
    }
    println(newPool(-1)[1].maxSize) //= true true true true true 2147483647
}

main() {
    drivers()
    statements()
    loans()
    manyThreads()
    takingTurns()
    inspections()
}
