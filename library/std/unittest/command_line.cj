package std.unittest

import std.convert.Parsable

@Runtime
func programArguments(): Array<String>

/** A name, what its value is if it has one, and what it does. */
let commandLineOptions: Array<(String, String, String)> = [
    ("filter", "PATTERNS", "run only these, as in Suite.case,Other*,-*.slow*"),
    ("include-tags", "TAGS", "run only cases with these tags, as in a+b,c"),
    ("exclude-tags", "TAGS", "leave out cases with these tags"),
    ("show-tags", "", "show the tags of each case"),
    ("dry-run", "", "list the cases without running them"),
    ("timeout-each", "TIME", "fail a case that takes longer, as in 10s or 500millis"),
    ("random-seed", "N", "repeat the values of an earlier random run"),
    ("generation-steps", "N", "try so many values of a parameterised case"),
    ("reduction-steps", "N", "try so many smaller values after a failure"),
    ("capture-output", "", "show what a case prints only if it fails"),
    ("no-capture-output", "", "show what cases print as they run"),
    ("show-all-output", "", "show the captured output of passed cases too"),
    ("report-path", "FOLDER", "write a report into this folder"),
    ("report-format", "FORMAT", "xml or xml-per-package; for benchmarks, csv or csv-raw"),
    ("bench", "", "run the benchmarks instead of the tests"),
    ("baseline", "NAME", "compare the benchmarks of a suite with this one"),
    ("baseline-path", "FOLDER", "compare benchmarks with this earlier report; by default, --report-path"),
    ("batch-size", "N", "run a benchmark so many times for each measurement"),
    ("min-batches", "N", "measure a benchmark at least so many times"),
    ("min-duration", "TIME", "measure a benchmark for at least this long"),
    ("warmup", "TIME", "run a benchmark for this long, or so many times, before measuring"),
    ("no-progress", "", "show nothing on a terminal until the report"),
    ("progress-brief", "", "show on a terminal what is running, but no results until the report"),
    ("no-color", "", "print no colours"),
    ("help", "", "print this")
]

/** These make no difference to the results, since cases run one at a time. */
let ignoredOptions = ["parallel", "progress-entries-limit", "verbose"]

/** Names a file to add this run's counts to. `cjts test` sums up the programs of a workspace with it. */
const TALLY_OPTION = "tally"

func camelCase(name: String): String {
    let words = name.split("-", removeEmpty: true)
    String.join(Array<String>(words.size, { i => if (i == 0) { words[i] } else { words[i].toAsciiTitle() } }))
}

func misuse(message: String): Nothing {
    throw UnittestCliOptionsFormatException(message)
}

/** An option of `@UnittestOption` gets the type that its value looks like. */
func setGuessingType(configuration: Configuration, name: String, text: String): Unit {
    if (let Some(flag) <- Bool.tryParse(text)) {
        configuration.setByName(name, flag)
    } else if (let Some(integer) <- Int64.tryParse(text)) {
        configuration.setByName(name, integer)
    } else if (let Some(number) <- Float64.tryParse(text)) {
        configuration.setByName(name, number)
    } else if (text.size >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
        let pieces = text[1..text.size - 1].split("\\\\")
        let decoded = Array<String>(pieces.size,
            { i => pieces[i].replace("\\n", "\n").replace("\\t", "\t").replace("\\\"", "\"") })
        configuration.setByName(name, String.join(decoded, delimiter: "\\"))
    } else {
        configuration.setByName(name, text)
    }
}

func setBuiltIn(configuration: Configuration, name: String, kind: String, text: String): Unit {
    let key = camelCase(name)
    match (kind) {
        case "" => configuration.setByName(key, Bool.tryParse(text) ??
            misuse("--${name} takes 'true', 'false' or no value."))
        case "N" => configuration.setByName(key, Int64.tryParse(text) ??
            misuse("--${name} takes an integer, not '${text}'."))
        case "TIME" where name == "warmup" && Int64.tryParse(text).isSome() =>
            setBuiltIn(configuration, name, "N", text)
        case "TIME" =>
            configuration.setByName(key, parseTimeout(text))
            configuration.setByName(key, text)
        case _ => configuration.setByName(key, text)
    }
}

func parseArguments(arguments: Array<String>): Configuration {
    let configuration = Configuration()
    let remaining = arguments.iterator()
    for (argument in remaining) {
        if (!argument.startsWith("--")) {
            misuse("'${argument}' is not an option.")
        }
        let pieces = argument[2..].split("=", 2)
        let (name, value) = (pieces.get(0) ?? "", pieces.get(1))
        if (let Some((_, kind, _)) <- commandLineOptions.iterator().filter({ option => option[0] == name }).first()) {
            let text = value ?? if (kind.isEmpty()) {
                "true"
            } else {
                remaining.next() ?? misuse("--${name} needs a value.")
            }
            setBuiltIn(configuration, name, kind, text)
        } else if (name == TALLY_OPTION) {
            configuration.setByName(name, value ?? misuse("--${name} needs a value."))
        } else if (optionsInfo.contains(camelCase(name))) {
            setGuessingType(configuration, camelCase(name), value ?? "true")
        } else if (!ignoredOptions.contains(name)) {
            misuse("There is no option --${name}; --help lists those that there are.")
        }
    }
    configuration
}

func printHelp(): Unit {
    for ((name, kind, purpose) in commandLineOptions) {
        println("  --${name}${if (kind.isEmpty()) { "" } else { "=${kind}" }}".padEnd(28) + purpose)
    }
    for ((name, info) in optionsInfo) {
        println("  --${name}".padEnd(27) + " ${info.description ?? ""}")
    }
}

/** The options that the program was started with. */
public func defaultConfiguration(): Configuration {
    parseArguments(programArguments())
}
