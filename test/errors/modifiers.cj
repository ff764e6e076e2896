static func loose() {} //! invalid-modifier
public public let twice = 1 //! duplicate-modifier
public private struct Torn {} //! conflicting-modifiers
open struct Brick {} //! invalid-modifier
sealed class Jar {} //! sealed-concrete-class

open class Shelf {
    open func dust() {} //! hidden-overridable
    public static open func build() {} //! conflicting-modifiers
    mut func tilt() {} //! invalid-modifier
    func load(public weight: Int64) {} //! invalid-modifier
    func stack(): Unit {
        private let _ = 1 //! invalid-modifier
    }
}

interface Sorted {
    public func order(): Int64
    private func secret(): Int64 //! invalid-modifier
}

public extend Shelf {} //! invalid-modifier
