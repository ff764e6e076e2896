// Standard input and exit callbacks are in ../system.test.js.
import std.env.*
import std.fs.*

func thrownBy(action: () -> Any): String {
    try {
        action()
        "nothing"
    } catch (problem: Exception) {
        problem.toString().split(":")[0]
    }
}

main() {
    println(getVariable("CJTS_TEST_COLOUR")) //= None
    setVariable("CJTS_TEST_COLOUR", "青=blue")
    println(getVariable("CJTS_TEST_COLOUR")) //= Some(青=blue)
    for ((name, value) in getVariables() where name == "CJTS_TEST_COLOUR") {
        println(value) //= 青=blue
    }
    removeVariable("CJTS_TEST_COLOUR")
    println(getVariable("CJTS_TEST_COLOUR")) //= None
    println(thrownBy { setVariable("a\0b", "c") }) //= IllegalArgumentException
    println(thrownBy { getVariable("a\0b") }) //= IllegalArgumentException
    println("${getProcessId() > 0} ${getWorkingDirectory().isAbsolute()} ${exists(getTempDirectory())}") //= true true true
}
