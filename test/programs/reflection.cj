// Reflection stores and calls where the program itself does not, so no analysis may assume that it has seen them all.
import std.collection.*
import std.reflect.*
import std.sync.*

class Counter {
    public var small = 1
    public var word: UInt64 = 1
    public static var shared = 2

    public func doubled(): Int64 {
        small * 2
    }

    public func scaled(by: Int64): Int64 {
        by * 1024
    }

    @OverflowWrapping
    public func mix(): Unit {
        for (_ in 0..2) {
            word = (word << 1) ^ (word >> 63)
        }
    }
}

func bounds(): Unit {
    let counter = Counter()
    let info = ClassTypeInfo.of(counter)
    println(counter.scaled(1)) //= 1024
    info.getInstanceVariable("small").setValue(counter, 1 << 60)
    println(counter.doubled() + 1) //= 2305843009213693953
    try {
        info.getInstanceFunctions("scaled")[0].apply(counter, 1 << 60)
    } catch (_: OverflowException) {
        println("overflow") //= overflow
    }
    info.getStaticVariable("shared").setValue(Int64.Max - 1)
    println(Counter.shared + 1) //= 9223372036854775807
    info.getInstanceVariable("word").setValue(counter, 0xC000_0000_0000_0001u64)
    counter.mix()
    println(info.getInstanceVariable("word").getValue(counter) as UInt64) //= Some(7)
}

struct Point {
    public Point(public var x: Int64) {}

    public mut func move(by: Int64): Unit {
        x += by
    }

    public mut prop half: Int64 {
        get() {
            x / 2
        }
        set(value) {
            x = value * 2
        }
    }
}

struct Segment {
    public var start = Point(1)
}

class Route {
    public var end = Point(5)
    public let stops = [Point(1), Point(2)]
}

func structs(): Unit {
    let info = StructTypeInfo.of<Point>()
    var point = Point(1)
    let boxed: Any = point
    let before = (boxed as Point).getOrThrow()
    info.getInstanceVariable("x").setValue(boxed, 10)
    let between = (boxed as Point).getOrThrow()
    info.getInstanceFunctions("move")[0].apply(boxed, 5)
    println("${point.x} ${before.x} ${between.x} ${(boxed as Point)?.x}") //= 1 1 10 Some(15)
    info.getInstanceProperty("half").setValue(boxed, 4)

    let segment: Any = Segment()
    let start = StructTypeInfo.of(segment).getInstanceVariable("start")
    let taken = start.getValue(segment)
    info.getInstanceVariable("x").setValue(taken, 99)
    println((segment as Segment)?.start.x) //= Some(1)
    start.setValue(segment, boxed)
    info.getInstanceVariable("x").setValue(boxed, 0)
    println((segment as Segment)?.start.x) //= Some(8)

    let route = Route()
    let end = route.end
    ClassTypeInfo.of(route).getInstanceVariable("end").setValue(route, point)
    point.move(1)
    route.end.move(2)
    println("${end.x} ${point.x} ${route.end.x}") //= 5 2 3
    let stops = (ClassTypeInfo.of(route).getInstanceVariable("stops").getValue(route) as Array<Point>).getOrThrow()
    let first = route.stops[0]
    var moved = stops[0]
    moved.move(6)
    stops[0] = moved
    println("${first.x} ${route.stops[..1][0].x}") //= 1 7
}

class Cat {}

class Dog {}

class Cell<T> {
    public Cell(public var content: T) {}

    /** Each instance names the type argument of a larger one. */
    public func deeper<U>(): Array<TypeInfo> {
        [TypeInfo.of<Array<U>>()]
    }

    public func paired<U>(other: U): String where U <: ToString {
        "${TypeInfo.of<T>()} ${other}"
    }
}

func refusal(action: () -> Any): String {
    try {
        action()
        "none"
    } catch (e: ReflectException) {
        "${ClassTypeInfo.of(e).name} ${e.message.contains("linked")}"
    }
}

func generics(): Unit {
    // The code of each pair is the same, and would be shared or erased.
    let lists: Array<Any> = [ArrayList<Cat>(), ArrayList<Dog>(), Cell(Cat()), Cell(Dog())]
    println(lists.map {each => TypeInfo.of(each).name})
    //= [ArrayList<default.Cat>, ArrayList<default.Dog>, Cell<default.Cat>, Cell<default.Dog>]
    println(refusal {ClassTypeInfo.of(lists[2]).getInstanceVariable("content").setValue(lists[2], Dog())})
    //= IllegalTypeException false

    let cell = ClassTypeInfo.get("default.Cell<Bool>").construct(true)
    let paired = TypeInfo.of(cell).getInstanceFunctions("paired")[0]
    println(paired) //= func paired(U): String
    println(paired.apply(cell, [TypeInfo.of<Rune>()], [r'a']) as String) //= Some(Bool a)
    println(refusal {paired.apply(cell, [TypeInfo.of<Cat>()], [Cat()])}) //= IllegalTypeException false
    println(refusal {paired.apply(cell, [TypeInfo.of(1i8)], [1i8])}) //= InfoNotFoundException true
    println(refusal {TypeInfo.get("default.Cell<${TypeInfo.of(1i8)}>")}) //= InfoNotFoundException true
    let deeper = TypeInfo.of(cell).getInstanceFunction("deeper")
    var larger = (deeper.apply(cell, [TypeInfo.of<Rune>()], []) as Array<TypeInfo>).getOrThrow()
    println(larger) //= [Array<Rune>]
    try {
        while (true) {
            larger = (deeper.apply(cell, larger, []) as Array<TypeInfo>).getOrThrow()
        }
    } catch (e: InfoNotFoundException) {
        println(e.message.contains("was not linked")) //= true
    }
}

interface Named {
    static func name(): String
    static func greeting(): String {
        "I am ${name()}"
    }
}

open class Plant <: Named {
    public static func name(): String {
        "a plant"
    }
}

class Tree <: Plant {
    public redef static func name(): String {
        "a tree"
    }
}

func statics(): Unit {
    let named = TypeInfo.of<Named>()
    println(named.getStaticFunction("greeting").apply(TypeInfo.of<Plant>()) as String) //= Some(I am a plant)
    println(named.getStaticFunction("name").apply(TypeInfo.of<Tree>()) as String) //= Some(a tree)
    println(refusal {named.getStaticFunction("name").apply(named)}) //= InfoNotFoundException false
}

func library(): Unit {
    let list = ArrayList([1, 2])
    let info = TypeInfo.of(list)
    info.getInstanceFunction("reverse").apply(list)
    println("${list} ${info.getInstanceProperty("size").getValue(list) as Int64}") //= [2, 1] Some(2)
    println(refusal {info.getInstanceFunction("cle" + "ar".toString()).apply(list)}) //= InfoNotFoundException true
}

class Gate {
    let opened = SyncCounter(1)
    public var passed = false

    public init() {
        sleep(Duration.millisecond)
    }

    public func pass(): String {
        opened.waitUntilZero()
        "through"
    }
}

func threads(): Unit {
    let info = ClassTypeInfo.of<Gate>()
    let gate = (info.construct() as Gate).getOrThrow()
    let waiting = spawn {
        let said = info.getInstanceFunction("pass").apply(gate)
        info.getInstanceVariable("passed").setValue(gate, true)
        said
    }
    sleep(Duration.millisecond)
    println(gate.passed) //= false
    gate.opened.dec()
    // Only reflection assigns the field, and the loop must let it.
    while (!gate.passed) {}
    println(waiting.get() as String) //= Some(through)
}

main() {
    bounds()
    structs()
    generics()
    statics()
    library()
    threads()
}
