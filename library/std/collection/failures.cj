package std.collection

public class ConcurrentModificationException <: Exception {
    public init() {
        super()
    }

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        return "ConcurrentModificationException"
    }
}

@Runtime["raiseFault"]
func raiseFault(className: String, message: String): Nothing

// Throwing is kept out of line so that the hot callers stay small enough to inline.

func throwConcurrentModification(): Nothing {
    throw ConcurrentModificationException()
}

func throwIndexOutOfBounds(index: Int64, size: Int64): Nothing {
    raiseFault("IndexOutOfBoundsException", "Index out of bounds, index: ${index}, size: ${size}.")
}

func requireUnchangedByPredicate(version: Int64, expected: Int64): Unit {
    if (version != expected) {
        throw ConcurrentModificationException("The predicate cannot contain a modify operation.")
    }
}

/** cjc's HashMap ends this message with a line break, and its TreeMap does not. */
func throwMissingKey(ending: String): Nothing {
    throw NoneValueException("Value does not exist!${ending}")
}

func throwCapacityTooLarge(capacity: Int64): Nothing {
    throw OutOfMemoryError("A collection cannot hold ${capacity} elements.")
}

func checkedSize(collection: String, size: Int64): Int64 {
    if (size < 0) {
        raiseFault("IllegalArgumentException", "Invalid size of ${collection}: ${size}.")
    }
    size
}

func requireNonNegative(name: String, value: Int64): Unit {
    if (value < 0) {
        raiseFault("IllegalArgumentException", "The ${name} must be greater than or equal to 0: ${value}.")
    }
}
