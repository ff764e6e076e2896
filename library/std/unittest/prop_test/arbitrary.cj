package std.unittest.prop_test

public interface Arbitrary<T> {
    static func arbitrary(random: RandomSource): Generator<T>
}

/** Short ones are the most likely. */
func arraysOf<T>(random: RandomSource, elements: Generator<T>): Generator<Array<T>> {
    Generating<Array<T>> {
        => Array<T>(random.nextInt64([2, 5, 12, 50][random.nextInt64(4)]), { _ => elements.next() })
    }
}

extend Unit <: Arbitrary<Unit> {
    public static func arbitrary(_: RandomSource): Generator<Unit> {
        Generators.single(())
    }
}

extend Bool <: Arbitrary<Bool> {
    public static func arbitrary(random: RandomSource): Generator<Bool> {
        Generating<Bool>({ => random.suggestBool() })
    }
}

extend Rune <: Arbitrary<Rune> {
    public static func arbitrary(random: RandomSource): Generator<Rune> {
        Generating<Rune>({ => random.suggestRune() })
    }
}

extend Ordering <: Arbitrary<Ordering> {
    public static func arbitrary(random: RandomSource): Generator<Ordering> {
        Generators.iterable(random, [LT, EQ, GT])
    }
}

extend String <: Arbitrary<String> {
    public static func arbitrary(random: RandomSource): Generator<String> {
        Generators.mapped<Array<Rune>, String>(random, { runes => String(runes) })
    }
}

extend<T> Option<T> <: Arbitrary<Option<T>> where T <: Arbitrary<T> {
    public static func arbitrary(random: RandomSource): Generator<Option<T>> {
        let values = T.arbitrary(random)
        Generating<Option<T>>({ => if (random.nextInt64(4) == 0) { None } else { Some(values.next()) } })
    }
}

extend<T> Array<T> <: Arbitrary<Array<T>> where T <: Arbitrary<T> {
    public static func arbitrary(random: RandomSource): Generator<Array<T>> {
        arraysOf(random, T.arbitrary(random))
    }
}

extend<T> ArrayList<T> <: Arbitrary<ArrayList<T>> where T <: Arbitrary<T> {
    public static func arbitrary(random: RandomSource): Generator<ArrayList<T>> {
        Generators.mapped<Array<T>, ArrayList<T>>(random, { elements => ArrayList<T>(elements) })
    }
}

extend<T> HashSet<T> <: Arbitrary<HashSet<T>> where T <: Arbitrary<T> {
    public static func arbitrary(random: RandomSource): Generator<HashSet<T>> {
        Generators.mapped<Array<T>, HashSet<T>>(random, { elements => HashSet<T>(elements) })
    }
}

extend<K, V> HashMap<K, V> <: Arbitrary<HashMap<K, V>> where K <: Arbitrary<K>, V <: Arbitrary<V> {
    public static func arbitrary(random: RandomSource): Generator<HashMap<K, V>> {
        let entries = arraysOf(random, Generators.mapped<K, V, (K, V)>(random, { key, value => (key, value) }))
        Generating<HashMap<K, V>>({ => HashMap<K, V>(entries.next()) })
    }
}
