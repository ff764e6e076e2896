interface Shape {}

struct Plain {
    var n: Int32 = 0
}

@C
struct Point {
    var x: Int32 = 0

    mut func fill(): Unit {
        unsafe { update(inout x) }
    }
}

@C
struct Named {
    var name = "" //! not-a-c-type
    var nothing = () //! not-a-c-type
}

@C
struct Pair<T> {} //! invalid-c-struct

extend Point <: Shape {} //! invalid-c-struct

enum Place {
    At(Point) //! invalid-c-struct
}

@C //! misplaced-annotation
class Holder {
    var point = Point()
}

class Own <: CType {} //! sealed-supertype

foreign {
    func update(n: CPointer<Int32>): Unit
    func total(values: VArray<Int32, $2>): Int32
    func format(pattern: CString, ...): Int32
    func half(x: Float16): Unit //! not-a-c-type
    func plain(): Plain //! not-a-c-type
    func row(): VArray<Int32, $2> //! not-a-c-type
    func labelled(n!: Int32): Unit //! invalid-c-function
    func generic<T>(): Unit //! invalid-c-function
    func untyped() //! missing-result-type
    var errno: Int32 //! misplaced-foreign
}

foreign func defined(): Unit {} //! invalid-c-function
public foreign func shared(): Unit //! conflicting-modifiers
foreign func twice(): Unit
foreign func twice(n: Int32): Unit //! redefinition

@CallingConv[FAST] //! annotation-arguments
foreign func quick(): Unit

@CallingConv[CDECL] //! misplaced-annotation
func ordinary(n: CPointer<Int32>): Unit {}

func many(n: Int32, ...): Unit {} //! misplaced-ellipsis
func notFunction(f: CFunc<Int32>): Unit {} //! invalid-cfunc-argument
func withText(f: CFunc<(String) -> Unit>): Unit {} //! not-a-c-type
func ofInterface(p: CPointer<CType>): Unit {} //! unmet-constraint

func calls(f: CFunc<() -> Unit>, text: CString): Unit {
    var n: Int32 = 0
    let fixed: Int32 = 0
    var values: VArray<Int32, $2> = [1, 2]
    var copy = text
    update(inout n) //! unsafe-call
    f() //! unsafe-call
    ordinary(inout n) //! misplaced-inout
    let g = format //! variadic-function-value
    let h: (CPointer<Int32>) -> Unit = update //! type-mismatch
    unsafe {
        update(inout fixed) //! immutable
        update(inout Holder().point.x) //! invalid-inout
        update(inout values[0]) //! invalid-inout
        format(text, inout copy) //! invalid-inout
        format(text, "text") //! not-a-c-type
        total(values) //! missing-inout
    }
}

func captures(n: Int32, holder: Holder): Unit {
    let f: CFunc<() -> Int32> = {=> n} //! capturing-cfunc
    let point = Point()
    let g = {=> point.x} //! invalid-c-struct
    holder.point.fill() //! invalid-inout
}

main() {}
