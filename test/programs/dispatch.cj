interface Named {
    static func kind(): String {
        "thing"
    }
    func describe(): String {
        "a ${kind()}"
    }
}

open class Animal <: Named {
    let trail = note("animal field")

    init() {
        note("animal body")
    }

    public static func kind(): String {
        "animal"
    }

    public open func sound<T>(volume: T): String where T <: ToString {
        "hum ${volume}"
    }

    public open mut prop legs: Int64 {
        get() { 4 }
        set(count) { println("set ${count}") }
    }

    func itself(): This {
        this
    }

    func label(): String {
        kind()
    }
}

class Bird <: Animal {
    let wings = note("bird field")

    public static redef func kind(): String {
        "bird"
    }

    public override func sound<T>(volume: T): String where T <: ToString {
        "tweet, " + super.sound(volume)
    }

    public override mut prop legs: Int64 {
        get() { 2 }
    }
}

extend Int64 <: Named {}

func note(text: String): String {
    println(text)
    text
}

func kindOf<T>(): String where T <: Named {
    T.kind()
}

main() {
    let bird = Bird()
    //= bird field
    //= animal field
    //= animal body
    let animal: Animal = bird
    println(animal.sound(1.5)) //= tweet, hum 1.500000
    animal.legs += 1 //= set 3
    println(bird.itself().wings) //= bird field
    println(animal.label()) //= bird
    println("${kindOf<Bird>()} ${kindOf<Int64>()}") //= bird thing

    let things: Array<Any> = [bird, 7, (1, "a"), Some(2)]
    for (thing in things) {
        match (thing) {
            case named: Named => println(named.describe())
            case pair: (Int64, String) => println(pair[1])
            case other => println(other is ?Int64)
        }
    }
    //= a bird
    //= a thing
    //= a
    //= true
}
