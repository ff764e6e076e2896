package zoo

import zoo.keepers.{Duty, morning, evening}

let capacity = 12

class Pen {
    static let widest = max(4, 6)

    func max(): Int64 { capacity }
    static func larger(a: Int64, b: Int64): Int64 { max(a, b) }
}

// The class's own body does not see this, and goes on to the global.
extend Pen {
    prop capacity: String { get() { "full" } }
}

open class Sign {
    Sign(let text: String, let reread: () -> String) {}
}

class Warning <: Sign {
    init(text: String) {
        super(loudly(text), { => loudly("again") })
    }

    func loudly(text: String): String { "${text}!" }
}

public class Ticket {}
struct Discount {
    let percent = 15
}

extend Ticket {
    public func discount(): Discount { Discount() }
}

main() {
    println("${Pen.widest} ${Pen.larger(1, 2)} ${Pen().max()} ${Pen().capacity}") //= 6 2 12 full
    let sign = Warning("stop")
    println("${sign.text} ${sign.reread()}") //= stop! again!
    println(Ticket().discount().percent) //= 15

    // Only feeding.cj imports the enum.
    println([portion(Hay), portion(Fish(3))]) //= [1, 3]
    println(match (Some(Fish(1))) { case Some(Hay) => "hay" case _ => "other" }) //= other

    // Of the two interfaces that the shifts share, only one is in scope.
    let shift = if (capacity > 20) { morning() } else { evening() }
    println(shift.hour()) //= 18
}

// file: feeding.cj
package zoo

import zoo.keepers.Food

func portion(food: Food): Int64 {
    match (food) {
        case Hay => 1
        case Fish(count) => count
    }
}

// file: keepers.cj
package zoo.keepers

public enum Food { Hay | Fish(Int64) }

public interface Duty {
    func hour(): Int64
}

public interface Paid {}

public struct Morning <: Duty & Paid {
    public func hour(): Int64 { 6 }
}

public struct Evening <: Duty & Paid {
    public func hour(): Int64 { 18 }
}

public func morning() { Morning() }
public func evening() { Evening() }
