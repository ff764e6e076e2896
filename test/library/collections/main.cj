func tryAsElement<T>(coding: Coding<T>): Unit {
    tryArrayList(coding)
    tryLinkedList(coding)
    tryArrayDeque(coding)
    tryArrayQueue(coding)
    tryArrayStack(coding)
    tryConcurrentLinkedQueue(coding)
    tryBlockingQueues(coding)
    trySortByKey(coding)
}

func tryAsKey<K, V>(keys: Coding<K>, values: Coding<V>): Unit where K <: Hashable & Comparable<K> {
    tryHashMap(keys, values)
    tryTreeMap(keys, values)
    tryConcurrentHashMap(keys, values)
    tryHashSet(keys)
    tryTreeSet(keys)
    trySort(keys)
}

main() {
    tryAsElement(largeIntegers)
    tryAsElement(bytes)
    tryAsElement(strings)
    tryAsElement(cells)
    tryAsElement(options)
    tryAsKey(largeIntegers, strings)
    tryAsKey(bytes, largeIntegers)
    tryAsKey(strings, cells)
    tryAsKey(cells, options)
}
