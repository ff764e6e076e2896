package std.regex

import std.collection.{HashMap, Map}

@Runtime func regexCompile(pattern: String, ignoreCase: Bool, multiLine: Bool, unicode: Bool): (?HostValue, String)
@Runtime func regexGroupNames(pattern: HostValue): Array<String>

public class RegexException <: Exception {
    public init() {}

    public init(message: String) {
        super(message)
    }

    protected override func getClassName(): String {
        "RegexException"
    }
}

public enum RegexFlag {
    | IgnoreCase
    | MultiLine
    | Unicode
}

func compilePattern(pattern: String, ignoreCase: Bool, multiLine: Bool, unicode: Bool): HostValue {
    let (compiled, problem) = regexCompile(pattern, ignoreCase, multiLine, unicode)
    compiled ?? throw RegexException("Cannot compile the pattern \"${pattern}\": ${problem}.")
}

public class Regex {
    private let pattern: String
    private let compiled: HostValue

    public init(pattern: String, flags: Array<RegexFlag>) {
        var (ignoreCase, multiLine, unicode) = (false, false, false)
        for (flag in flags) {
            match (flag) {
                case IgnoreCase => ignoreCase = true
                case MultiLine => multiLine = true
                case Unicode => unicode = true
            }
        }
        this.pattern = pattern
        compiled = compilePattern(pattern, ignoreCase, multiLine, unicode)
    }

    @Deprecated["Use `init(String, Array<RegexFlag>)` instead."]
    public init(pattern: String, option: RegexOption) {
        this.pattern = pattern
        compiled = compilePattern(pattern, option.ignoresCase, option.isMultiLine, false)
    }

    func search(input: String, region: Position): Search {
        Search(compiled, input, region)
    }

    func search(input: String): Search {
        search(input, Position(0, input.size))
    }

    public func string(): String {
        pattern
    }

    public func getNamedGroups(): Map<String, Int64> {
        HashMap(regexGroupNames(compiled).map { name => (name, regexGroupNumber(compiled, name).getOrThrow()) })
    }

    @Deprecated["Use the methods of Regex instead."]
    public func matcher(input: String): Matcher {
        Matcher(this, input)
    }

    public func matches(input: String): Bool {
        find(input).isSome()
    }

    public func find(input: String, group!: Bool = false): Option<MatchData> {
        search(input).first(0, groups: group)
    }

    public func findAll(input: String, group!: Bool = false): Array<MatchData> {
        search(input).toArray(group)
    }

    public func lazyFindAll(input: String, group!: Bool = false): Iterator<MatchData> {
        search(input).all(groups: group)
    }

    public func replace(input: String, replacement: String): String {
        replaceAll(input, replacement, 1)
    }

    public func replace(input: String, replacement: String, index: Int64): String {
        let whole = search(input)
        whole.replace(whole.first(requireIndex(index, input)), replacement)
    }

    public func replaceAll(input: String, replacement: String): String {
        replaceAll(input, replacement, -1)
    }

    public func replaceAll(input: String, replacement: String, limit: Int64): String {
        search(input).replaceAll(replacement, limit)
    }

    public func split(input: String): Array<String> {
        split(input, -1)
    }

    public func split(input: String, limit: Int64): Array<String> {
        search(input).split(limit)
    }
}
