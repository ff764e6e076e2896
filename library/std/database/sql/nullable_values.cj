package std.database.sql

import std.io.InputStream
import std.math.numeric.Decimal
import std.time.DateTime

@Deprecated["Use Cangjie's own types instead."]
public interface SqlNullableDbType <: SqlDbType {}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableBigInt <: SqlValue<?Int64> & SqlNullableDbType {
    public init(v: ?Int64) {
        super("SqlNullableBigInt", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableBinary <: SqlValue<?Array<Byte>> & SqlNullableDbType {
    public init(v: ?Array<Byte>) {
        super("SqlNullableBinary", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableBlob <: SqlValue<?InputStream> & SqlNullableDbType {
    public init(v: ?InputStream) {
        super("SqlNullableBlob", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableBool <: SqlValue<?Bool> & SqlNullableDbType {
    public init(v: ?Bool) {
        super("SqlNullableBool", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableByte <: SqlValue<?Int8> & SqlNullableDbType {
    public init(v: ?Int8) {
        super("SqlNullableByte", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableChar <: SqlValue<?String> & SqlNullableDbType {
    public init(v: ?String) {
        super("SqlNullableChar", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableClob <: SqlValue<?InputStream> & SqlNullableDbType {
    public init(v: ?InputStream) {
        super("SqlNullableClob", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableDate <: SqlValue<?DateTime> & SqlNullableDbType {
    public init(v: ?DateTime) {
        super("SqlNullableDate", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableDecimal <: SqlValue<?Decimal> & SqlNullableDbType {
    public init(v: ?Decimal) {
        super("SqlNullableDecimal", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableDouble <: SqlValue<?Float64> & SqlNullableDbType {
    public init(v: ?Float64) {
        super("SqlNullableDouble", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableInteger <: SqlValue<?Int32> & SqlNullableDbType {
    public init(v: ?Int32) {
        super("SqlNullableInteger", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableInterval <: SqlValue<?Duration> & SqlNullableDbType {
    public init(v: ?Duration) {
        super("SqlNullableInterval", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableReal <: SqlValue<?Float32> & SqlNullableDbType {
    public init(v: ?Float32) {
        super("SqlNullableReal", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableSmallInt <: SqlValue<?Int16> & SqlNullableDbType {
    public init(v: ?Int16) {
        super("SqlNullableSmallInt", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableTime <: SqlValue<?DateTime> & SqlNullableDbType {
    public init(v: ?DateTime) {
        super("SqlNullableTime", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableTimestamp <: SqlValue<?DateTime> & SqlNullableDbType {
    public init(v: ?DateTime) {
        super("SqlNullableTimestamp", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableTimeTz <: SqlValue<?DateTime> & SqlNullableDbType {
    public init(v: ?DateTime) {
        super("SqlNullableTimeTz", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableVarBinary <: SqlValue<?Array<Byte>> & SqlNullableDbType {
    public init(v: ?Array<Byte>) {
        super("SqlNullableVarBinary", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlNullableVarchar <: SqlValue<?String> & SqlNullableDbType {
    public init(v: ?String) {
        super("SqlNullableVarchar", v)
    }
}
