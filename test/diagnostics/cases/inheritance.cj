// case: abstract-override
open class Shape { public open func area(): Int64 { 0 } }
abstract class Polygon <: Shape { public func area(): Int64 }

// case: closed-member
open class Shape { func name() {} }
class Square <: Shape { func name() {} }

// case: closed-superclass
class Leaf {}
class Twig <: Leaf {}

// case: colliding-members
class Slot<T> {
    func put(value: T) {}
    func put(flag: Bool) {}
}
let slot = Slot<Bool>()

// case: conflicting-defaults
interface Loud { func greet(): String { "HI" } }
interface Quiet { func greet(): String { "hi" } }
class Host <: Loud & Quiet {}

// case: duplicate-interface
interface Sized {}
class Crate <: Sized & Sized {}

// case: extension-overridden
open class Shape {}
extend Shape { public func outline() {} }
class Square <: Shape { public func outline() {} }

// case: hidden-variable
open class Shape { var sides = 0 }
class Square <: Shape { var sides = 4 }

// case: incomplete-type-argument
interface Named { static func name(): String }
func nameOf<T>() where T <: Named { T.name() }
let name = nameOf<Named>()

// case: inconsistent-members
interface Spoken { func greet(): String }
interface Coded { func greet(): Int64 }
interface Both <: Spoken & Coded {}

// case: instance-redef
open class Shape { public open func corner() {} }
class Square <: Shape { public redef func corner() {} }

// case: member-clash
open class Shape { var count = 0 }
class Square <: Shape { func count() {} }

// case: missing-implementation
interface Counter {
    func advance(by: Int64): Unit
    prop total: Int64
}
class Idle <: Counter {}

// case: narrowed-access
interface Shape { func area(): Int64 }
class Square <: Shape { func area() { 1 } }

// case: override-constraint
open class Reader { static func parse<T>(text: T) {} }
class Strict <: Reader { static func parse<T>(text: T) where T <: ToString {} }

// case: override-modifier
interface Counter { mut func advance(): Unit }
struct Tally <: Counter { public func advance() {} }

// case: override-parameter
interface Shape { func scale(by!: Int64): Unit }
class Square <: Shape { public func scale(factor!: Int64) {} }

// case: override-property
interface Shape { prop width: Int64 }
class Square <: Shape { public prop width: Int32 { get() { 0 } } }

// case: override-result
interface Shape { func tag(): Any }
class Square <: Shape { public func tag(): Int64 { 1 } }

// case: overrides-deprecated
open class Clock {
    @Deprecated
    public open func wind() {}
}
class Watch <: Clock { public func wind() {} }

// case: overrides-nothing
open class Shape { public open func area() { 0 } }
class Square <: Shape { public override func aera() { 1 } }

// case: overrides-strictly-deprecated
open class Clock {
    @Deprecated[strict: true]
    public open func wind() {}
}
class Watch <: Clock { public func wind() {} }

// case: reaches-abstract-static
interface Named {
    static func name(): String
    static func title(): String { "the " + name() }
}
let title = Named.title()

// case: sealed-supertype
import parts.Part
class Tyre <: Part {}
// file: parts.cj
package parts
sealed interface Part {}
