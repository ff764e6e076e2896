func counter(): () -> Int64 {
    var count = 0
    func next() { count++; count }
    func twice() { next() + next() }
    twice()
    let stored = {=> count} //! escaping-closure
    func fresh() {
        var own = 0
        func bump() { own++ }
        bump()
        own
    }
    let fine = fresh
    twice //! escaping-closure
}

struct Cursor {
    var at = 0
    init() {
        let peek = {=> at} //! captured-this
    }
    mut func advance() {
        func step() { at + 1 } //! captured-this
        let copy = this //! restricted-this
    }
}
