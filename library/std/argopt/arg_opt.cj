package std.argopt

import std.collection.*

@Deprecated["Use parseArguments instead."]
public class ArgOpt {
    /** For each option, with its dashes: whether it takes a value. */
    private let takesValue = HashMap<String, Bool>()
    private let values = HashMap<String, String>()
    private let unparsed = ArrayList<String>()

    public init(shortArgFormat: String) {
        this(Array<String>(), shortArgFormat, Array<String>())
    }

    public init(longArgList: Array<String>) {
        this(Array<String>(), "", longArgList)
    }

    public init(shortArgFormat: String, longArgList: Array<String>) {
        this(Array<String>(), shortArgFormat, longArgList)
    }

    public init(args: Array<String>, shortArgFormat: String, longArgList: Array<String>) {
        defineShort(shortArgFormat)
        for (format in longArgList where !format.isEmpty()) {
            defineLong(format)
        }
        let unread: Iterator<String> = args.iterator()
        while (let Some(argument) <- unread.next()) {
            if (!tryOption(argument, unread)) {
                unparsed.add(argument)
            }
        }
    }

    public func getArg(arg: String): Option<String> {
        for (prefix in ["", "-", "--"] where values.contains(prefix + arg)) {
            return values[prefix + arg]
        }
        None
    }

    public func getArgumentsMap(): HashMap<String, String> {
        values
    }

    public func getUnparseArgs(): Array<String> {
        unparsed.toArray()
    }

    private func defineShort(format: String): Unit {
        for (index in 0..format.size) {
            if (format[index].isAsciiLetter()) {
                takesValue["-${format[index..=index]}"] = format.get(index + 1) == Some(b':')
            } else if (format[index] != b':' || index == 0 || format[index - 1] == b':') {
                throw IllegalArgumentException("Invalid short argument format: ${format}.")
            }
        }
    }

    private func defineLong(format: String): Unit {
        let name: String = format.removePrefix("--").removeSuffix("=")
        if (name.isEmpty() || !name[0].isAsciiLetter() || name.contains("=")) {
            throw IllegalArgumentException("Invalid long argument format: ${format}.")
        }
        takesValue["--${name}"] = format.endsWith("=")
    }

    private func tryOption(argument: String, unread: Iterator<String>): Bool {
        let (name, attached): (String, ?String) = if (argument.startsWith("--")) {
            splitAssignment(argument)
        } else if (argument.size > 2 && argument.startsWith("-") && argument[1].isAsciiLetter()) {
            (argument[..2], Some(argument[2..]))
        } else {
            (argument, None<String>)
        }
        if (takesValue.get(name) ?? return false) {
            values[name] = attached ?? unread.next() ?? return false
        } else if (attached.isNone()) {
            values[name] = ""
        } else {
            return false
        }
        true
    }
}
