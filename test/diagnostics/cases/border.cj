// case: cannot-cross {"output": "executable"}
@Js
foreign func walk(items: Range<Int64>, at: CPointer<Int8>): Unit
main() { walk(0..1, CPointer<Int8>()) }

// case: import-in-script {"output": "executable", "format": "iife"}
@Js[from: "left-pad"]
foreign func pad(text: String): String
main() { println(pad("a")) }

// case: needs-node {"output": "executable", "target": "browser"}
func askName() { readln() }
main() { println(askName()) }

// case: not-exported
public func same<T>(value: T): T { value }
