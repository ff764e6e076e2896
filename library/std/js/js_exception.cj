package js

@Runtime
func jsCause(fault: HostValue): HostValue

/** What JavaScript code threw. */
public class JsException <: Exception {
    JsException(message: String, public let value: JsValue) {
        super(message)
    }

    protected override func getClassName(): String {
        "JsException"
    }
}

// In a program that imports this package, the compiler calls this in place of exceptionFromFault.
func exceptionFromJs(className: String, message: String, trace: HostValue): Object {
    if (className == "JsException") {
        exceptionWithTrace(JsException(message, JsValue(jsCause(trace))), trace)
    } else {
        exceptionFromFault(className, message, trace)
    }
}
