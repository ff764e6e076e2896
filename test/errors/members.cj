let nothingYet: Int64 //! missing-value
func promise(): Unit //! missing-body

class Kettle {
    var litres //! missing-value
    let (low, high) = (1, 2) //! member-pattern
    const boiling = 100 //! instance-constant
    func boil(): Unit //! missing-body
    prop full: Bool {
        get() { true }
        set(_) {} //! unexpected-accessor
    }
    mut prop heat: Int64 { //! missing-accessor
        get() { 0 }
    }
    prop age: Int64 {
        get(years) { 0 } //! parameter-count
    }
}

abstract class Stove {
    public func light() //! missing-result-type
    ~init() {} //! inheritable-finalizer
}

struct Cup {
    Cup() {}
    Cup(_: Int64) {} //! duplicate-member
    Mug(_: Bool) {} //! primary-constructor-name
    static init(_: Int64) {} //! unexpected-signature-part
    ~init() {} //! misplaced-member
}

interface Pourable {
    let rate: Int64 = 1 //! misplaced-member
}

struct Chain { //! recursive-struct
    Chain(let links: (Int64, Wrapper<Chain>)) {}
}

struct Wrapper<T> {
    Wrapper(let content: T) {}
}

func plain(_: VArray<Wrapper<Wrapper<Int64>>, $2>) {}
func vast(_: VArray<Bool, $99999999999999999999>) {} //! oversized-varray
func boxed(_: VArray<Wrapper<String>, $2>) {} //! varray-element
