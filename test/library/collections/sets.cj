import std.collection.*

/** The model of a set: whether it has each number. */
class Members {
    let has = Array<Bool>(LIMIT, repeat: false)

    /** Gives whether that changed anything. */
    func set(n: Int64, isMember: Bool): Bool {
        let changes = has[n] != isMember
        has[n] = isMember
        changes
    }

    func listed(): Array<Int64> { kept(everyNumber, {n => has[n]}) }
}

/** One change through the interface that HashSet and TreeSet share. */
func changeSet<T>(trial: Trial, set: Set<T>, model: Members, coding: Coding<T>, setOf: (Array<T>) -> Set<T>): Unit {
    let (n, few, many) = (trial.number(), trial.numbers(4), trial.numbers(200))
    let other = setOf(coding.encodeAll(many))
    trial.same("contains", set.contains(coding.encode(n)), model.has[n])
    trial.same("contains(all)", set.contains(all: coding.encodeAll(few)), kept(few, {each => !model.has[each]}).isEmpty())
    trial.same("subsetOf", set.subsetOf(other), kept(model.listed(), {each => !many.contains(each)}).isEmpty())
    match ((trial.shouldGrow(), trial.below(6))) {
        case (true, 0) | (true, 1) =>
            set.add(all: coding.encodeAll(few))
            for (each in few) { model.set(each, true) }
        case (true, _) => trial.same("add", set.add(coding.encode(n)), model.set(n, true))
        case (_, 0) =>
            set.remove(all: coding.encodeAll(few))
            for (each in few) { model.set(each, false) }
        case (_, 1) =>
            set.removeIf {element => coding.decode(element) % 9 == n % 9}
            for (each in n % 9..LIMIT : 9) { model.set(each, false) }
        case (_, 2) =>
            set.retain(all: other)
            for (each in 0..LIMIT where !many.contains(each)) { model.set(each, false) }
        case (_, 3) where n < 4 => set.clear(); model.has.fill(false)
        case _ => trial.same("remove", set.remove(coding.encode(n)), model.set(n, false))
    }
}

func tryHashSet<T>(coding: Coding<T>): Unit where T <: Hashable & Equatable<T> {
    let (set, model) = (HashSet<T>(), Members())
    Trial.run("HashSet<${coding.name}>") { trial =>
        changeSet<T>(trial, set, model, coding, {elements => HashSet<T>(elements)})
        let some = trial.numbers(30)
        let other = HashSet<T>(coding.encodeAll(some))
        trial.same("|", ascending(coding.decodeAll(set | other)), kept(everyNumber, {n => model.has[n] || some.contains(n)}))
        trial.same("&", ascending(coding.decodeAll(set & other)), kept(model.listed(), {n => some.contains(n)}))
        trial.same("-", ascending(coding.decodeAll(set - other)), kept(model.listed(), {n => !some.contains(n)}))
        let copy = set.clone()
        trial.same("==", copy == set, true)
        copy.clear()
        trial.same("!=", copy != set, !model.listed().isEmpty())
        // Unlike one over a Collection, this loop is compiled to a counted one. The order is the set's own.
        let visited = Gathered()
        for (element in set) { visited.add(coding.decode(element)) }
        trial.same("for", ascending(visited.toArray()), model.listed())
        trial.holds(set, coding, visited.toArray())
    }
}

func tryTreeSet<T>(coding: Coding<T>): Unit where T <: Comparable<T> {
    let (set, model) = (TreeSet<T>(), Members())
    Trial.run("TreeSet<${coding.name}>") { trial =>
        changeSet<T>(trial, set, model, coding, {elements => TreeSet<T>(elements)})
        let (first, last) = (model.listed().get(0), reversed(model.listed()).get(0))
        trial.same("first", coding.decodeOption(set.first), first)
        trial.same("last", coding.decodeOption(set.last), last)
        if (!trial.shouldGrow() && trial.coin()) {
            let (removed, expected) = if (trial.coin()) { (set.removeFirst(), first) } else { (set.removeLast(), last) }
            trial.same("removeFirst or removeLast", coding.decodeOption(removed), expected)
            if (let Some(n) <- expected) { model.set(n, false) }
        }
        let (some, mark, inclusive) = (trial.numbers(30), trial.number(), trial.coin())
        let other = TreeSet<T>(coding.encodeAll(some))
        trial.same("|", coding.decodeAll(set | other), kept(everyNumber, {n => model.has[n] || some.contains(n)}))
        trial.same("&", coding.decodeAll(set & other), kept(model.listed(), {n => some.contains(n)}))
        trial.same("-", coding.decodeAll(set - other), kept(model.listed(), {n => !some.contains(n)}))
        trial.same("forward", coding.decodeAll(set.forward(coding.encode(mark), inclusive: inclusive)),
            kept(model.listed(), {n => n > mark || inclusive && n == mark}))
        trial.same("backward", coding.decodeAll(set.backward(coding.encode(mark), inclusive: inclusive)),
            reversed(kept(model.listed(), {n => n < mark || inclusive && n == mark})))
        let copy = set.clone()
        trial.same("==", copy == set, true)
        copy.clear()
        trial.holds(set, coding, model.listed())
    }
}
