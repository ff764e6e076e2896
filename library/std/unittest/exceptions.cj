package std.unittest

public class AssertException <: Exception {
    /** The failure is among the findings of the running case already. */
    var isRecorded = false

    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "AssertException"
    }
}

public class AssertIntermediateException <: Exception {
    AssertIntermediateException(public let expression: String, public let originalException: Exception) {
        super("`${expression}` threw ${originalException}")
    }

    public func getOriginalStackTrace(): String {
        framesOfTest(originalException.getStackTrace())
    }

    protected override func getClassName(): String {
        "AssertIntermediateException"
    }
}

public open class UnittestException <: Exception {
    protected init(message: String) {
        super(message)
    }

    protected open override func getClassName(): String {
        "UnittestException"
    }
}

public class UnittestCliOptionsFormatException <: UnittestException {
    init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "UnittestCliOptionsFormatException"
    }
}

public class UnittestTimeoutException <: Exception {
    init() {}

    protected override func getClassName(): String {
        "UnittestTimeoutException"
    }
}
