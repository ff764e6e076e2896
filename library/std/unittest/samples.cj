package std.unittest

import std.unittest.prop_test.RandomSource

public class InputParameter {
    InputParameter(let name: String, let show: () -> String) {}
}

/** One value of a strategy. It is made anew for each run, since a test may change it. */
protected class Sample<T> {
    Sample(let make: () -> T, let inputs: Array<InputParameter>, let smaller: () -> Iterator<Sample<T>>) {}

    func map<R>(transform: (T) -> R): Sample<R> {
        Sample<R>({ => transform(make()) }, inputs, { => smaller().map({ each => each.map(transform) }) })
    }

    func describe(separator: String, withNames: Bool): String {
        let shown = Array<String>(inputs.size) {
            i => if (withNames) { "${inputs[i].name} = ${inputs[i].show()}" } else { inputs[i].show() }
        }
        String.join(shown, delimiter: separator)
    }
}

func sampleOf<T>(value: T, label: Array<InputParameter>, name: String, shrinker: DataShrinker<T>): Sample<T> {
    let inputs = if (name.isEmpty()) { label } else { label.concat([InputParameter(name, { => showValue(value) })]) }
    Sample<T>({ => value }, inputs,
        { => shrinker.shrink(value).iterator().map({ each => sampleOf(each, label, name, shrinker) }) })
}

func paired<A, B>(left: Sample<A>, right: Sample<B>): Sample<(A, B)> {
    func smaller(): Iterator<Sample<(A, B)>> {
        left.smaller().map({ each => paired(each, right) }).concat(right.smaller().map({ each => paired(left, each) }))
    }
    Sample<(A, B)>({ => (left.make(), right.make()) }, left.inputs.concat(right.inputs), smaller)
}

/** Each item in order, and then any of them for ever, to go with the values of an endless strategy. */
class Repeating<T> <: Iterator<T> {
    private let seen = ArrayList<T>()
    private var isExhausted = false

    Repeating(private let items: Iterator<T>, private let random: RandomSource) {}

    public func next(): ?T {
        if (!isExhausted && let Some(item) <- items.next()) {
            seen.add(item)
            return Some(item)
        }
        isExhausted = true
        if (seen.isEmpty()) { None } else { Some(seen[random.nextInt64(seen.size)]) }
    }
}
