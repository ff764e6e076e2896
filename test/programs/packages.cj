package app

import app.tools.{greet as hello, Level}
import app.base

let first = base.note("main file") + later

main() {
    //= base
    //= second file
    //= main file
    println(hello(Level.Loud)) //= HELLO
    println(platform()) //= linux
}

@When[os == "Linux"]
func platform(): String { "linux" }

@When[os != "Linux"]
func platform(): String { "other" }
// file: second.cj
package app

import app.base.note

let later = note("second file")
// file: tools.cj
package app.tools

public import app.base.Level

protected func greet(level: Level): String {
    match (level) {
        case Loud => "HELLO"
        case Quiet => "hello"
    }
}
// file: base.cj
package app.base

public enum Level { Loud | Quiet }

public func note(text: String): String {
    println(text)
    text
}

let started = note("base")
