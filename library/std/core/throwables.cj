package std.core

func describeThrown(className: String, message: String): String {
    if (message.size == 0) { className } else { "${className}: ${message}" }
}

public open class Exception <: ToString {
    var trace: HostValue = captureTrace()
    private let messageText: String
    private var directCause: Option<Exception> = Option<Exception>.None

    public init() {
        messageText = ""
    }

    public init(message: String) {
        messageText = message
    }

    public init(causedBy: Exception) {
        messageText = ""
        directCause = Option<Exception>.Some(causedBy)
    }

    public init(message: String, causedBy: Exception) {
        messageText = message
        directCause = Option<Exception>.Some(causedBy)
    }

    public open prop message: String {
        get() {
            messageText
        }
    }

    public mut prop causedBy: Option<Exception> {
        get() {
            directCause
        }
        set(cause) {
            directCause = cause
        }
    }

    protected open func getClassName(): String {
        "Exception"
    }

    public open func toString(): String {
        describeThrown(getClassName(), message)
    }

    public func getStackTrace(): Array<StackTraceElement> {
        stackTraceOf(trace)
    }

    public func printStackTrace(): Unit {
        printWithCauses(".")
    }

    // cjc separates a package from its function in one way for an uncaught exception, and in another on request.
    func printWithCauses(afterPackage: String): Unit {
        writeErr("An exception has occurred:\n${toString()}\n${formatTrace(trace, afterPackage)}")
        var current: Exception = this
        var depth: Int64 = 1
        while (let Some(cause) <- current.directCause) {
            // Causes can be assigned, so the chain may be a cycle.
            if (isInCauseChain(this, cause, depth)) {
                break
            }
            writeErr("Caused by: ${cause.toString()}\n${formatTrace(cause.trace, afterPackage)}")
            current = cause
            depth++
        }
    }
}

/** Whether `wanted` is among the first `length` exceptions of the chain that starts at `head`. */
func isInCauseChain(head: Exception, wanted: Exception, length: Int64): Bool {
    var current: Exception = head
    for (_ in 0..length) {
        if (refEq(current, wanted)) {
            return true
        }
        current = current.causedBy ?? current
    }
    false
}

public open class Error <: ToString {
    var trace: HostValue = captureTrace()
    private let messageText: String

    init(message: String) {
        messageText = message
    }

    public open prop message: String {
        get() {
            messageText
        }
    }

    protected open func getClassName(): String {
        "Error"
    }

    public open func toString(): String {
        describeThrown(getClassName(), message)
    }

    public func getStackTrace(): Array<StackTraceElement> {
        stackTraceOf(trace)
    }

    public open func getStackTraceMessage(): String {
        formatTrace(trace, ".")
    }

    public open func printStackTrace(): Unit {
        writeErr("An exception has occurred:\n${toString()}\n${getStackTraceMessage()}")
    }
}

public class OutOfMemoryError <: Error {
    protected init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "OutOfMemoryError"
    }
}

public class StackOverflowError <: Error {
    init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "StackOverflowError"
    }
}
