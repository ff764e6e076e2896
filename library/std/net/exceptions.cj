package std.net

import std.io.IOException

public class SocketException <: IOException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "SocketException"
    }
}

public class SocketTimeoutException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "SocketTimeoutException"
    }
}
