package std.unittest.prop_test

public interface IndexAccess {
    func getElementAsAny(index: Int64): ?Any
}

public struct Function0Wrapper<R> {
    public Function0Wrapper(public let function: () -> R) {}

    public operator func ()(): R {
        function()
    }
}

extend<R> Function0Wrapper<R> <: Arbitrary<Function0Wrapper<R>> where R <: Arbitrary<R> {
    public static func arbitrary(random: RandomSource): Generator<Function0Wrapper<R>> {
        Generators.mapped<R, Function0Wrapper<R>>(random, { result => Function0Wrapper<R>({ => result }) })
    }
}

public struct TupleWrapper2<T0, T1> <: IndexAccess {
    public TupleWrapper2(public let tuple: (T0, T1)) {}

    public func apply<R>(f: (T0, T1) -> R): R {
        f(tuple[0], tuple[1])
    }

    public func getElementAsAny(index: Int64): ?Any {
        let elements: Array<Any> = [tuple[0], tuple[1]]
        elements.get(index)
    }
}

extend<T0, T1> TupleWrapper2<T0, T1> <: ToString where T0 <: ToString, T1 <: ToString {
    public func toString(): String {
        "(${tuple[0]}, ${tuple[1]})"
    }
}

extend<T0, T1> TupleWrapper2<T0, T1> <: Equatable<TupleWrapper2<T0, T1>>
    where T0 <: Equatable<T0>, T1 <: Equatable<T1> {
    public operator func ==(other: TupleWrapper2<T0, T1>): Bool {
        tuple == other.tuple
    }
}

extend<T0, T1> TupleWrapper2<T0, T1> <: Arbitrary<TupleWrapper2<T0, T1>>
    where T0 <: Arbitrary<T0>, T1 <: Arbitrary<T1> {
    public static func arbitrary(random: RandomSource): Generator<TupleWrapper2<T0, T1>> {
        let parts = (T0.arbitrary(random), T1.arbitrary(random))
        Generators.generate({ => TupleWrapper2<T0, T1>((parts[0].next(), parts[1].next())) })
    }
}

extend<T0, T1> TupleWrapper2<T0, T1> <: Shrink<TupleWrapper2<T0, T1>>
    where T0 <: Shrink<T0>, T1 <: Shrink<T1> {
    public func shrink(): Iterable<TupleWrapper2<T0, T1>> {
        let smaller = ShrinkHelpers.shrinkTuple(tuple, tuple[0].shrink(), tuple[1].shrink())
        LazySeq.of(smaller).map({ each => TupleWrapper2<T0, T1>(each) })
    }
}

public struct TupleWrapper3<T0, T1, T2> <: IndexAccess {
    public TupleWrapper3(public let tuple: (T0, T1, T2)) {}

    public func apply<R>(f: (T0, T1, T2) -> R): R {
        f(tuple[0], tuple[1], tuple[2])
    }

    public func getElementAsAny(index: Int64): ?Any {
        let elements: Array<Any> = [tuple[0], tuple[1], tuple[2]]
        elements.get(index)
    }
}

extend<T0, T1, T2> TupleWrapper3<T0, T1, T2> <: ToString where T0 <: ToString, T1 <: ToString, T2 <: ToString {
    public func toString(): String {
        "(${tuple[0]}, ${tuple[1]}, ${tuple[2]})"
    }
}

extend<T0, T1, T2> TupleWrapper3<T0, T1, T2> <: Equatable<TupleWrapper3<T0, T1, T2>>
    where T0 <: Equatable<T0>, T1 <: Equatable<T1>, T2 <: Equatable<T2> {
    public operator func ==(other: TupleWrapper3<T0, T1, T2>): Bool {
        tuple == other.tuple
    }
}

extend<T0, T1, T2> TupleWrapper3<T0, T1, T2> <: Arbitrary<TupleWrapper3<T0, T1, T2>>
    where T0 <: Arbitrary<T0>, T1 <: Arbitrary<T1>, T2 <: Arbitrary<T2> {
    public static func arbitrary(random: RandomSource): Generator<TupleWrapper3<T0, T1, T2>> {
        let parts = (T0.arbitrary(random), T1.arbitrary(random), T2.arbitrary(random))
        Generators.generate({ => TupleWrapper3<T0, T1, T2>((parts[0].next(), parts[1].next(), parts[2].next())) })
    }
}

extend<T0, T1, T2> TupleWrapper3<T0, T1, T2> <: Shrink<TupleWrapper3<T0, T1, T2>>
    where T0 <: Shrink<T0>, T1 <: Shrink<T1>, T2 <: Shrink<T2> {
    public func shrink(): Iterable<TupleWrapper3<T0, T1, T2>> {
        let smaller = ShrinkHelpers.shrinkTuple(tuple, tuple[0].shrink(), tuple[1].shrink(), tuple[2].shrink())
        LazySeq.of(smaller).map({ each => TupleWrapper3<T0, T1, T2>(each) })
    }
}

public struct TupleWrapper4<T0, T1, T2, T3> <: IndexAccess {
    public TupleWrapper4(public let tuple: (T0, T1, T2, T3)) {}

    public func apply<R>(f: (T0, T1, T2, T3) -> R): R {
        f(tuple[0], tuple[1], tuple[2], tuple[3])
    }

    public func getElementAsAny(index: Int64): ?Any {
        let elements: Array<Any> = [tuple[0], tuple[1], tuple[2], tuple[3]]
        elements.get(index)
    }
}

