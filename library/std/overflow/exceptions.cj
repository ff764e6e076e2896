package std.overflow

public class OvershiftException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "OvershiftException"
    }
}

public class UndershiftException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "UndershiftException"
    }
}
