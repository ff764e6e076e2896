package std.reflect

public open class ReflectException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected open override func getClassName(): String {
        "ReflectException"
    }
}

public class IllegalSetException <: ReflectException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IllegalSetException"
    }
}

public class IllegalTypeException <: ReflectException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IllegalTypeException"
    }
}

public class InfoNotFoundException <: ReflectException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "InfoNotFoundException"
    }
}

public class InvocationTargetException <: ReflectException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "InvocationTargetException"
    }
}

public class MisMatchException <: ReflectException {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "MisMatchException"
    }
}