extend<T0, T1, T2, T3> TupleWrapper4<T0, T1, T2, T3> <: ToString
    where T0 <: ToString, T1 <: ToString, T2 <: ToString, T3 <: ToString {
    public func toString(): String {
        "(${tuple[0]}, ${tuple[1]}, ${tuple[2]}, ${tuple[3]})"
    }
}

extend<T0, T1, T2, T3> TupleWrapper4<T0, T1, T2, T3> <: Equatable<TupleWrapper4<T0, T1, T2, T3>>
    where T0 <: Equatable<T0>, T1 <: Equatable<T1>, T2 <: Equatable<T2>, T3 <: Equatable<T3> {
    public operator func ==(other: TupleWrapper4<T0, T1, T2, T3>): Bool {
        tuple == other.tuple
    }
}

extend<T0, T1, T2, T3> TupleWrapper4<T0, T1, T2, T3> <: Arbitrary<TupleWrapper4<T0, T1, T2, T3>>
    where T0 <: Arbitrary<T0>, T1 <: Arbitrary<T1>, T2 <: Arbitrary<T2>, T3 <: Arbitrary<T3> {
    public static func arbitrary(random: RandomSource): Generator<TupleWrapper4<T0, T1, T2, T3>> {
        let parts = (T0.arbitrary(random), T1.arbitrary(random), T2.arbitrary(random), T3.arbitrary(random))
        Generators.generate {
            => TupleWrapper4<T0, T1, T2, T3>((parts[0].next(), parts[1].next(), parts[2].next(), parts[3].next()))
        }
    }
}

extend<T0, T1, T2, T3> TupleWrapper4<T0, T1, T2, T3> <: Shrink<TupleWrapper4<T0, T1, T2, T3>>
    where T0 <: Shrink<T0>, T1 <: Shrink<T1>, T2 <: Shrink<T2>, T3 <: Shrink<T3> {
    public func shrink(): Iterable<TupleWrapper4<T0, T1, T2, T3>> {
        let smaller = ShrinkHelpers.shrinkTuple(tuple, tuple[0].shrink(), tuple[1].shrink(), tuple[2].shrink(),
            tuple[3].shrink())
        LazySeq.of(smaller).map({ each => TupleWrapper4<T0, T1, T2, T3>(each) })
    }
}

public struct TupleWrapper5<T0, T1, T2, T3, T4> <: IndexAccess {
    public TupleWrapper5(public let tuple: (T0, T1, T2, T3, T4)) {}

    public func apply<R>(f: (T0, T1, T2, T3, T4) -> R): R {
        f(tuple[0], tuple[1], tuple[2], tuple[3], tuple[4])
    }

    public func getElementAsAny(index: Int64): ?Any {
        let elements: Array<Any> = [tuple[0], tuple[1], tuple[2], tuple[3], tuple[4]]
        elements.get(index)
    }
}

extend<T0, T1, T2, T3, T4> TupleWrapper5<T0, T1, T2, T3, T4> <: ToString
    where T0 <: ToString, T1 <: ToString, T2 <: ToString, T3 <: ToString, T4 <: ToString {
    public func toString(): String {
        "(${tuple[0]}, ${tuple[1]}, ${tuple[2]}, ${tuple[3]}, ${tuple[4]})"
    }
}

extend<T0, T1, T2, T3, T4> TupleWrapper5<T0, T1, T2, T3, T4> <: Equatable<TupleWrapper5<T0, T1, T2, T3, T4>>
    where T0 <: Equatable<T0>, T1 <: Equatable<T1>, T2 <: Equatable<T2>, T3 <: Equatable<T3>, T4 <: Equatable<T4> {
    public operator func ==(other: TupleWrapper5<T0, T1, T2, T3, T4>): Bool {
        tuple == other.tuple
    }
}

extend<T0, T1, T2, T3, T4> TupleWrapper5<T0, T1, T2, T3, T4> <: Arbitrary<TupleWrapper5<T0, T1, T2, T3, T4>>
    where T0 <: Arbitrary<T0>, T1 <: Arbitrary<T1>, T2 <: Arbitrary<T2>, T3 <: Arbitrary<T3>, T4 <: Arbitrary<T4> {
    public static func arbitrary(random: RandomSource): Generator<TupleWrapper5<T0, T1, T2, T3, T4>> {
        let parts = (T0.arbitrary(random), T1.arbitrary(random), T2.arbitrary(random), T3.arbitrary(random),
            T4.arbitrary(random))
        Generators.generate {
            => TupleWrapper5<T0, T1, T2, T3,
                T4>((parts[0].next(), parts[1].next(), parts[2].next(), parts[3].next(), parts[4].next()))
        }
    }
}

extend<T0, T1, T2, T3, T4> TupleWrapper5<T0, T1, T2, T3, T4> <: Shrink<TupleWrapper5<T0, T1, T2, T3, T4>>
    where T0 <: Shrink<T0>, T1 <: Shrink<T1>, T2 <: Shrink<T2>, T3 <: Shrink<T3>, T4 <: Shrink<T4> {
    public func shrink(): Iterable<TupleWrapper5<T0, T1, T2, T3, T4>> {
        let smaller = ShrinkHelpers.shrinkTuple(tuple, tuple[0].shrink(), tuple[1].shrink(), tuple[2].shrink(),
            tuple[3].shrink(), tuple[4].shrink())
        LazySeq.of(smaller).map({ each => TupleWrapper5<T0, T1, T2, T3, T4>(each) })
    }
}
