// case: conflicting-modifiers
public private func run() {}

// case: duplicate-member
class Cup {
    ~init() {}
    ~init() {}
}

// case: duplicate-modifier
public public func run() {}

// case: forbidden-default
open class Tank { public open func fill(litres!: Int64 = 1) {} }

// case: generic-static-state
class Pool<T> { static var spare: ?T = None }

// case: hidden-overridable
open class Shelf { open func dust() {} }

// case: inheritable-finalizer
open class Handle { ~init() {} }

// case: instance-constant
class Water { const boiling = 100 }

// case: invalid-bound
func sum<T>(value: T) where T <: Int64 {}

// case: invalid-index-operator
class Grid { operator func [](row: Int64, cell!: Int64) {} }

// case: invalid-modifier
static func run() {}

// case: main-parameters {"output": "executable"}
main(count: Int64) {}

// case: main-result {"output": "executable"}
main() { "done" }

// case: member-pattern
class Span { let (low, high) = (1, 2) }

// case: misplaced-constraint
func show<T>(value: T) where String <: ToString {}

// case: misplaced-member
interface Sized { let size: Int64 = 0 }

// case: misplaced-member-parameter
func store(let width: Int64) {}

// case: missing-accessor
class Oven { mut prop heat: Int64 { get() { 0 } } }

// case: missing-body
class Shape { public func area(): Int64 }

// case: missing-operator-modifier
class Grid { func +(other: Grid) {} }

// case: missing-result-type
interface Shape { func draw() }

// case: missing-value
let limit: Int64
class Box { var content }

// case: nameless-parameter
func pad(_!: Int64) {}

// case: not-an-operator
class Grid { operator func sum(other: Grid) {} }

// case: overload-conflict
func scan(text: String) {}
func scan(path: String) {}
enum Token { Word(String) | Word(Rune) }

// case: oversized-varray
func fill(flags: VArray<Bool, $99999999999999999999>) {}

// case: parameter-count
class Grid { operator func -(a: Grid, b: Grid) {} }

// case: parameter-order
func pad(width!: Int64, text: String) {}

// case: positional-default
func pad(width: Int64 = 2) {}

// case: primary-constructor-name
class Cup { Mug(size: Int64) {} }

// case: recursive-struct
struct Chain { Chain(let next: Chain) {} }

// case: sealed-concrete-class
sealed class Jar {}

// case: static-overload
class Clock {
    func now() {}
    static func now(zone: String) {}
}

// case: unexpected-accessor
class Oven { prop heat: Int64 { get() { 0 } set(value) {} } }

// case: unexpected-signature-part
class Table { static init(size: Int64) {} }

// case: unrelated-bounds
open class Grid {}
open class Sheet {}
func both<T>(value: T) where T <: Grid & Sheet {}

// case: varray-element
func fill(names: VArray<String, $2>) {}
