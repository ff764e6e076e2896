func locals(flag: Bool) {
    let both: Int64
    if (flag) { both = 1 } else { both = 2 }
    var one: Int64
    if (flag) { one = both }
    println(one) //! used-before-initialization
    let twice: Int64
    if (flag) { twice = 1 }
    twice = 2 //! initialized-twice
    let looped: Int64
    while (flag) { looped = 1 } //! initialized-twice
    let captured: Int64
    func peek() { captured } //! used-before-initialization
    let guarded: Int64
    try { guarded = 1 } catch (_) { guarded = 2 } //! initialized-twice
    let left: Int64
    if (flag) { left = 1 } else { return }
    println(left)
}

class Account {
    let owner: String
    var balance: Int64
    static let rate: Int64 //! uninitialized-static
    init() { //! uninitialized-field
        owner = "nobody"
    }
    init(name: String) {
        owner = name
        describe() //! incomplete-object
        balance = 0
        describe()
    }
    init(amount: Int64) {
        this(this.owner) //! restricted-this
    }
    init(again: Bool) { //! recursive-constructor
        this(!again)
    }
    func describe() {}
    ~init() { describe() } //! restricted-this
}

open class Shape {
    let corners = 4
    init() { draw() } //! restricted-this
    func draw() {}
}

class Square <: Shape {
    let sides = corners //! restricted-this
}

func above() { late } //! used-before-declaration
let early = readLate()
let late = 1
func readLate(): Int64 { late } //! initialization-order
