import std.env.*
import std.process.*

@When[os == "Windows"]
const LIBRARY = "native/libstats.dll"

@When[os == "macOS"]
const LIBRARY = "native/libstats.dylib"

@When[os != "Windows" && os != "macOS"]
const LIBRARY = "native/libstats.so"

main(args: Array<String>): Int64 {
    if (args[0] != "pre-build") {
        return 0
    }
    execute(getVariable("CC") ?? "cc", ["-shared", "-fPIC", "-O2", "native/stats.c", "-o", LIBRARY])
}
