package std.collection

func haveSameEntries<K, V>(left: ReadOnlyMap<K, V>, right: ReadOnlyMap<K, V>): Bool where V <: Equatable<V> {
    if (left.size != right.size) {
        return false
    }
    for ((key, value) in left) {
        let isShared = match (right.get(key)) {
            case Some(counterpart) => value == counterpart
            case None => false
        }
        if (!isShared) {
            return false
        }
    }
    return true
}
