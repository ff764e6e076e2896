package std.core

@Runtime
func captureTrace(): HostValue

/** Four strings a frame: declaring class, method name, file name and line number. */
@Runtime
func traceFrames(trace: HostValue): Array<String>

public open class StackTraceElement <: ToString {
    public let declaringClass: String
    public let methodName: String
    public let fileName: String
    public let lineNumber: Int64

    public init(declaringClass: String, methodName: String, fileName: String, lineNumber: Int64) {
        this.declaringClass = declaringClass
        this.methodName = methodName
        this.fileName = fileName
        this.lineNumber = lineNumber
    }

    public func toString(): String {
        "${declaringClass}.${methodName}(${fileName}:${lineNumber})"
    }
}

func parseLineNumber(digits: String): Int64 {
    var number: Int64 = 0
    for (index in 0..digits.size) {
        number = number * 10 + Int64(digits[index]) - Int64(b'0')
    }
    number
}

func stackTraceOf(trace: HostValue): Array<StackTraceElement> {
    let fields: Array<String> = traceFrames(trace)
    func elementAt(frame: Int64): StackTraceElement {
        let at: Int64 = 4 * frame
        StackTraceElement(fields[at], fields[at + 1], fields[at + 2], parseLineNumber(fields[at + 3]))
    }
    Array<StackTraceElement>(fields.size / 4, elementAt)
}

/** Works on the raw fields, so that reporting an exception does not reach StackTraceElement. */
func formatTrace(trace: HostValue, afterPackage: String): String {
    let fields: Array<String> = traceFrames(trace)
    var text: String = ""
    for (at in 0..fields.size : 4) {
        let owner: String = if (fields[at].size == 0) { "" } else { fields[at] + afterPackage }
        text += "\t at ${owner}${fields[at + 1]}(${fields[at + 2]}:${fields[at + 3]})\n"
    }
    text
}
