// case: alias-cycle
type Tree = Array<Tree>

// case: ambiguous-name
import cars.*
import bikes.*
func fit(wheel: Wheel) {}
// file: cars.cj
package cars
public class Wheel {}
// file: bikes.cj
package bikes
public class Wheel {}

// case: exposed-type
class Till {}
public func unlock(till: Till) {}

// case: hidden-root-package
internal package town

// case: inaccessible
class Safe { private let code = 1234 }
let code = Safe().code

// case: inaccessible-package
import bank.vault.*
// file: vault.cj
protected package bank.vault

// case: inheritance-cycle
open class Hen <: Egg {}
open class Egg <: Hen {}

// case: invalid-supertype
open class Shape {}
struct Square <: Shape {}

// case: library-package-name
package std.collection

// case: misplaced-super
func run() { super.toString() }

// case: misplaced-superclass
interface Named {}
open class Shape {}
class Square <: Named & Shape {}

// case: misplaced-this-type
class Node { func link(other: This) {} }

// case: no-instance
class Counter {
    let count = 0
    static func read() { count }
}

// case: not-a-type
let Size = 1
func resize(to: Size) {}

// case: not-a-value
class Point {}
let origin = Point

// case: not-in-package
import std.collection.Dictionary

// case: package-access-mismatch
package town.square
// file: other.cj
protected package town.square

// case: package-cycle
package hen
import egg.*
// file: egg.cj
package egg
import hen.*

// case: package-reexport
public import std.collection

// case: raw-package-name
package `town`

// case: redefinition
let count = 1
let count = 2

// case: static-mismatch
class Counter {
    static let limit = 9
    let count = 0
}
let limit = Counter().limit
let count = Counter.count

// case: subpackage-conflict
package town
public let square = 1
// file: square.cj
package town.square

// case: type-argument-count
func first(items: Array<Int64, String>) {}

// case: unknown-member
let starts = "text".startWith("t")
let size = Some("text").size

// case: unknown-name
let count = 1
let more = cuont + 1
let list = ArrayList<Int64>()

// case: unknown-package
import std.colection.*

// case: unmet-constraint
class Label<T> where T <: ToString {}
class Point {}
func show(label: Label<Point>) {}

// case: unused-import
import std.collection.ArrayList

// case: widened-reexport
package farm.barn
public import farm.hay
// file: farm.cj
package farm
internal let hay = 1
