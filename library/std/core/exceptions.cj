package std.core

public open class ArithmeticException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected open override func getClassName(): String {
        "ArithmeticException"
    }
}

public class OverflowException <: ArithmeticException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "OverflowException"
    }
}

public open class IllegalArgumentException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected open override func getClassName(): String {
        "IllegalArgumentException"
    }
}

public open class IllegalFormatException <: IllegalArgumentException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IllegalFormatException"
    }
}

public class IllegalMemoryException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IllegalMemoryException"
    }
}

public class IllegalStateException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IllegalStateException"
    }
}

public class IncompatiblePackageException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IncompatiblePackageException"
    }
}

public class IndexOutOfBoundsException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IndexOutOfBoundsException"
    }
}

public class NegativeArraySizeException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "NegativeArraySizeException"
    }
}

public class NoneValueException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "NoneValueException"
    }
}

public class SpawnException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "SpawnException"
    }
}

public class TimeoutException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "TimeoutException"
    }
}

public class UnsupportedException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "UnsupportedException"
    }
}

public class ExclusiveScopeException <: Exception {
    protected init(message: String, causedBy: Exception) {
        super(message, causedBy)
    }

    protected override func getClassName(): String {
        "ExclusiveScopeException"
    }
}
