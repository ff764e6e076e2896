package shop

import shop.stock.{Crate, Light}

class Till {}
private interface Audit {}

public func open(till: Till) {} //! exposed-type
public let tills = [Till()] //! exposed-type
public type Register = Till //! exposed-type
type Price = Int64
public type Prices = Array<Price> //! exposed-type
func inspect<T>(_: T) where T <: Audit {} //! exposed-type

public class Counter <: Audit {
    let till = Till()
    protected func spare() { Till() } //! exposed-type
}

class BackRoom {
    public func spare() { Till() }
}

func move(crate: Crate<Int64>) {
    crate.lift()
    crate.ship() //! unknown-member
}
// file: stock.cj
package shop.stock

public interface Light {}
public interface Insured {}
extend Int64 <: Light & Insured {}

public class Crate<T> {}
extend<T> Crate<T> where T <: Light {
    public func lift() {}
}
extend<T> Crate<T> where T <: Insured {
    public func ship() {}
}
