package std.io

public open class IOException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected open override func getClassName(): String {
        "IOException"
    }
}

public class ContentFormatException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "ContentFormatException"
    }
}
