// case: built-in-operator
extend Int64 { operator func -(other: Int64): Int64 { 0 } }

// case: extension-order
interface Reads {}
interface Scans <: Reads {}
interface Writes {}
interface Prints <: Writes {}
class Device {}
extend Device <: Reads & Prints {}
extend Device <: Scans & Writes {}

// case: extension-shadows
class Crate { func size() { 0 } }
extend Crate { func size() { 1 } }

// case: immutable-type
extend Int64 { mut prop sign: Bool { get() { true } set(_) {} } }

// case: mut-outside-struct
class Crate {}
extend Crate { mut func empty() {} }

// case: not-extendable
interface Sized {}
extend Sized {}

// case: orphan-extension
extend Bool <: Resource {
    public func isClosed() { this }
    public func close() {}
}

// case: unused-extension-parameter
class Crate {}
extend<T> Crate {}
