package app

import parts.*
import paint.Painted
import varnish.Varnished

interface Sized { func size(): Int64 }
class Crate<T> <: Sized {
    public func size(): Int64 { 0 }
}

extend Sized {} //! not-extendable
extend<T, Spare> Crate<T> {} //! unused-extension-parameter
extend<T> Crate<T> <: Sized {} //! duplicate-interface
extend Wheel <: Round {} //! orphan-extension
class Tyre <: Part {} //! sealed-supertype

extend Crate<Int64> {
    func size(): Int64 { 1 } //! extension-shadows
    func unpack(): Unit {}
}

extend Crate<Bool> {
    func unpack(): Unit {} //! extension-shadows
}

extend<T> Crate<T> where T <: ToString {
    static func label(content: T): String { content.toString() }
    mut func empty(): Unit {} //! mut-outside-struct
}

func stock(): Unit {
    Crate.label(12)
    Crate.label(Device()) //! unmet-constraint
}

interface Addable<T> { operator func +(other: T): T }
extend Int8 <: Addable<Int8> {}
extend Bool <: Addable<Bool> {} //! missing-implementation

extend Int64 {
    operator func -(other: Int64): Int64 { 0 } //! built-in-operator
    mut prop sign: Bool { get() { true } set(_) {} } //! immutable-type
    func toString(): String { "" } //! extension-shadows
}

interface Reads {}
interface Scans <: Reads {}
interface Writes {}
interface Prints <: Writes {}
class Device {}
extend Device <: Reads & Prints {}
extend Device <: Scans & Writes {} //! extension-order

interface Beeps { func alert(): Unit {} }
interface Blinks { func alert(): Unit {} }
class Phone {}
extend Phone <: Beeps {}
extend Phone <: Blinks {} //! conflicting-defaults

func finish(wheel: Wheel): Unit {
    wheel.strip() //! unknown-member
    wheel.coat() //! ambiguous-call
}

// file: parts.cj
package parts

public class Wheel {}
public interface Round {}
sealed interface Part {}

// file: paint.cj
package paint

import parts.Wheel

public interface Painted { func coat(): Unit }
extend Wheel <: Painted {
    public func coat(): Unit {}
    public func strip(): Unit {}
}

// file: varnish.cj
package varnish

import parts.Wheel

public interface Varnished { func coat(): Unit }
extend Wheel <: Varnished {
    public func coat(): Unit {}
}
