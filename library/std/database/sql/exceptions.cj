package std.database.sql

public open class SqlException <: Exception {
    private let state: String
    private let code: Int64

    public init() {
        this("", "", 0)
    }

    public init(message: String) {
        this(message, "", 0)
    }

    public init(message: String, sqlState: String, errorCode: Int64) {
        super(message)
        state = sqlState
        code = errorCode
    }

    public prop sqlState: String {
        get() {
            state
        }
    }

    public prop errorCode: Int64 {
        get() {
            code
        }
    }

    public override prop message: String {
        get() {
            let messagePart: String = if (super.message.isEmpty()) { "" } else { "${super.message}, " }
            let statePart: String = if (state.isEmpty()) { "" } else { "SqlState: ${state}, " }
            "${messagePart}${statePart}errorCode: ${code}"
        }
    }

    protected open override func getClassName(): String {
        "SqlException"
    }
}
