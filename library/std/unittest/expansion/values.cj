package std.unittest.expansion

/** What may follow `in` for a parameter of this type. Arrays and ranges are named so that literals get that type. */
public class Values<T> {
    public static func of(name: String, values: DataStrategy<T>): DataStrategyProcessor<T> {
        DataStrategyProcessor<T>.start(values, name)
    }

    public static func of(name: String, values: Array<T>): DataStrategyProcessor<T> {
        DataStrategyProcessor<T>.start(values, name)
    }

    public static func of(_: String, values: DataStrategyProcessor<T>): DataStrategyProcessor<T> {
        values
    }
}

extend<T> Values<T> where T <: Countable<T> & Comparable<T> & Equatable<T> {
    public static func of(name: String, values: Range<T>): DataStrategyProcessor<T> {
        DataStrategyProcessor<T>.start(values, name)
    }
}

public func deferred<T>(values: () -> DataStrategyProcessor<T>): DataStrategyProcessor<T> {
    DeferredProcessor<T>(values)
}

/** The values of an option. */
public func varying<T>(name: String, values: DataStrategy<T>): DataStrategyProcessor<T> {
    DataStrategyProcessor<T>.start(values, name)
}

/** For a function without parameters. */
public func once(): DataStrategyProcessor<Unit> {
    varying<Unit>("", [()])
}
