func late(size!: Int64, count: Int64) {} //! parameter-order
func padded(width: Int64 = 2) {} //! positional-default
func stored(let width: Int64) {} //! misplaced-member-parameter
func hidden(_!: Int64) {} //! nameless-parameter

open class Grid {
    public open func fill(with!: Int64 = 0) {} //! forbidden-default
    operator func *() {} //! parameter-count
    operator func sum(other: Grid) {} //! not-an-operator
    func +(other: Grid) {} //! missing-operator-modifier
    operator func [](row: Int64, cell!: Int64) {} //! invalid-index-operator
    operator func [](row: Int64, value!: Bool) {}
}

class Sheet {}
func numeric<T>(_: T) where T <: Int64 {} //! invalid-bound
func foreignBound<T>(_: T) where Grid <: ToString {} //! misplaced-constraint
func both<T>(_: T) where T <: Grid & Sheet {} //! unrelated-bounds

class Frame<T> where T <: Grid {
    static var spare: ?T = None //! generic-static-state
    static var count = 0
    static func copy(content: T): T { content }
}
type Framed = Frame<Sheet> //! unmet-constraint
type Range = Range<Int64>

main(count: Int64) { //! main-result //! main-parameters
    "${count}"
}
