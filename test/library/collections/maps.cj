import std.collection.*
import std.collection.concurrent.*

/** The model of a map: the value, if any, of each number. */
class Table {
    let values = Array<?Int64>(LIMIT, repeat: None)

    /** Gives the value that the key had. */
    func set(key: Int64, value: ?Int64): ?Int64 {
        let old = values[key]
        values[key] = value
        old
    }

    /** Each entry as one number, in the order of the keys. */
    func entries(keep!: (Int64) -> Bool = {_ => true}): Array<Int64> {
        let keys = kept(everyNumber, {key => values[key].isSome() && keep(key)})
        keys.map {key => key * LIMIT + values[key].getOrThrow()}
    }
}

func entryCoding<K, V>(keys: Coding<K>, values: Coding<V>): Coding<(K, V)> {
    Coding<(K, V)>("${keys.name}, ${values.name}", {n => (keys.encode(n / LIMIT), values.encode(n % LIMIT))},
        {entry => keys.decode(entry[0]) * LIMIT + values.decode(entry[1])})
}

func inKeyOrder(entries: Array<Int64>): Array<Int64> { ranked(entries, {entry => entry / LIMIT}) }

/** One change through the interface that HashMap and TreeMap share. */
func changeMap<K, V>(trial: Trial, map: Map<K, V>, model: Table, keys: Coding<K>, values: Coding<V>): Unit {
    let (k, v, some) = (trial.number(), trial.number(), trial.numbers(4))
    let (key, value, old) = (keys.encode(k), values.encode(v), model.values[k])
    trial.same("get", values.decodeOption(map.get(key)), old)
    trial.same("contains", map.contains(key), old.isSome())
    trial.same("keys", map.keys().contains(key), old.isSome())
    trial.same("contains(all)", map.contains(all: keys.encodeAll(some)), kept(some, {n => model.values[n].isNone()}).isEmpty())
    trial.same<?Int64>("[]", try { Some(values.decode(map[key])) } catch (_: NoneValueException) { None }, old)
    trial.same("entryView", values.decodeOption(map.entryView(key).value), old)
    match ((trial.shouldGrow(), trial.below(6))) {
        case (true, 0) => map[key] = value; model.set(k, v)
        case (true, 1) => trial.same("addIfAbsent", values.decodeOption(map.addIfAbsent(key, value)), model.set(k, old ?? v))
        case (true, 2) => trial.same("replace", values.decodeOption(map.replace(key, value)), model.set(k, old.map {_ => v}))
        case (true, 3) => map.entryView(key).value = Some(value); model.set(k, v)
        case (true, 4) =>
            map.add(all: some.map {n => (keys.encode(n), value)})
            for (n in some) { model.set(n, v) }
        case (true, _) => trial.same("add", values.decodeOption(map.add(key, value)), model.set(k, v))
        case (_, 0) =>
            map.remove(all: keys.encodeAll(some))
            for (n in some) { model.set(n, None) }
        case (_, 1) =>
            map.removeIf {each, its => (keys.decode(each) + values.decode(its)) % 9 == 0}
            for (n in 0..LIMIT where (n + (model.values[n] ?? 0)) % 9 == 0) { model.set(n, None) }
        case (_, 2) => map.entryView(key).value = Option<V>.None; model.set(k, None)
        case (_, 3) where v < 4 => map.clear(); model.values.fill(None)
        case _ => trial.same("remove", values.decodeOption(map.remove(key)), model.set(k, None))
    }
    trial.same("keys", ascending(keys.decodeAll(map.keys())), model.entries().map {entry => entry / LIMIT})
    trial.same("values", ascending(values.decodeAll(map.values())), ascending(model.entries().map {entry => entry % LIMIT}))
}

