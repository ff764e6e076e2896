package std.core

// The compiler calls these where a thrown JavaScript value meets a `catch`, leaves `main`, or reaches JavaScript.

protected func exceptionFromFault(className: String, message: String, trace: HostValue): Object {
    match (className) {
        case "OverflowException" => exceptionWithTrace(OverflowException(message), trace)
        case "ArithmeticException" => exceptionWithTrace(ArithmeticException(message), trace)
        case "IndexOutOfBoundsException" => exceptionWithTrace(IndexOutOfBoundsException(message), trace)
        case "IllegalArgumentException" => exceptionWithTrace(IllegalArgumentException(message), trace)
        case "NegativeArraySizeException" => exceptionWithTrace(NegativeArraySizeException(message), trace)
        case "JsException" => exceptionWithTrace(Exception(message), trace)
        case "StackOverflowError" => errorWithTrace(StackOverflowError(message), trace)
        case "OutOfMemoryError" => errorWithTrace(OutOfMemoryError(message), trace)
        case _ => errorWithTrace(Error(describeThrown(className, message)), trace)
    }
}

protected func exceptionWithTrace(exception: Exception, trace: HostValue): Object {
    exception.trace = trace
    exception
}

func errorWithTrace(error: Error, trace: HostValue): Object {
    error.trace = trace
    error
}

protected func reportUncaught(thrown: Object): Unit {
    match (thrown) {
        case exception: Exception => exception.printWithCauses("::")
        case error: Error => error.printStackTrace()
        case _ => ()
    }
}

protected func messageOfThrown(thrown: Object): String {
    match (thrown) {
        case exception: Exception => exception.message
        case error: Error => error.message
        case _ => ""
    }
}

protected func traceOfThrown(thrown: Object): HostValue {
    match (thrown) {
        case exception: Exception => exception.trace
        case error: Error => error.trace
        case _ => captureTrace()
    }
}
