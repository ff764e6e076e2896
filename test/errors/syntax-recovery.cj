// Each mistake gets one error, and the correct code between them none.
import std.collection.{ArrayList, //! unclosed-bracket

enum Shape {
    | Dot(Int64 Int64) //! syntax
    | Line(Int64)
    | Empty

    func size(): Int64 {
        match (this) {
            case Dot(a, b) => a * //! syntax
            case Line(length) =>
                let doubled = length * 2
                doubled
            case _ => 0
        }
    }
}

class Counter {
    var count = = 0 //! syntax
    Counter(let step: Int64, limit!: Int64 = 10) {}
    mut prop value: Int64 {
        get() { count + } //! syntax
        set(next) { count = next }
    }
    static init() {}
}

main() {
    let total = sum(
        1 2, //! syntax
        last: 3
    )
    do {
        println("a" "b") //! syntax
    }
    while (false)
    try {
        let class = 1 //! keyword-as-name
        println("${total} } ${total}")
    } catch (_) {
        println（1） //! stray-character
    }
    list.map { item => item. } //! syntax //! unknown-name
        .filter { item => true }
    let text = """
        if x ) {
        """
}
