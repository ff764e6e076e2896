package shop

import std.collection.*
import std.reflect.*

@Annotation
public class Label {
    public const Label(public let text: String, public let weight!: Int64 = 1) {}
}

@Annotation
public class Hidden {
    public const init() {}
}

public interface Priced {
    prop price: Int64
    func discounted(percent: Int64): Int64 {
        price * (100 - percent) / 100
    }
}

sealed abstract class Stock {}

@Label["goods"]
public open class Item <: Stock & Priced {
    public static var made = 0
    public static let unit = "piece"
    @Label["id", weight: 2]
    public let code: String
    @Hidden
    @Hidden
    public var cents = 100
    var secret = 1

    public init(@Label["argument"] code: String) {
        if (code.isEmpty()) {
            throw IllegalArgumentException("no code")
        }
        this.code = code
        made++
    }

    public init(code: ToString) {
        this("<${code}>")
    }

    public prop price: Int64 {
        get() {
            cents
        }
    }

    public mut prop euros: Int64 {
        get() {
            cents / 100
        }
        set(value) {
            cents = value * 100
        }
    }

    public open func describe(prefix: String, times!: Int64): String {
        prefix * times + code
    }

    public operator func +(other: Item): Int64 {
        cents + other.cents
    }

    public static func count(): Int64 {
        made
    }

    func unseen(): Unit {}
}

public class Book <: Item {
    public init() {
        super("book")
    }
}

public enum Event {
    | Opened
    | @Label["sale"] Sold(String)
    | Sold(String, Int64)
}

public var total = 0

public func add(amount: Int64): Int64 {
    total += amount
    total
}

func attempt(action: () -> Any): Unit {
    try {
        action()
        println("no exception")
    } catch (e: Exception) {
        println(e.toString().split(":")[0])
    }
}

func number(value: Any): Int64 {
    (value as Int64).getOrThrow()
}

func names(): Unit {
    let priced: Priced = Book()
    println(TypeInfo.of(priced)) //= shop.Book
    println(TypeInfo.of<Byte>()) //= UInt8
    println(TypeInfo.of([Some(1.5)])) //= Array<Option<Float64>>
    println(TypeInfo.of<HashMap<String, Item>>().name) //= HashMap<String, shop.Item>
    println(TypeInfo.of<(Int64, () -> Unit)>()) //= Tuple<Int64, Closure<()->Unit>>
    println(TypeInfo.get("shop." + "Item") == TypeInfo.of<Item>()) //= true
    println(TypeInfo.get("std.core.Box< std.core.String >")) //= Box<String>
    println(parseParameterTypes("Int64, Tuple<Bool, Rune>, shop.Event")) //= [Int64, Tuple<Bool, Rune>, shop.Event]
    attempt {parseParameterTypes("Int64,,Bool")} //= IllegalArgumentException
    attempt {TypeInfo.get("shop.Missing")} //= InfoNotFoundException
    attempt {StructTypeInfo.of<Item>()} //= IllegalTypeException
    println(HashSet<TypeInfo>([TypeInfo.of(1), TypeInfo.of<Int>(), TypeInfo.of("")]).size) //= 2
}

func relations(): Unit {
    let item = ClassTypeInfo.of<Item>()
    println(item.superClass) //= Some(shop.Stock)
    println(ClassTypeInfo.of<Object>().superClass) //= None
    println(item.superInterfaces.toArray()) //= [shop.Priced, Any]
    println(ClassTypeInfo.of<Stock>().sealedSubclasses.toArray()) //= [shop.Stock, shop.Item, shop.Book]
    println("${item.modifiers.toArray()} ${item.isOpen()} ${item.isAbstract()}") //= [open] true false
    println(TypeInfo.of<Book>().isSubtypeOf(TypeInfo.of<Priced>())) //= true
    println(item.isSubtypeOf(TypeInfo.of<Book>())) //= false
    println(TypeInfo.of<(Item) -> Book>().isSubtypeOf(TypeInfo.of<(Book) -> Item>())) //= true
    println(TypeInfo.of<(Int64, Book)>().isSubtypeOf(TypeInfo.of<(Any, Item)>())) //= false
}

