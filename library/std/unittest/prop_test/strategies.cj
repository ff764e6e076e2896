package std.unittest.prop_test

func endlessly<T>(generator: Generator<T>): Iterable<T> {
    Producing<T>({ => Some(generator.next()) })
}

public class RandomDataProvider<T> <: DataProvider<T> where T <: Arbitrary<T> {
    public RandomDataProvider(private let configuration: Configuration) {}

    public override func provide(): Iterable<T> {
        endlessly(T.arbitrary(randomSourceOf(configuration)))
    }
}

public class RandomDataShrinker<T> <: DataShrinker<T> {
    public override func shrink(value: T): Iterable<T> {
        smallerOf(value)
    }
}

public class RandomDataStrategy<T> <: DataStrategy<T> where T <: Arbitrary<T> {
    public override prop isInfinite: Bool { get() { true } }

    public override func provider(configuration: Configuration): RandomDataProvider<T> {
        RandomDataProvider<T>(configuration)
    }

    public override func shrinker(_: Configuration): RandomDataShrinker<T> {
        RandomDataShrinker<T>()
    }
}

public func random<T>(): RandomDataStrategy<T> where T <: Arbitrary<T> {
    RandomDataStrategy<T>()
}

public class RandomDataProviderRange<T> <: DataProvider<T> where T <: ArbitraryRange<T> & Arbitrary<T> & Comparable<T> {
    public RandomDataProviderRange(private let configuration: Configuration, private let min: T, private let max: T) {}

    public override func provide(): Iterable<T> {
        endlessly(T.arbitraryRange(randomSourceOf(configuration), min, max))
    }
}

public class RandomDataShrinkerRange<T> <: DataShrinker<T> where T <: Comparable<T> {
    RandomDataShrinkerRange(private let min: T, private let max: T) {}

    public override func shrink(value: T): Iterable<T> {
        smallerOf(value).iterator().filter({ smaller => min <= smaller && smaller <= max })
    }
}

public class RandomDataStrategyRange<T> <: DataStrategy<T> where T <: ArbitraryRange<T> & Arbitrary<T> & Comparable<T> {
    RandomDataStrategyRange(private let min: T, private let max: T) {}

    public override prop isInfinite: Bool { get() { true } }

    public override func provider(configuration: Configuration): RandomDataProviderRange<T> {
        RandomDataProviderRange<T>(configuration, min, max)
    }

    public override func shrinker(_: Configuration): RandomDataShrinkerRange<T> {
        RandomDataShrinkerRange<T>(min, max)
    }
}

public func randomInRange<T>(min!: Option<T> = None, max!: Option<T> = None): RandomDataStrategyRange<T>
    where T <: ArbitraryRange<T> & Arbitrary<T> & Comparable<T> {
    RandomDataStrategyRange<T>(min ?? T.min(), max ?? T.max())
}
