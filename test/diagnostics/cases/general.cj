// case: infinite-instantiation
func nest<T>(value: T): Unit { nest([value]) }
func run() { nest(1) }

// case: invalid-condition
@When[os > "Linux"]
func run() {}

// case: missing-main {"output": "executable"}
func run() {}

// case: unsupported-feature
@Java
class Bean {}

// case: unsupported-library
import std.posix.*
func run() { sethostname("box") }
