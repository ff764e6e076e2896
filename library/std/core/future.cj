package std.core

@Runtime
func spawnRecord(): HostValue

@Runtime
func startThread<T>(record: HostValue, task: () -> T, finish: (HostValue) -> Unit): Unit

/** Returns what the task returned, or throws what it threw. */
@Runtime
func replayEnding<T>(ending: HostValue): T

enum TaskOutcome<T> {
    | Unfinished
    | Returned(T)
    | ThrewException(Exception)
    | ThrewError(Error)
}

public class Future<T> {
    let record: HostValue = spawnRecord()
    private let joiners = WaitQueue("the result of a thread")
    private var outcome = TaskOutcome<T>.Unfinished

    init() {}

    func finish(result: TaskOutcome<T>): Unit {
        outcome = result
        joiners.wakeAll()
    }

    public prop thread: Thread {
        get() {
            threadOf(record)
        }
    }

    public func cancel(): Unit {
        thread.isCancelled = true
    }

    public func get(): T {
        tryGet() ?? getBy(NO_DEADLINE)
    }

    public func get(timeout: Duration): T {
        tryGet() ?? getBy(if (timeout > Duration.Zero) { deadlineAfter(timeout) } else { NO_DEADLINE })
    }

    private func getBy(deadline: Float64): T {
        joiners.wait(deadline: deadline)
        tryGet() ?? throw TimeoutException()
    }

    public func tryGet(): Option<T> {
        match (outcome) {
            case TaskOutcome<T>.Unfinished => None
            case TaskOutcome<T>.Returned(value) => Some(value)
            case TaskOutcome<T>.ThrewException(exception) => throw exception
            case TaskOutcome<T>.ThrewError(error) => throw error
        }
    }
}

func handleUncaught(thrown: Object): Unit {
    try {
        match ((thrown, uncaughtExceptionHandler, uncaughtErrorHandler)) {
            case (exception: Exception, Some(handler), _) => handler(Thread.currentThread, exception)
            case (error: Error, _, Some(handler)) => handler(error)
            case _ => reportUncaught(thrown)
        }
    } catch (failure: Exception | Error) {
        writeErr("The handler of an uncaught exception has thrown: ${messageOfThrown(failure)}\n")
    }
}

/** What `spawn` is. */
func spawnThread<T>(task: () -> T): Future<T> {
    let future = Future<T>()
    startThread(future.record, task) { ending =>
        future.finish(
            try {
                TaskOutcome<T>.Returned(replayEnding<T>(ending))
            } catch (exception: Exception) {
                handleUncaught(exception)
                TaskOutcome<T>.ThrewException(exception)
            } catch (error: Error) {
                handleUncaught(error)
                TaskOutcome<T>.ThrewError(error)
            }
        )
    }
    future
}

/** No thread here has a native stack to switch to, so this only wraps what is thrown. */
public func exclusiveScope<T>(fn: () -> T): T {
    try {
        fn()
    } catch (exception: Exception) {
        throw ExclusiveScopeException(exception.message, exception)
    }
}
