interface Counter {
    mut func advance(): Unit
    prop total: Int64
}

class Idle <: Counter {} //! missing-implementation
abstract class Planned <: Counter {}
class Built <: Planned {} //! missing-implementation

struct Tally <: Counter {
    public func advance(): Unit {} //! override-modifier
    public prop total: Int64 { get() { 0 } }
}

interface Loud { func greet(): String { "HI" } }
interface Quiet { func greet(): String { "hi" } }
interface Coded { func greet(): Int64 }

class Unsure <: Loud & Quiet {} //! conflicting-defaults
class Decided <: Loud & Quiet {
    public func greet(): String { "Hi" }
}
interface Muddled <: Loud & Coded {} //! inconsistent-members
func greetAll<T>(_: T): Unit where T <: Quiet & Coded {} //! inconsistent-members

interface Named {
    static func name(): String
    static func title(): String { "the " + name() }
}

abstract class Nameless <: Named {} //! missing-implementation
func titleOf<T>(): String where T <: Named { T.title() }

class Slot<T> {
    func put(_: T): Unit {}
    func put(_: Bool): Unit {}
}
func fill<T>(): Unit { Slot<T>() }

interface Source<T> {}
class Feed<T> <: Source<T> & Source<Rune> {}

func use(): Unit {
    Named.title() //! reaches-abstract-static
    titleOf<Named>() //! incomplete-type-argument
    fill<Int64>()
    fill<Bool>() //! colliding-members
    Feed<Rune>() //! duplicate-interface
}
