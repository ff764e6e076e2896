package std.runtime

public class MemoryInfoException <: Exception {
    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "MemoryInfoException"
    }
}

public class ProfilingInfoException <: Exception {
    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "ProfilingInfoException"
    }
}
