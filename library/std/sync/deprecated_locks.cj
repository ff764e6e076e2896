package std.sync

@Deprecated["Use Mutex."]
public open class ReentrantMutex <: Lock & IReentrantMutex {
    private let inner: Lock

    public init() {
        inner = Mutex()
    }

    init(inner: Lock) {
        this.inner = inner
    }

    public open func lock(): Unit {
        inner.lock()
    }

    public open func tryLock(): Bool {
        inner.tryLock()
    }

    public open func unlock(): Unit {
        inner.unlock()
    }
}

@Deprecated["Use Mutex and Condition."]
public class Monitor <: ReentrantMutex {
    private let condition: Condition

    public init() {
        this(Mutex())
    }

    private init(mutex: Mutex) {
        super(mutex)
        condition = LockCondition(mutex)
    }

    public func wait(timeout!: Duration = Duration.Max): Bool {
        condition.wait(timeout: timeout)
    }

    public func notify(): Unit {
        condition.notify()
    }

    public func notifyAll(): Unit {
        condition.notifyAll()
    }
}

@Deprecated["Use Condition."]
public struct ConditionID {
    ConditionID(let mutex: Mutex, let condition: Condition) {}
}

@Deprecated["Use Mutex and Condition."]
public class MultiConditionMonitor <: ReentrantMutex {
    private let mutex: Mutex

    public init() {
        this(Mutex())
    }

    private init(mutex: Mutex) {
        super(mutex)
        this.mutex = mutex
    }

    private func conditionOf(id: ConditionID): Condition {
        if (!refEq(id.mutex, mutex)) {
            throw IllegalSynchronizationStateException("Invalid condition")
        }
        id.condition
    }

    public func newCondition(): ConditionID {
        ConditionID(mutex, mutex.condition())
    }

    public func wait(condID: ConditionID, timeout!: Duration = Duration.Max): Bool {
        conditionOf(condID).wait(timeout: timeout)
    }

    public func notify(condID: ConditionID): Unit {
        conditionOf(condID).notify()
    }

    public func notifyAll(condID: ConditionID): Unit {
        conditionOf(condID).notifyAll()
    }
}

@Deprecated["Use ReadWriteLock."]
public enum ReadWriteMutexMode {
    | Unfair
    | Fair
}

@Deprecated["Use Lock."]
public class ReentrantReadMutex <: ReentrantMutex {
    init(inner: Lock) {
        super(inner)
    }
}

@Deprecated["Use UniqueLock."]
public class ReentrantWriteMutex <: ReentrantMutex {
    init(inner: Lock) {
        super(inner)
    }
}

@Deprecated["Use ReadWriteLock."]
public class ReentrantReadWriteMutex {
    private let reading: ReentrantReadMutex
    private let writing: ReentrantWriteMutex

    public init(mode!: ReadWriteMutexMode = ReadWriteMutexMode.Unfair) {
        let lock = ReadWriteLock(fair: match (mode) {
            case Fair => true
            case Unfair => false
        })
        reading = ReentrantReadMutex(lock.readLock)
        writing = ReentrantWriteMutex(lock.writeLock)
    }

    public prop readMutex: ReentrantReadMutex {
        get() {
            reading
        }
    }

    public prop writeMutex: ReentrantWriteMutex {
        get() {
            writing
        }
    }
}
