open class Sign {
    Sign(let width: Int64) {}
    func margin(): Int64 { 1 }
}

class Inherited <: Sign {
    init() { super(margin()) } //! restricted-this
}

class Unfinished <: Sign {
    let height: Int64
    init() {
        super(measure()) //! incomplete-object
        height = 2
    }
    init(_: Bool) { this(measure()) } //! restricted-this
    init(height: Int64) {
        super(0)
        this.height = height
    }
    func measure(): Int64 { height }
}

open class Inheritable <: Sign {
    init() { super(measure()) } //! restricted-this
    func measure(): Int64 { 3 }
}
