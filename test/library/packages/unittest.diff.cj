// The manual leaves the layout of a difference open, so this checks only what it must tell.
import std.unittest.common.*
import std.unittest.diff.*

func difference<T>(left: T, right: T): String where T <: AssertPrintable<T> {
    let text = PrettyText()
    left.pprintForAssertion(text, right, "got", "wanted", 0)
    text.toString()
}

main() {
    let options = difference<?Int64>(Some(12), None)
    println(["got: Some(12)", "wanted: None"].map {part => options.contains(part)}) //= [true, true]
    println(difference("same\nold", "same\nnew").contains("line 2")) //= true
    // Both of these print as 1.000000.
    println(difference(1.0 + 1e-9, 1.0).contains("e-09")) //= true
}
