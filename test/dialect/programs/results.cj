package app

import stock.*

func takeOrThrow(count: Int64) throws { //~ throws
    let outcome: Result<Int64, Shortage> = take(Order(count: count))
    match outcome {
        case .Ok(left) => println("\(left) left") //= 3 left
        case .Err(shortage) => throw shortage
    }
}

try {
    takeOrThrow(2)
    takeOrThrow(7)
} catch (shortage: Shortage) {
    println("\(shortage)") //= Shortage.By(2)
}
// file: stock.cj
package stock

public struct Order {
    public let count: Int64
}

public enum Shortage { By(Int64) }

extension Shortage : Error {} //~ throwable-value

public func take(order: Order) -> Result<Int64, Shortage> {
    order.count <= 5 ? .Ok(5 - order.count) : .Err(.By(order.count - 5)) //~ result
}
