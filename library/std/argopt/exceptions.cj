package std.argopt

public class ArgumentParseException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "ArgumentParseException"
    }
}
