package std.core

@Runtime
func currentRecord(): HostValue

@Runtime
func liveRecords(): Array<HostValue>

@Runtime
func recordField<T>(record: HostValue, name: String): T

@Runtime
func setRecordField<T>(record: HostValue, name: String, value: T): Unit

@Runtime
func placeOfThread(record: HostValue): HostValue

@Runtime
func newThreadValues(): HostValue

@Runtime
func threadValue<T>(values: HostValue): ?T

@Runtime
func setThreadValue<T>(values: HostValue, value: ?T): Unit

var uncaughtExceptionHandler: ?(Thread, Exception) -> Unit = None
var uncaughtErrorHandler: ?(Error) -> Unit = None

public enum ThreadState <: ToString {
    | Ready
    | Running
    | Pending
    | Terminated
    | ...

    public func toString(): String {
        match (this) {
            case Ready => "Ready"
            case Running => "Running"
            case Pending => "Pending"
            case _ => "Terminated"
        }
    }
}

func threadOf(record: HostValue): Thread {
    if (let Some(known) <- recordField<?Thread>(record, "thread")) {
        return known
    }
    let thread = Thread(record)
    setRecordField(record, "thread", thread)
    thread
}

public class Thread {
    var isCancelled = false

    Thread(let record: HostValue) {}

    public static prop currentThread: Thread {
        get() {
            threadOf(currentRecord())
        }
    }

    public prop hasPendingCancellation: Bool {
        get() {
            isCancelled
        }
    }

    public prop id: Int64 {
        get() {
            recordField<Int64>(record, "id")
        }
    }

    public mut prop name: String {
        get() {
            recordField<String>(record, "name")
        }
        set(value) {
            setRecordField(record, "name", value)
        }
    }

    public prop state: ThreadState {
        get() {
            match (recordField<String>(record, "state")) {
                case "Ready" => ThreadState.Ready
                case "Running" => ThreadState.Running
                case "Pending" => ThreadState.Pending
                case _ => ThreadState.Terminated
            }
        }
    }

    public static func handleUncaughtErrorBy(erHandler: (Error) -> Unit): Unit {
        uncaughtErrorHandler = erHandler
    }

    public static func handleUncaughtExceptionBy(exHandler: (Thread, Exception) -> Unit): Unit {
        uncaughtExceptionHandler = exHandler
    }
}

public class ThreadLocal<T> {
    private let values: HostValue = newThreadValues()

    public init() {}

    public func get(): ?T {
        threadValue<T>(values)
    }

    public func set(value: ?T): Unit {
        setThreadValue<T>(values, value)
    }
}

public class ThreadSnapshot <: ToString {
    public let id: Int64
    public let name: String
    public let stackTrace: Array<StackTraceElement>
    public let state: ThreadState

    init(thread: Thread) {
        id = thread.id
        name = thread.name
        state = thread.state
        stackTrace = stackTraceOf(placeOfThread(thread.record))
    }

    public static func dumpAllThreads(): Array<ThreadSnapshot> {
        liveRecords().map({record => ThreadSnapshot(threadOf(record))})
    }

    public static func dumpCurrentThread(): ThreadSnapshot {
        ThreadSnapshot(Thread.currentThread)
    }

    public func toString(): String {
        var text = "ThreadSnapshot(id=${id}, name=${name}, state=${state})\nstack trace:\n"
        for (frame in stackTrace) {
            text += "\t at ${frame}\n"
        }
        text
    }
}

/** Only a framework of the platform may implement it, and there is none. */
sealed interface ThreadContext {
    func end(): Unit
    func hasEnded(): Bool
}
