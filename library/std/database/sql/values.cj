package std.database.sql

import std.io.InputStream
import std.math.numeric.Decimal
import std.time.DateTime

@Deprecated["Use Cangjie's own types instead."]
public interface SqlDbType {
    prop name: String
}

/** What the classes of values have in common. */
protected abstract class SqlValue<T> {
    SqlValue(private let typeName: String, private var content: T) {}

    public prop name: String {
        get() {
            typeName
        }
    }

    public mut prop value: T {
        get() {
            content
        }
        set(v) {
            content = v
        }
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlBigInt <: SqlValue<Int64> & SqlDbType {
    public init(v: Int64) {
        super("SqlBigInt", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlBinary <: SqlValue<Array<Byte>> & SqlDbType {
    public init(v: Array<Byte>) {
        super("SqlBinary", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlBlob <: SqlValue<InputStream> & SqlDbType {
    public init(v: InputStream) {
        super("SqlBlob", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlBool <: SqlValue<Bool> & SqlDbType {
    public init(v: Bool) {
        super("SqlBool", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlByte <: SqlValue<Int8> & SqlDbType {
    public init(v: Int8) {
        super("SqlByte", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlChar <: SqlValue<String> & SqlDbType {
    public init(v: String) {
        super("SqlChar", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlClob <: SqlValue<InputStream> & SqlDbType {
    public init(v: InputStream) {
        super("SqlClob", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlDate <: SqlValue<DateTime> & SqlDbType {
    public init(v: DateTime) {
        super("SqlDate", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlDecimal <: SqlValue<Decimal> & SqlDbType {
    public init(v: Decimal) {
        super("SqlDecimal", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlDouble <: SqlValue<Float64> & SqlDbType {
    public init(v: Float64) {
        super("SqlDouble", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlInteger <: SqlValue<Int32> & SqlDbType {
    public init(v: Int32) {
        super("SqlInteger", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlInterval <: SqlValue<Duration> & SqlDbType {
    public init(v: Duration) {
        super("SqlInterval", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlReal <: SqlValue<Float32> & SqlDbType {
    public init(v: Float32) {
        super("SqlReal", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlSmallInt <: SqlValue<Int16> & SqlDbType {
    public init(v: Int16) {
        super("SqlSmallInt", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlTime <: SqlValue<DateTime> & SqlDbType {
    public init(v: DateTime) {
        super("SqlTime", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlTimestamp <: SqlValue<DateTime> & SqlDbType {
    public init(v: DateTime) {
        super("SqlTimestamp", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlTimeTz <: SqlValue<DateTime> & SqlDbType {
    public init(v: DateTime) {
        super("SqlTimeTz", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlVarBinary <: SqlValue<Array<Byte>> & SqlDbType {
    public init(v: Array<Byte>) {
        super("SqlVarBinary", v)
    }
}

@Deprecated["Use Cangjie's own types instead."]
public class SqlVarchar <: SqlValue<String> & SqlDbType {
    public init(v: String) {
        super("SqlVarchar", v)
    }
}
