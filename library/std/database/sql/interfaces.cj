package std.database.sql

import std.collection.Map

public interface Driver {
    prop name: String
    prop version: String
    prop preferredPooling: Bool
    func open(connectionString: String, opts: Array<(String, String)>): Datasource
}

public interface Datasource <: Resource {
    func setOption(key: String, value: String): Unit
    func connect(): Connection
}

public interface Connection <: Resource {
    prop state: ConnectionState
    func getMetaData(): Map<String, String>
    func prepareStatement(sql: String): Statement
    func createTransaction(): Transaction
}

public interface Statement <: Resource {
    prop parameterColumnInfos: Array<ColumnInfo>
    func setOption(key: String, value: String): Unit
    func set<T>(index: Int64, value: T): Unit
    func setNull(index: Int64): Unit
    func update(): UpdateResult
    func query(): QueryResult

    @Deprecated["Use 'update()' instead."]
    func update(params: Array<SqlDbType>): UpdateResult

    @Deprecated["Use 'query()' instead."]
    func query(params: Array<SqlDbType>): QueryResult
}

public interface ColumnInfo {
    prop name: String
    prop typeName: String
    prop length: Int64
    prop scale: Int64
    prop nullable: Bool
    prop displaySize: Int64
}

public interface QueryResult <: Resource {
    prop columnInfos: Array<ColumnInfo>
    func next(): Bool
    func get<T>(index: Int64): T
    func getOrNull<T>(index: Int64): ?T

    @Deprecated["Use 'next()' instead."]
    func next(values: Array<SqlDbType>): Bool
}

public interface UpdateResult {
    prop rowCount: Int64
    prop lastInsertId: Int64
}

public interface Transaction {
    mut prop isoLevel: TransactionIsoLevel
    mut prop accessMode: TransactionAccessMode
    mut prop deferrableMode: TransactionDeferrableMode
    func begin(): Unit
    func commit(): Unit
    func rollback(): Unit
    func rollback(savePointName: String): Unit
    func save(savePointName: String): Unit
    func release(savePointName: String): Unit
}
