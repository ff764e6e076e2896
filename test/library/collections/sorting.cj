import std.collection.*
import std.sort.*

/** Sorts by the tens alone, so that a stable sort has many ties to keep in order. */
func trySortByKey<T>(coding: Coding<T>): Unit {
    let tens = {element: T => coding.decode(element) / 10}
    let by = {a: T, b: T => tens(a).compare(tens(b))}
    let lessThan = {a: T, b: T => tens(a) < tens(b)}
    Trial.run("sort by key<${coding.name}>") { trial =>
        let (numbers, stable, descending) = (trial.numbers(70), trial.coin(), trial.coin())
        let (array, list) = (coding.encodeAll(numbers), ArrayList<T>(coding.encodeAll(numbers)))
        let form = trial.below(7)
        match (form) {
            case 0 => sort(array, key: tens, stable: stable, descending: descending)
            case 1 => sort(array, by: by, stable: stable, descending: descending)
            case 2 => sort(array, lessThan: lessThan, stable: stable, descending: descending)
            case 3 => sort(list, key: tens, stable: stable, descending: descending)
            case 4 => sort(list, by: by, stable: stable, descending: descending)
            case 5 => sort(list, lessThan: lessThan, stable: stable, descending: descending)
            case _ =>
                let general: List<T> = list
                sort(general, by: by, stable: stable, descending: descending)
        }
        let actual = if (form < 3) { coding.decodeAll(array) } else { coding.decodeAll(list) }
        let expected = ranked(numbers, {n => if (descending) { LIMIT / 10 - n / 10 } else { n / 10 }})
        trial.same("the keys of form ${form}", actual.map {n => n / 10}, expected.map {n => n / 10})
        trial.same("the elements of form ${form}", ascending(actual), ascending(numbers))
        if (stable) { trial.same("the ties of form ${form}", actual, expected) }
    }
}

/** Sorts a slice, which must leave the rest of its array alone. */
func trySort<T>(coding: Coding<T>): Unit where T <: Comparable<T> {
    Trial.run("sort<${coding.name}>") { trial =>
        let (before, numbers, after) = (trial.numbers(3), trial.numbers(70), trial.numbers(3))
        let (stable, descending) = (trial.coin(), trial.coin())
        let expected = if (descending) { reversed(ascending(numbers)) } else { ascending(numbers) }
        let (array, list) = (coding.encodeAll(before.concat(numbers).concat(after)), ArrayList<T>(coding.encodeAll(numbers)))
        sort(array.slice(before.size, numbers.size), stable: stable, descending: descending)
        sort(list, stable: stable, descending: descending)
        trial.same("an Array", coding.decodeAll(array), before.concat(expected).concat(after))
        trial.same("an ArrayList", coding.decodeAll(list), expected)
    }
}
