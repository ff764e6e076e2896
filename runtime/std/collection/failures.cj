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
    raiseFault("IndexOutOfBoundsException", "Index ${index} is out of bounds for size ${size}.")
}

func throwMissingKey(): Nothing {
    throw NoneValueException("The map has no value for the key.")
}

func throwCapacityTooLarge(capacity: Int64): Nothing {
    throw OutOfMemoryError("A collection cannot hold ${capacity} elements.")
}

func requireNonNegative(name: String, value: Int64): Unit {
    if (value < 0) {
        raiseFault("IllegalArgumentException", "The ${name} must be greater than or equal to 0: ${value}.")
    }
}
