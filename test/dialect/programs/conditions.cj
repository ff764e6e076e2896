func half(n: Int64) -> ?Int64 { //~ arrow
    n % 2 == 0 ? Some(n / 2) : None //~ ternary
}

func quarter(n: Int64) -> String {
    guard n > 0 else { return "too small" } //~ guard
    guard let Some(h) <- half(n), let Some(q) = half(h) else { //~ guard //~ comma-condition //~ let-equals
        return "uneven"
    }
    // Both bindings reach this far.
    "\(h) then \(q)" //~ interpolation
}

var rest = 40
while let Some(next) = half(rest), next > 5 { //~ script //~ bare-condition
    rest = next
}
println(rest) //= 10
println(quarter(n: 12)) //~ label //= 6 then 3
println(quarter(6)) //= uneven
println(quarter(0)) //= too small
println(rest > 20 ? "high" : rest > 5 ? "middle" : "low") //= middle
