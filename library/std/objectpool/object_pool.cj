package std.objectpool

import std.collection.ArrayStack

@Deprecated
public class ObjectPool<T> where T <: Object {
    private let idle: ArrayStack<T> = ArrayStack<T>()
    private let create: () -> T
    private let reset: Option<(T) -> T>

    public init(newFunc: () -> T, resetFunc!: Option<(T) -> T> = None) {
        create = newFunc
        reset = resetFunc
    }

    public func get(): T {
        let item: T = idle.remove() ?? create()
        reset?(item) ?? item
    }

    public func put(item: T): Unit {
        idle.add(item)
    }
}
