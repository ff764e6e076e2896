import std.argopt.*

func show(args: Array<String>): Unit {
    let specs = [Short(r'q', NoValue), Full("depth", r'd', RequiredValue), Long("colour", OptionalValue)]
    try {
        let parsed = parseArguments(args, specs)
        println("${parsed.options.toArray().map { pair => "${pair[0]}=${pair[1]}" }} ${parsed.nonOptions}")
    } catch (e: ArgumentParseException) {
        println(e.message)
    }
}

main() {
    show("-qd3", "x") //= [q=, d=3] [x]
    show("--depth", "-1", "-depth=2") //= [depth=2] []
    show("--colour", "red", "-", "--", "-q") //= [colour=] [red, -, -q]
    show("-qd") //= Missing value for option: d.
    show("-qz") //= Unknown option: z.

    let old = ArgOpt(["-n", "4", "--all", "-vv", "rest"], "n:v", ["all"])
    println(old.getArgumentsMap()) //= [(-n, 4), (--all, )]
    println(old.getUnparseArgs()) //= [-vv, rest]
}
