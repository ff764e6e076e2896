// Every public declaration here is linked for reflection, whatever its types and however it is declared.
package odd

import std.collection.*
import std.reflect.*

@Annotation
public class Tag {
    public const Tag(public let level: Int64) {}
}

const BASE = 20
public let (left, right) = (1, "two")

public func never(_: Nothing): Nothing {
    throw Exception()
}

public func fail(): Nothing {
    throw IllegalStateException("from inside")
}

public const func square(n: Int64): Int64 {
    n * n
}

public func sum(all: Array<Int64>, start!: Int64 = BASE + 1): Int64 {
    all |> fold(start) {a, b => a + b}
}

public open class Base {
    public open func me(): This {
        this
    }
}

public class Holder <: Base {
    public var triple: VArray<Int64, $3> = [1, 2, 3]
    public var nothing = ()
    public var nested: ??Unit = None
    public var action: (Holder) -> Base = {it => it}
    public var pair: (Base, Int64) = (Base(), 1)
    public static const LIMIT = 3
    public static let late: String

    static init() {
        late = "set late"
    }

    public Holder(@Tag[BASE + 2] public let `type`: Int8) {}

    public operator func [](index: Int64, value!: Int64): Unit {
        triple[index] = value
    }

    public operator func -(): Int8 {
        -`type`
    }

    @Deprecated
    public unsafe func old(): Unit {}
}

public enum Tree<T> <: ToString where T <: ToString {
    | Leaf
    | Node(Tree<T>, T)
    | ...

    public prop depth: Int64 {
        get() {
            match (this) {
                case Node(rest, _) => rest.depth + 1
                case _ => 0
            }
        }
    }

    public func toString(): String {
        "depth ${depth}"
    }

    public static func empty(): Tree<T> {
        Leaf
    }
}

sealed interface Answer<T> {}

class Yes<T> <: Answer<T> {}

struct No <: Answer<Bool> {}

class Other <: Answer<Rune> {}

interface Marked {}

extend Int8 <: Marked {}

interface Wider <: ToString {
    func wide(): Unit
}

let early = TypeInfo.get("odd.Holder").name

main() {
    println(early) //= Holder
    let odd = PackageInfo.get("odd")
    println(odd.getVariable("right").getValue() as String) //= Some(two)
    println(odd.getFunctions("square")[0].apply(7) as Int64) //= Some(49)
    println(odd.getFunctions("sum")[0].apply([1, 2], 3) as Int64) //= Some(6)
    try {
        odd.getFunction("fail").apply()
    } catch (e: IllegalStateException) {
        println(e.message) //= from inside
    }

    let info = ClassTypeInfo.of<Holder>()
    let holder = (info.construct(4i8) as Holder).getOrThrow()
    println(info.instanceVariables.toArray().map {field => field.name}) //= [triple, nothing, nested, action, pair, type]
    println(info.getInstanceVariable("type").findAnnotation<Tag>()?.level) //= Some(22)
    let copy = (info.getInstanceVariable("triple").getValue(holder) as VArray<Int64, $3>).getOrThrow()
    info.getInstanceFunctions("[]")[0].apply(holder, 0, 9)
    println("${copy[0]} ${holder.triple[0]} ${info.getInstanceFunction("-").apply(holder) as Int8}") //= 1 9 Some(-4)
    info.getInstanceVariable("nested").setValue(holder, Some(Option<Unit>.None))
    info.getInstanceVariable("action").setValue(holder, {_: Base => Holder(5)})
    info.getInstanceVariable("pair").setValue(holder, (holder, 2))
    println("${holder.nested} ${holder.action(holder) is Holder} ${holder.pair[0] is Holder}") //= Some(None) true true
    println(info.staticVariables.toArray().map {each => (each.getValue() as ToString).getOrThrow().toString()})
    //= [3, set late]
    let me = TypeInfo.of<Base>().getInstanceFunction("me")
    println("${me.returnType} ${TypeInfo.of(me.apply(Base()))}") //= odd.Base odd.Base

    let tree = EnumTypeInfo.get("odd.Tree<Bool>")
    let node = tree.construct("Node", tree.getStaticFunction("empty").apply(tree), true)
    println("${node as ToString} ${tree.getInstanceProperty("depth").getValue(node) as Int64}") //= Some(depth 1) Some(1)
    println(EnumConstructorInfo.get("odd.Tree<Bool>.Node<odd.Tree<Bool>, Bool>") == EnumConstructorInfo.of(node)) //= true

    println(InterfaceTypeInfo.of<Answer<Bool>>().sealedSubtypes.toArray()) //= [odd.Answer<Bool>, odd.Yes<Bool>, odd.No]
    println(TypeInfo.of(1i8).isSubtypeOf(TypeInfo.get("odd.Marked"))) //= true
    println(TypeInfo.of<Wider>().instanceFunctions.toArray().map {each => each.name}) //= [wide, toString]
    try {
        [1][holder.triple[0]]
    } catch (e: Exception) {
        println(ClassTypeInfo.of(e).superClass) //= Some(Exception)
    }
    let failure: Exception = IllegalStateException()
    println(ClassTypeInfo.of(failure).constructors.toArray()) //= [init(), init(String)]
    println(TypeInfo.of(Object())) //= Object
    println((PackageInfo.get("std.core").getFunctions("min")[0].apply([TypeInfo.of<Int8>()], [3i8, 2i8, [1i8]]) as Int8))
    //= Some(1)
}
