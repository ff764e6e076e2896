class Token {}
func Token() {} //! redefinition
func scan(text: String) {}
func scan(count: Int64) {}
func scan(source: String) {} //! overload-conflict
func first<A>(item: A) {}
func first<B>(item: B) {} //! overload-conflict
func first<A, B>(item: A) {}
func scan<A>(count: Int64) {} //! overload-conflict
func pair<A, A>() {} //! redefinition
private let limit = 1

class Lexer {
    init() {}
    Lexer() {} //! overload-conflict
    func next() {}
    static func next(_: Int64) {} //! static-overload
}

enum Sign {
    | Plus
    | Plus(Int64)
    | Plus(String) //! overload-conflict
    func Plus(_: Bool, _: Bool) {} //! redefinition
}
// file: other.cj
private let limit = 2
let scan = 3 //! redefinition
