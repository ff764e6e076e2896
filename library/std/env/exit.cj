package std.env

import std.collection.ArrayStack

@Runtime["exitProcess"]
public func exit(code: Int64): Nothing

/** However the process ends: with `main`, by an uncaught exception, or by `exit`. */
@Runtime
func whenHostExits(action: () -> Unit): Unit

let exitCallbacks: ArrayStack<() -> Unit> = ArrayStack<() -> Unit>()
var isExitWatched: Bool = false

public func atExit(callback: () -> Unit): Unit {
    if (!isExitWatched) {
        isExitWatched = true
        whenHostExits(runExitCallbacks)
    }
    exitCallbacks.add(callback)
}

/** The latest first. One that throws does not stop the others. */
func runExitCallbacks(): Unit {
    while (let Some(callback) <- exitCallbacks.remove()) {
        try {
            callback()
        } catch (exception: Exception) {
            reportUncaught(exception)
        }
    }
}
