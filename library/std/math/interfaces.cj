package std.math

public interface Number<T> {
    operator func +(rhs: T): T
    operator func -(rhs: T): T
    operator func *(rhs: T): T
    operator func /(rhs: T): T
    operator func -(): T
}

public interface Integer<T> <: Number<T> {
    static func isSigned(): Bool
    operator func %(rhs: T): T
    operator func &(rhs: T): T
    operator func |(rhs: T): T
    operator func ^(rhs: T): T
    operator func !(): T
    operator func >>(n: Int64): T
    operator func <<(n: Int64): T
}

public interface FloatingPoint<T> <: Number<T> {
    static func getE(): T
    static func getPI(): T
    static func getInf(): T
    static func getNaN(): T
    static func getMinDenormal(): T
    static func getMinNormal(): T
    func isInf(): Bool
    func isNaN(): Bool
    func isNormal(): Bool
}

public interface MaxMinValue<T> {
    static func getMax(): T
    static func getMin(): T
}

@Deprecated["Use FloatingPoint instead."]
public interface MathExtension<T> {
    static func GetPI(): T
    static func GetE(): T
}
