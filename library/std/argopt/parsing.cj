package std.argopt

import std.collection.*

public struct ParsedArguments {
    ParsedArguments(private let values: HashMap<String, String>, private let others: Array<String>) {}

    public prop options: ReadOnlyMap<String, String> {
        get() {
            values
        }
    }

    public prop nonOptions: Array<String> {
        get() {
            others
        }
    }
}

public func parseArguments(args: Array<String>, specs: Array<ArgumentSpec>): ParsedArguments {
    let parser = ArgumentParser(args.iterator())
    for (spec in specs) {
        parser.define(spec)
    }
    parser.parse()
}

struct OptionRule {
    OptionRule(let name: String, let mode: ArgumentMode, let callback: ?(String) -> Unit) {}
}

class ArgumentParser {
    private let shortRules = HashMap<String, OptionRule>()
    private let longRules = HashMap<String, OptionRule>()
    private let nonOptionCallbacks = ArrayList<(Array<String>) -> Unit>()
    private let found = ArrayList<(OptionRule, String)>()

    ArgumentParser(private let unread: Iterator<String>) {}

    func define(spec: ArgumentSpec): Unit {
        match (spec) {
            case Short(short, mode) => define(None, short, mode, None)
            case Short(short, mode, callback) => define(None, short, mode, callback)
            case Long(long, mode) => define(long, None, mode, None)
            case Long(long, mode, callback) => define(long, None, mode, callback)
            case Full(long, short, mode) => define(long, short, mode, None)
            case Full(long, short, mode, callback) => define(long, short, mode, callback)
            case NonOptions(callback) => nonOptionCallbacks.add(callback)
        }
    }

    /** No callback runs unless all the arguments are right. */
    func parse(): ParsedArguments {
        let nonOptions = ArrayList<String>()
        while (let Some(argument) <- unread.next()) {
            if (argument == "--") {
                unread.forEach { rest => nonOptions.add(rest) }
            } else if (argument.startsWith("--")) {
                parseLong(argument[2..])
            } else if (!argument.startsWith("-") || argument == "-") {
                nonOptions.add(argument)
            } else if (isLong(argument[1..])) {
                parseLong(argument[1..])
            } else {
                parseShortGroup(argument[1..])
            }
        }
        let values = HashMap<String, String>()
        for ((rule, value) in found) {
            values[rule.name] = value
            rule.callback?(value)
        }
        for (callback in nonOptionCallbacks) {
            callback(nonOptions.toArray())
        }
        ParsedArguments(values, nonOptions.toArray())
    }

    private func define(long: ?String, short: ?Rune, mode: ArgumentMode, callback: ?(String) -> Unit): Unit {
        for ((rules, optionalName) in [(longRules, long), (shortRules, short?.toString())]) {
            let name: String = optionalName ?? continue
            if (longRules.contains(name) || shortRules.contains(name)) {
                throw IllegalArgumentException("Duplicate option: ${name}.")
            }
            rules[name] = OptionRule(name, mode, callback)
        }
    }

    private func isLong(text: String): Bool {
        longRules.contains(splitAssignment(text)[0])
    }

    private func parseLong(text: String): Unit {
        let (name, value) = splitAssignment(text)
        let rule: OptionRule = ruleFor(name, longRules)
        if (rule.mode == ArgumentMode.NoValue && value.isSome()) {
            throw ArgumentParseException("Option ${name} does not take a value.")
        }
        accept(rule, value)
    }

    private func parseShortGroup(group: String): Unit {
        var rest: String = group
        for (letter in group.runes()) {
            let rule: OptionRule = ruleFor(letter.toString(), shortRules)
            rest = rest.removePrefix(rule.name)
            if (rule.mode != ArgumentMode.NoValue && !rest.isEmpty()) {
                return accept(rule, rest)
            }
            accept(rule, None)
        }
    }

    private func accept(rule: OptionRule, attached: ?String): Unit {
        let value: String = match (rule.mode) {
            case RequiredValue =>
                attached ?? unread.next() ?? throw ArgumentParseException("Missing value for option: ${rule.name}.")
            case _ => attached ?? ""
        }
        found.add((rule, value))
    }
}

func ruleFor(name: String, rules: HashMap<String, OptionRule>): OptionRule {
    rules.get(name) ?? throw ArgumentParseException("Unknown option: ${name}.")
}

func splitAssignment(text: String): (String, ?String) {
    let sign: Int64 = text.indexOf("=") ?? return (text, None)
    (text[..sign], Some(text[sign + 1..]))
}
