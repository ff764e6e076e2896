package std.sync

import std.collection.HashMap

class WriteLock <: ExclusiveLock {
    let writers = WaitQueue("a write lock")
    let readers = WaitQueue("a read lock")
    /** How often each thread holds the read lock. */
    let reads = HashMap<Int64, Int64>()

    init() {
        super("Write-Lock")
    }

    // Waiting readers go first and get the lock together; the last of them passes it to a writer.
    protected func handOver(): Unit {
        owner = 0
        var reader = readers.wakeFirst()
        while (reader != 0) {
            reads[reader] = 1
            reader = readers.wakeFirst()
        }
        admitWriter()
    }

    func admitWriter(): Unit {
        if (owner == 0 && reads.isEmpty()) {
            owner = writers.wakeFirst()
        }
    }

    public func lock(): Unit {
        if (tryLock()) {
            return
        }
        if (reads.contains(currentThreadId())) {
            throw IllegalSynchronizationStateException("Read-Lock is hold by the current thread.")
        }
        writers.wait()
        depth = 1
    }

    public func tryLock(): Bool {
        let id = currentThreadId()
        if (owner != id && (owner != 0 || !reads.isEmpty())) {
            return false
        }
        owner = id
        depth++
        true
    }
}

class ReadLock <: Lock {
    ReadLock(private let state: WriteLock, private let isFair: Bool) {}

    public func lock(): Unit {
        let id = currentThreadId()
        let defers = isFair && !state.writers.isEmpty() && state.owner != id && !state.reads.contains(id)
        if (defers || !tryLock()) {
            state.readers.wait()
        }
    }

    public func tryLock(): Bool {
        let id = currentThreadId()
        if (state.owner != 0 && state.owner != id) {
            return false
        }
        state.reads[id] = (state.reads.get(id) ?? 0) + 1
        true
    }

    public func unlock(): Unit {
        let id = currentThreadId()
        match (state.reads.get(id)) {
            case None => throw IllegalSynchronizationStateException("Read-Lock is not locked by current thread")
            case Some(1) =>
                state.reads.remove(id)
                state.admitWriter()
            case Some(count) => state.reads[id] = count - 1
        }
    }
}

public class ReadWriteLock {
    private let writing = WriteLock()
    private let reading: ReadLock
    private let fair: Bool

    public init(fair!: Bool = false) {
        this.fair = fair
        reading = ReadLock(writing, fair)
    }

    public prop readLock: Lock {
        get() {
            reading
        }
    }

    public prop writeLock: UniqueLock {
        get() {
            writing
        }
    }

    public func isFair(): Bool {
        fair
    }
}
