// What a macro can learn of the calls around and inside its own, and how it reports to the compiler.
package std.ast

public import std.collection.ArrayList

public class MacroContextException <: Exception {
    public init() {
        super()
    }

    public init(message: String) {
        super(message)
    }
}

@Runtime func isMacroRunning(): Bool
@Runtime func missMacroParent(name: String): Unit
@Runtime func hasMacroParent(name: String): Bool

public func insideParentContext(parentMacroName: String): Bool {
    hasMacroParent(parentMacroName)
}

public func assertParentContext(parentMacroName: String): Unit {
    if (!hasMacroParent(parentMacroName)) {
        missMacroParent(parentMacroName)
    }
}

/** The `Items` of common/macro-protocol.ts. Each key starts with the name of its value's type. */
class MacroItems {
    @Runtime["hasMacroItem"] func has(key: String): Bool
    @Runtime["macroItem"] func get<T>(key: String): T
}

@Runtime func noMacroItems(): MacroItems
@Runtime func macroChildItems(name: String): Array<MacroItems>
@Runtime func setMacroItem<T>(key: String, value: T): Unit

public func setItem(key: String, value: Bool): Unit {
    setMacroItem("Bool ${key}", value)
}

public func setItem(key: String, value: Int64): Unit {
    setMacroItem("Int64 ${key}", value)
}

public func setItem(key: String, value: String): Unit {
    setMacroItem("String ${key}", value)
}

public func setItem(key: String, value: Tokens): Unit {
    setMacroItem("Tokens ${key}", recordsOf(value))
}

public func getChildMessages(children: String): ArrayList<MacroMessage> {
    let messages = ArrayList<MacroMessage>()
    for (items in macroChildItems(children)) {
        messages.add(MacroMessage(items))
    }
    messages
}

public class MacroMessage {
    MacroMessage(private let items: MacroItems) {}

    public init() {
        this(noMacroItems())
    }

    private func get<T>(typeName: String, key: String): T {
        if (!items.has("${typeName} ${key}")) {
            throw MacroContextException("The message has no ${typeName} for the key '${key}'.")
        }
        items.get<T>("${typeName} ${key}")
    }

    public func hasItem(key: String): Bool {
        for (typeName in ["Bool", "Int64", "String", "Tokens"] where items.has("${typeName} ${key}")) {
            return true
        }
        false
    }

    public func getBool(key: String): Bool {
        get<Bool>("Bool", key)
    }

    public func getInt64(key: String): Int64 {
        get<Int64>("Int64", key)
    }

    public func getString(key: String): String {
        get<String>("String", key)
    }

    public func getTokens(key: String): Tokens {
        tokensOf(get<Array<TokenRecord>>("Tokens", key))
    }
}

public enum DiagReportLevel {
    | ERROR
    | WARNING

    public func level(): Int32 {
        match (this) {
            case ERROR => 0
            case WARNING => 1
        }
    }
}

@Runtime func reportFromMacro(isError: Bool, tokens: Array<TokenRecord>, message: String, hint: String): Unit

public func diagReport(level: DiagReportLevel, tokens: Tokens, message: String, hint: String): Unit {
    if (!isMacroRunning()) {
        return
    }
    if (tokens.size == 0) {
        throw ASTException("diagReport needs at least one token to point at.")
    }
    let (first, last) = (tokens[0].pos, tokens[tokens.size - 1].pos)
    let isReversed = first.line > last.line || (first.line == last.line && first.column > last.column)
    if (first.fileID == last.fileID && isReversed) {
        throw ASTException("The first token given to diagReport comes after the last.")
    }
    reportFromMacro(level.level() == 0, recordsOf(tokens), message, hint)
}
