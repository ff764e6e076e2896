interface Named {
    func name() -> String
}

struct Tank : Named { //~ colon
    var level: Float64
    var label: String = "spare"
    var lid: ?Bool

    public func name() -> String { self.label } //~ self
}

extension Tank { //~ extension
    func isEmpty() -> Bool { self.level == 0.0 }
}

let tank = Tank(level: 3) //~ memberwise //~ float-literal
println("\(tank)") //= Tank(level: 3.000000, label: spare, lid: None)
println(Tank(label: "main").name()) //= main
println(Tank(lid: true).isEmpty()) //= true
