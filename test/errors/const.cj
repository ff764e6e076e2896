func plain() { 1 }
let ordinary = 2
const fromCall = plain() //! not-constant
const fromLet = ordinary + 1 //! not-constant
const list = [1, 2] //! not-constant

const func half(n: Int64) {
    let result = n / 2
    result
}

const func sum(n: Int64) {
    var total = n //! not-constant
    total
}

class Tally {
    var count = 0
    const init() {} //! const-init-with-var
}

struct Plain {
    const func size() { half(4) } //! const-needs-const-init
}
