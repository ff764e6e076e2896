package std.time

public class InvalidDataException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "InvalidDataException"
    }
}

public class TimeParseException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "TimeParseException"
    }
}
