package std.ref

@Runtime
func weakReference<T>(target: T): HostValue where T <: Object

@Runtime
func weakTarget<T>(reference: HostValue): ?T where T <: Object

public enum CleanupPolicy <: Equatable<CleanupPolicy> {
    | EAGER
    | DEFERRED

    public operator func ==(other: CleanupPolicy): Bool {
        match ((this, other)) {
            case (EAGER, EAGER) | (DEFERRED, DEFERRED) => true
            case _ => false
        }
    }

    public operator func !=(other: CleanupPolicy): Bool {
        !(this == other)
    }
}

sealed abstract class WeakRefBase {}

public class WeakRef<T> <: WeakRefBase where T <: Object {
    private let policy: CleanupPolicy
    private var reference: ?HostValue = None
    /** JavaScript does not tell when memory is short, so a deferred reference holds on until it is cleared. */
    private var held: ?T = None

    public init(value: T, cleanupPolicy: CleanupPolicy) {
        policy = cleanupPolicy
        match (cleanupPolicy) {
            case EAGER => reference = weakReference<T>(value)
            case DEFERRED => held = value
        }
    }

    public prop cleanupPolicy: CleanupPolicy {
        get() {
            policy
        }
    }

    public prop value: Option<T> {
        get() {
            weakTarget<T>(reference ?? return held)
        }
    }

    public func clear(): Unit {
        reference = None
        held = None
    }
}