func members(): Unit {
    let info = ClassTypeInfo.of<Item>()
    println(info.constructors.toArray()) //= [init(String), init(ToString)]
    println(info.instanceVariables.toArray()) //= [code: String, cents: Int64]
    println(info.staticVariables.toArray()) //= [static made: Int64, static unit: String]
    println(info.instanceProperties.toArray()) //= [prop price: Int64, mut prop euros: Int64]
    println(info.instanceFunctions.toArray()) //= [open func describe(String, Int64): String, func +(shop.Item): Int64]
    println(info.staticFunctions.toArray()) //= [static func count(): Int64]
    println(ClassTypeInfo.of<Book>().instanceVariables.size) //= 0
    let second = info.getInstanceFunctions("describe")[0].parameters[1]
    println("${second.index} ${second.name} ${second.typeInfo}") //= 1 times Int64
    println(TypeInfo.of<Priced>().getInstanceProperty("price").isAbstract()) //= true
    attempt {info.getInstanceVariable("secret")} //= InfoNotFoundException
    attempt {info.getInstanceFunction("unseen")} //= InfoNotFoundException
}

func annotations(): Unit {
    let info = ClassTypeInfo.of<Item>()
    println(info.findAnnotation<Label>()?.text) //= Some(goods)
    println(info.getInstanceVariable("code").findAnnotation<Label>()?.weight) //= Some(2)
    let cents = info.getInstanceVariable("cents")
    println("${cents.findAllAnnotations<Hidden>().size} ${cents.findAnnotation<Hidden>().isNone()}") //= 2 true
    println(info.getConstructor(TypeInfo.of<String>()).parameters[0].findAnnotation<Label>()?.weight) //= Some(1)
    println(EnumConstructorInfo.of(Sold("a")).annotations.size) //= 1
}

func access(): Unit {
    let info = ClassTypeInfo.of<Item>()
    let item = (info.construct("pen") as Item).getOrThrow()
    println("${item.code} ${(info.construct(7) as Item)?.code}") //= pen Some(<7>)
    info.getInstanceVariable("cents").setValue(item, 250)
    println(number(info.getInstanceProperty("price").getValue(item))) //= 250
    info.getInstanceProperty("euros").setValue(item, 4)
    println(number(info.getInstanceFunctions("+")[0].apply(item, Book()))) //= 500
    let describe = info.getInstanceFunction("describe", parseParameterTypes("String, Int64"))
    println(describe.apply(item, "*", 2) as String) //= Some(**pen)
    info.getStaticVariable("made").setValue(40)
    println(number(info.getStaticFunction("count").apply(info))) //= 40
    attempt {info.getInstanceVariable("code").setValue(item, "ink")} //= IllegalSetException
    attempt {info.getInstanceVariable("cents").setValue(item, 1u8)} //= IllegalTypeException
    attempt {info.getInstanceVariable("cents").getValue(Book())} //= IllegalTypeException
    attempt {describe.apply(item, "*")} //= IllegalArgumentException
    attempt {describe.apply(item, 2, "*")} //= IllegalTypeException
    attempt {info.construct("")} //= InvocationTargetException
    attempt {ClassTypeInfo.of<Stock>().construct()} //= InvocationTargetException
}

func values(): Unit {
    let event = EnumTypeInfo.of<Event>()
    println(event.constructors.toArray()) //= [shop.Event.Opened, shop.Event.Sold<String>, shop.Event.Sold<String, Int64>]
    let (made, payload) = event.destruct(event.construct("Sold<String, Int64>", "pen", 3))
    println("${made == event.getConstructor("Sold", argsCount: 2)} ${number(payload[1])}") //= true 3
    attempt {EnumConstructorInfo.get("shop.Event.Sold<String>").getAssociatedValues(Opened)} //= IllegalTypeException
    println(EnumConstructorInfo.of(Some(Option<Int64>.None))) //= Option<Option<Int64>>.Some<Option<Int64>>
    let pair = TupleTypeInfo.of<(String, Int64)>()
    println(number(pair.destruct(pair.construct("a", 9))[1])) //= 9
    let double = {n: Int64 => n * 2}
    println(number(FunctionTypeInfo.of(double).apply(double, 21))) //= 42
}

func packages(): Unit {
    let shop = PackageInfo.get("shop")
    println(shop.typeInfos.size) //= 7
    shop.getVariable("total").setValue(10)
    println(number(shop.getFunction("add", TypeInfo.of<Int64>()).apply(5))) //= 15
    println("${shop.functions.toArray()} ${shop.variables.toArray()}") //= [func add(Int64): Int64] [total: Int64]
    attempt {shop.getSubPackage("till")} //= InfoNotFoundException
}

main() {
    names()
    relations()
    members()
    annotations()
    access()
    values()
    packages()
}
