import std.collection.*

func tryArrayList<T>(coding: Coding<T>): Unit {
    let (list, model) = (ArrayList<T>(), Sequence())
    Trial.run("ArrayList<${coding.name}>") { trial =>
        let (n, some, at) = (trial.number(), trial.numbers(4), trial.below(model.size + 1))
        let end = min(model.size, at + trial.below(5))
        match ((trial.shouldGrow(), trial.below(6))) {
            case (true, 0) => list.add(coding.encode(n)); model.insert(model.size, [n])
            case (true, 1) => list.add(coding.encode(n), at: at); model.insert(at, [n])
            case (true, 2) => list.add(all: coding.encodeAll(some)); model.insert(model.size, some)
            case (true, 3) => list.add(all: coding.encodeAll(some), at: at); model.insert(at, some)
            case (true, 4) where model.size < 12 => list.add(all: list, at: at); model.insert(at, model.items)
            case (true, _) =>
                list.reserve(n)
                trial.same("reserve", list.capacity >= model.size + n, true)
            case (_, 0) where at < model.size => trial.same<?Int64>("remove", coding.decode(list.remove(at: at)), model.take(at))
            case (_, 1) => list.remove(at..end); model.delete(at, end)
            case (_, 2) =>
                list.removeIf {element => coding.decode(element) % 5 == n % 5}
                model.items = kept(model.items, {each => each % 5 != n % 5})
            case (_, 3) where at < model.size => list[at] = coding.encode(n); model.items[at] = n
            case (_, 4) where n < 5 => list.clear(); model.delete(0, model.size)
            case _ => list.reverse(); model.items = reversed(model.items)
        }
        // A copy is a list of its own, so emptying it must not show.
        for (copy in [list.clone(), list[..], ArrayList<T>(list)]) {
            trial.same("copy", coding.decodeAll(copy), model.items)
            copy.clear()
        }
        trial.holds(list, coding, model.items)
        trial.same("get", coding.decodeOption(list.get(n - 1)), model.items.get(n - 1))
        trial.same("first", coding.decodeOption(list.first), model.items.get(0))
        trial.same("last", coding.decodeOption(list.last), model.items.get(model.size - 1))
        let (start, stop) = (min(at, model.size), min(end, model.size))
        trial.same("slice", coding.decodeAll(list.slice(start..stop)), model.items[start..stop])
        trial.same("filter", coding.decodeAll(list.filter {each => coding.decode(each) < n}), kept(model.items, {each => each < n}))
        // Unlike one over a Collection, this loop is compiled to a counted one.
        var sum = 0
        for (element in list) { sum += coding.decode(element) }
        trial.same("for", sum, model.items.iterator().fold(0, {total: Int64, each: Int64 => total + each}))
    }
}

func tryLinkedList<T>(coding: Coding<T>): Unit {
    let (list, model) = (LinkedList<T>(), Sequence())
    Trial.run("LinkedList<${coding.name}>") { trial =>
        let (n, at) = (trial.number(), trial.below(model.size + 1))
        let element = coding.encode(n)
        trial.same("nodeAt", list.nodeAt(at).isSome(), at < model.size)
        match ((trial.shouldGrow(), trial.below(6), list.nodeAt(at))) {
            case (true, 0, Some(node)) => list.addBefore(node, element); model.insert(at, [n])
            case (true, 1, Some(node)) => list.addAfter(node, element); model.insert(at + 1, [n])
            case (true, 2, Some(node)) => node.value = element; model.items[at] = n
            case (true, 3, _) => list.addFirst(element); model.insert(0, [n])
            case (true, _, _) => list.addLast(element); model.insert(model.size, [n])
            case (_, 0, Some(node)) => trial.same<?Int64>("remove", coding.decode(list.remove(node)), model.take(at))
            case (_, 1, Some(node)) where n < 20 =>
                let rest = list.splitOff(node)
                trial.holds(rest, coding, model.items[at..])
                // The node now belongs to the other list.
                rest.remove(node)
                trial.holds(rest, coding, model.items[at + 1..])
                model.delete(at, model.size)
            case (_, 2, _) =>
                list.removeIf {each => coding.decode(each) % 9 == n % 9}
                model.items = kept(model.items, {each => each % 9 != n % 9})
            case (_, 3, _) => list.reverse(); model.items = reversed(model.items)
            case (_, 4, _) => trial.same("removeFirst", coding.decodeOption(list.removeFirst()), model.take(0))
            case _ => trial.same("removeLast", coding.decodeOption(list.removeLast()), model.take(model.size - 1))
        }
        trial.holds(list, coding, model.items)
        trial.same("first", coding.decodeOption(list.first), model.items.get(0))
        trial.same("last", coding.decodeOption(list.last), model.items.get(model.size - 1))
        if (let Some(node) <- list.nodeAt(at)) {
            trial.same("forward", coding.decodeAll(list.forward(node)), model.items[at..])
            trial.same("backward", coding.decodeAll(list.backward(node)), reversed(model.items[..=at]))
            trial.same("prev", coding.decodeOption(node.prev?.value), model.items.get(at - 1))
            trial.same("next", coding.decodeOption(node.next?.value), model.items.get(at + 1))
        }
    }
}
