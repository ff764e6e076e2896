import std.collection.*
import std.collection.concurrent.*

func tryArrayDeque<T>(coding: Coding<T>): Unit {
    let (deque, model) = (ArrayDeque<T>(), Sequence())
    Trial.run("ArrayDeque<${coding.name}>") { trial =>
        let n = trial.number()
        match ((trial.shouldGrow(), trial.coin())) {
            case _ where trial.below(150) == 0 => deque.clear(); model.delete(0, model.size)
            case _ where trial.below(40) == 0 =>
                deque.reserve(n)
                trial.same("reserve", deque.capacity >= model.size + n, true)
            case (true, true) => deque.addFirst(coding.encode(n)); model.insert(0, [n])
            case (true, false) => deque.addLast(coding.encode(n)); model.insert(model.size, [n])
            case (false, true) => trial.same("removeFirst", coding.decodeOption(deque.removeFirst()), model.take(0))
            case (false, false) => trial.same("removeLast", coding.decodeOption(deque.removeLast()), model.take(model.size - 1))
        }
        trial.holds(deque, coding, model.items)
        trial.same("first", coding.decodeOption(deque.first), model.items.get(0))
        trial.same("last", coding.decodeOption(deque.last), model.items.get(model.size - 1))
    }
}

func tryArrayQueue<T>(coding: Coding<T>): Unit {
    let (queue, model) = (ArrayQueue<T>(), Sequence())
    Trial.run("ArrayQueue<${coding.name}>") { trial =>
        let n = trial.number()
        match {
            case trial.below(150) == 0 => queue.clear(); model.delete(0, model.size)
            case trial.below(40) == 0 => queue.reserve(n)
            case trial.shouldGrow() => queue.add(coding.encode(n)); model.insert(model.size, [n])
            case _ => trial.same("remove", coding.decodeOption(queue.remove()), model.take(0))
        }
        trial.holds(queue, coding, model.items)
        trial.same("peek", coding.decodeOption(queue.peek()), model.items.get(0))
    }
}

/** A stack lists its elements in the order in which they would be removed. */
func tryArrayStack<T>(coding: Coding<T>): Unit {
    let (stack, model) = (ArrayStack<T>(), Sequence())
    Trial.run("ArrayStack<${coding.name}>") { trial =>
        let n = trial.number()
        match {
            case trial.below(150) == 0 => stack.clear(); model.delete(0, model.size)
            case trial.below(40) == 0 => stack.reserve(n)
            case trial.shouldGrow() => stack.add(coding.encode(n)); model.insert(0, [n])
            case _ => trial.same("remove", coding.decodeOption(stack.remove()), model.take(0))
        }
        trial.holds(stack, coding, model.items)
        trial.same("peek", coding.decodeOption(stack.peek()), model.items.get(0))
    }
}

func tryConcurrentLinkedQueue<T>(coding: Coding<T>): Unit {
    let (queue, model) = (ConcurrentLinkedQueue<T>(), Sequence())
    Trial.run("ConcurrentLinkedQueue<${coding.name}>") { trial =>
        let n = trial.number()
        if (trial.shouldGrow()) {
            trial.same("add", queue.add(coding.encode(n)), true)
            model.insert(model.size, [n])
        } else {
            trial.same("remove", coding.decodeOption(queue.remove()), model.take(0))
        }
        trial.holds(queue, coding, model.items)
        trial.same("peek", coding.decodeOption(queue.peek()), model.items.get(0))
    }
}

/** The two blocking queues have no public interface in common, so this takes their members. */
func tryBounded<T>(name: String, coding: Coding<T>, tryAdd: (T) -> Bool, tryRemove: () -> Option<T>, peek: () -> Option<T>,
    size: () -> Int64): Unit {
    let model = Sequence()
    Trial.run("${name}<${coding.name}>") { trial =>
        let n = trial.number()
        if (trial.shouldGrow()) {
            trial.same("tryAdd", tryAdd(coding.encode(n)), model.size < BOUND)
            if (model.size < BOUND) { model.insert(model.size, [n]) }
        } else {
            trial.same("tryRemove", coding.decodeOption(tryRemove()), model.take(0))
        }
        trial.same("size", size(), model.size)
        trial.same("peek", coding.decodeOption(peek()), model.items.get(0))
    }
}

func tryBlockingQueues<T>(coding: Coding<T>): Unit {
    let (array, linked) = (ArrayBlockingQueue<T>(BOUND), LinkedBlockingQueue<T>(BOUND))
    tryBounded<T>("ArrayBlockingQueue", coding, array.tryAdd, array.tryRemove, array.peek, {=> array.size})
    tryBounded<T>("LinkedBlockingQueue", coding, linked.tryAdd, linked.tryRemove, linked.peek, {=> linked.size})
}
