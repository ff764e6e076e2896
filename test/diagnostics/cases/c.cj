// case: capturing-cfunc
func make(n: Int32) {
    let f: CFunc<() -> Int32> = {=> n}
}

// case: invalid-c-function
foreign func seek(offset!: Int32): Unit

// case: invalid-c-struct
@C
struct Pair<T> {}

// case: invalid-cfunc-argument
func call(f: CFunc<Int32>) {}

// case: invalid-inout
foreign func update(n: CPointer<Int32>): Unit
class Holder { var n: Int32 = 0 }
func run(holder: Holder) { unsafe { update(inout holder.n) } }

// case: misplaced-ellipsis
func sum(first: Int32, ...): Unit {}

// case: misplaced-foreign
foreign var errno: Int32

// case: missing-inout
foreign func total(values: VArray<Int32, $2>): Unit
func run(values: VArray<Int32, $2>) { unsafe { total(values) } }

// case: not-a-c-type
foreign func puts(text: String): Int32

// case: variadic-function-value
foreign func printf(pattern: CString, ...): Int32
let write = printf
