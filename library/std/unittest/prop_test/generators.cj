package std.unittest.prop_test

public interface Generator<T> {
    func next(): T
}

class Generating<T> <: Generator<T> {
    Generating(private let body: () -> T) {}

    public func next(): T {
        body()
    }
}

public class Generators {
    public static func generate<T>(body: () -> T): Generator<T> {
        Generating<T>(body)
    }

    public static func generate<T>(l: T, r: T, body: (T, T) -> T): Generator<T> {
        Generating<T>({ => body(l, r) })
    }

    public static func single<T>(value: T): Generator<T> {
        Generating<T>({ => value })
    }

    public static func iterable<T>(random: RandomSource, collection: Array<T>): Generator<T> {
        Generating<T>({ => collection[random.nextInt64(collection.size)] })
    }

    public static func lookup<T>(random: RandomSource): Generator<T> where T <: Arbitrary<T> {
        T.arbitrary(random)
    }

    public static func pick<T>(random: RandomSource, variants: Array<Generator<T>>): Generator<T> {
        Generating<T>({ => variants[random.nextInt64(variants.size)].next() })
    }

    public static func weighted<T>(random: RandomSource, variants: Array<(UInt64, Generator<T>)>): Generator<T> {
        let total = variants.iterator().fold<UInt64>(0, { sum, variant => sum + variant[0] })
        Generating<T> {
            var (left, index) = (random.nextUInt64(total), 0)
            while (left >= variants[index][0]) {
                left -= variants[index][0]
                index++
            }
            variants[index][1].next()
        }
    }

    public static func mapped<T, R>(random: RandomSource, body: (T) -> R): Generator<R>
        where T <: Arbitrary<T> {
        let first = T.arbitrary(random)
        Generating<R>({ => body(first.next()) })
    }

    public static func mapped<T1, T2, R>(random: RandomSource, body: (T1, T2) -> R): Generator<R>
        where T1 <: Arbitrary<T1>, T2 <: Arbitrary<T2> {
        let first = T1.arbitrary(random)
        let second = T2.arbitrary(random)
        Generating<R>({ => body(first.next(), second.next()) })
    }

    public static func mapped<T1, T2, T3, R>(random: RandomSource, body: (T1, T2, T3) -> R): Generator<R>
        where T1 <: Arbitrary<T1>, T2 <: Arbitrary<T2>, T3 <: Arbitrary<T3> {
        let first = T1.arbitrary(random)
        let second = T2.arbitrary(random)
        let third = T3.arbitrary(random)
        Generating<R>({ => body(first.next(), second.next(), third.next()) })
    }

    public static func mapped<T1, T2, T3, T4, R>(random: RandomSource, body: (T1, T2, T3, T4) -> R): Generator<R>
        where T1 <: Arbitrary<T1>, T2 <: Arbitrary<T2>, T3 <: Arbitrary<T3>, T4 <: Arbitrary<T4> {
        let first = T1.arbitrary(random)
        let second = T2.arbitrary(random)
        let third = T3.arbitrary(random)
        let fourth = T4.arbitrary(random)
        Generating<R>({ => body(first.next(), second.next(), third.next(), fourth.next()) })
    }
}