func tryHashMap<K, V>(keys: Coding<K>, values: Coding<V>): Unit where K <: Hashable & Equatable<K> {
    let (map, model, entries) = (HashMap<K, V>(), Table(), entryCoding(keys, values))
    Trial.run("HashMap<${entries.name}>") { trial =>
        changeMap(trial, map, model, keys, values)
        let (doomed, iterator) = (trial.number(), map.iterator())
        while (let Some((key, _)) <- iterator.next()) {
            if (keys.decode(key) == doomed && trial.coin()) { iterator.remove(); model.set(doomed, None) }
        }
        if (trial.below(50) == 0) { map.reserve(doomed) }
        let copy = map.clone()
        trial.same("clone", inKeyOrder(entries.decodeAll(copy)), model.entries())
        copy.clear()
        // Unlike one over a Collection, this loop is compiled to a counted one. The order is the map's own.
        let visited = Gathered()
        for (entry in map) { visited.add(entries.decode(entry)) }
        trial.same("for", inKeyOrder(visited.toArray()), model.entries())
        trial.holds(map, entries, visited.toArray())
    }
}

func tryTreeMap<K, V>(keys: Coding<K>, values: Coding<V>): Unit where K <: Comparable<K> {
    let (map, model, entries) = (TreeMap<K, V>(), Table(), entryCoding(keys, values))
    Trial.run("TreeMap<${entries.name}>") { trial =>
        changeMap(trial, map, model, keys, values)
        let (first, last) = (model.entries().get(0), reversed(model.entries()).get(0))
        trial.same("first", entries.decodeOption(map.first), first)
        trial.same("last", entries.decodeOption(map.last), last)
        if (!trial.shouldGrow() && trial.coin()) {
            let (removed, expected) = if (trial.coin()) { (map.removeFirst(), first) } else { (map.removeLast(), last) }
            trial.same("removeFirst or removeLast", entries.decodeOption(removed), expected)
            if (let Some(entry) <- expected) { model.set(entry / LIMIT, None) }
        }
        let copy = map.clone()
        trial.holds(copy, entries, model.entries())
        copy.removeFirst()
        trial.holds(map, entries, model.entries())
        let (mark, inclusive) = (trial.number(), trial.coin())
        trial.same("forward", entries.decodeAll(map.forward(keys.encode(mark), inclusive: inclusive)),
            model.entries(keep: {key => key > mark || inclusive && key == mark}))
        trial.same("backward", entries.decodeAll(map.backward(keys.encode(mark), inclusive: inclusive)),
            reversed(model.entries(keep: {key => key < mark || inclusive && key == mark})))
    }
}

func tryConcurrentHashMap<K, V>(keys: Coding<K>, values: Coding<V>): Unit where K <: Hashable & Equatable<K> {
    let (map, model, entries) = (ConcurrentHashMap<K, V>(), Table(), entryCoding(keys, values))
    Trial.run("ConcurrentHashMap<${entries.name}>") { trial =>
        let (k, v) = (trial.number(), trial.number())
        let (key, value, old) = (keys.encode(k), values.encode(v), model.values[k])
        trial.same("get", values.decodeOption(map.get(key)), old)
        trial.same("contains", map.contains(key), old.isSome())
        match ((trial.shouldGrow(), trial.below(5))) {
            case (true, 0) => map[key] = value; model.set(k, v)
            case (true, 1) => trial.same("addIfAbsent", values.decodeOption(map.addIfAbsent(key, value)), model.set(k, old ?? v))
            case (true, 2) => trial.same("replace", values.decodeOption(map.replace(key, value)), model.set(k, old.map {_ => v}))
            case (true, 3) => map.entryView(key, {view => view.value = Some(value)}); model.set(k, v)
            case (true, _) => trial.same("add", values.decodeOption(map.add(key, value)), model.set(k, v))
            case (_, 0) => map.entryView(key, {view => view.value = Option<V>.None}); model.set(k, None)
            case _ => trial.same("remove", values.decodeOption(map.remove(key)), model.set(k, None))
        }
        trial.same("iterator", inKeyOrder(entries.decodeAll(map)), model.entries())
        trial.holds(map, entries, entries.decodeAll(map))
    }
}
