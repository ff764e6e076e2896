class Leaf {}
class Twig <: Leaf {} //! closed-superclass

interface Tagged {}
class Label <: Tagged & Tagged {} //! duplicate-interface

open class Shape {
    var sides = 0
    func name(): String { "shape" }
    public open func scale(by!: Int64): Unit {}
    public open func copy(): Shape { this }
    public open func tag(): Any { 0 }
    public open func itself(): This { this }
    public open func area(): Int64 { 0 }
    public open prop width: Int64 { get() { 0 } }
    public open prop height: Int64 { get() { 0 } }
    static func parse<T>(text: T): Unit {}
    static func count(): Int64 { 0 }
    private func secret(): Unit {}
}

extend Shape {
    func outline(): Unit {}
}

class Square <: Shape {
    var sides = 4 //! hidden-variable
    func name(): String { "square" } //! closed-member
    public func scale(factor!: Int64): Unit {} //! override-parameter
    public func copy(): Square { this }
    public func tag(): Int64 { 1 } //! override-result
    public func itself(): Square { this } //! override-result
    protected func area(): Int64 { 1 } //! narrowed-access
    public prop width: Int32 { get() { 0 } } //! override-property
    public mut prop height: Int64 { get() { 0 } set(_) {} } //! override-modifier
    static func parse<T>(text: T): Unit where T <: ToString {} //! override-constraint
    func count(limit: Int64): Int64 { limit } //! member-clash
    func secret(): Int64 { 1 }
    func outline(): Unit {} //! extension-overridden
    override func perimeter(): Int64 { 4 } //! overrides-nothing
    redef func corner(): Unit {} //! instance-redef
}

abstract class Polygon <: Shape {
    public func area(): Int64 //! abstract-override
}

open class Clock {
    @Deprecated[strict: true]
    public open func wind(): Unit {}
}

class Watch <: Clock {
    public func wind(): Unit {} //! overrides-strictly-deprecated
}
