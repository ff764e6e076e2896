package std.sync

public interface Lock {
    func lock(): Unit
    func tryLock(): Bool
    func unlock(): Unit
}

public interface UniqueLock <: Lock {
    func condition(): Condition
}

public interface Condition {
    func notify(): Unit
    func notifyAll(): Unit
    func wait(): Unit
    func wait(timeout!: Duration): Bool
    func waitUntil(predicate: () -> Bool): Unit
    func waitUntil(predicate: () -> Bool, timeout!: Duration): Bool
}

@Deprecated["Use Lock."]
public interface IReentrantMutex {
    func lock(): Unit
    func tryLock(): Bool
    func unlock(): Unit
}

public class IllegalSynchronizationStateException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "IllegalSynchronizationStateException"
    }
}
