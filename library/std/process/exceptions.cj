package std.process

import std.io.IOException

public class ProcessException <: IOException {
    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "ProcessException"
    }
}
