package std.unittest.prop_test

class Mixture<T> <: Iterable<T> {
    Mixture(let parts: Array<Iterable<T>>) {}

    public func iterator(): Iterator<T> {
        mixed<T>(parts).iterator()
    }
}

public class ShrinkHelpers {
    /** One item of each in turn. The parts of a mixture among them each get a turn of their own. */
    public static func mix<T>(iterables: Array<Iterable<T>>): Iterable<T> {
        Mixture<T>(collectArray(iterables.iterator().flatMap({ each =>
            ((each as Mixture<T>)?.parts ?? [each]).iterator() })))
    }

    public static func shrinkTuple<T0, T1>(tuple: (T0, T1),
        t0: Iterable<T0>, t1: Iterable<T1>): Iterable<(T0, T1)> {
        let (a, b) = tuple
        mixed<(T0, T1)>([
            t0.iterator().map({ smaller => (smaller, b) }),
            t1.iterator().map({ smaller => (a, smaller) })
        ])
    }

    public static func shrinkTuple<T0, T1, T2>(tuple: (T0, T1, T2),
        t0: Iterable<T0>, t1: Iterable<T1>, t2: Iterable<T2>): Iterable<(T0, T1, T2)> {
        let (a, b, c) = tuple
        mixed<(T0, T1, T2)>([
            t0.iterator().map({ smaller => (smaller, b, c) }),
            t1.iterator().map({ smaller => (a, smaller, c) }),
            t2.iterator().map({ smaller => (a, b, smaller) })
        ])
    }

    public static func shrinkTuple<T0, T1, T2, T3>(tuple: (T0, T1, T2, T3),
        t0: Iterable<T0>, t1: Iterable<T1>, t2: Iterable<T2>, t3: Iterable<T3>): Iterable<(T0, T1, T2, T3)> {
        let (a, b, c, d) = tuple
        mixed<(T0, T1, T2, T3)>([
            t0.iterator().map({ smaller => (smaller, b, c, d) }),
            t1.iterator().map({ smaller => (a, smaller, c, d) }),
            t2.iterator().map({ smaller => (a, b, smaller, d) }),
            t3.iterator().map({ smaller => (a, b, c, smaller) })
        ])
    }

    public static func shrinkTuple<T0, T1, T2, T3, T4>(tuple: (T0, T1, T2, T3, T4),
        t0: Iterable<T0>, t1: Iterable<T1>, t2: Iterable<T2>, t3: Iterable<T3>, t4: Iterable<T4>): Iterable<(T0, T1,
            T2, T3, T4)> {
        let (a, b, c, d, e) = tuple
        mixed<(T0, T1, T2, T3, T4)>([
            t0.iterator().map({ smaller => (smaller, b, c, d, e) }),
            t1.iterator().map({ smaller => (a, smaller, c, d, e) }),
            t2.iterator().map({ smaller => (a, b, smaller, d, e) }),
            t3.iterator().map({ smaller => (a, b, c, smaller, e) }),
            t4.iterator().map({ smaller => (a, b, c, d, smaller) })
        ])
    }
}
