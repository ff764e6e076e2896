package std.core

// The compiler calls these where a thrown JavaScript value meets a `catch`, or leaves `main`.

protected func exceptionFromFault(className: String, message: String, trace: JsValue): Object {
    match (className) {
        case "OverflowException" => exceptionWithTrace(OverflowException(message), trace)
        case "ArithmeticException" => exceptionWithTrace(ArithmeticException(message), trace)
        case "IndexOutOfBoundsException" => exceptionWithTrace(IndexOutOfBoundsException(message), trace)
        case "IllegalArgumentException" => exceptionWithTrace(IllegalArgumentException(message), trace)
        case "NegativeArraySizeException" => exceptionWithTrace(NegativeArraySizeException(message), trace)
        case "StackOverflowError" => errorWithTrace(StackOverflowError(message), trace)
        case "OutOfMemoryError" => errorWithTrace(OutOfMemoryError(message), trace)
        case _ => errorWithTrace(Error(describeThrown(className, message)), trace)
    }
}

func exceptionWithTrace(exception: Exception, trace: JsValue): Object {
    exception.trace = trace
    exception
}

func errorWithTrace(error: Error, trace: JsValue): Object {
    error.trace = trace
    error
}

protected func reportUncaught(thrown: Object): Unit {
    match (thrown) {
        case exception: Exception => exception.printStackTrace()
        case error: Error => error.printStackTrace()
        case _ => ()
    }
}
