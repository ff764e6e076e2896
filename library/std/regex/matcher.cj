package std.regex

@Deprecated["Use RegexFlag instead."]
public class RegexOption <: ToString {
    var ignoresCase = false
    var isMultiLine = false

    public init() {}

    public func ignoreCase(): RegexOption {
        ignoresCase = true
        this
    }

    public func multiLine(): RegexOption {
        isMultiLine = true
        this
    }

    public func toString(): String {
        match ((ignoresCase, isMultiLine)) {
            case (false, false) => "NORMAL"
            case (true, false) => "IGNORECASE"
            case (false, true) => "MULTILINE"
            case (true, true) => "IGNORECASE,MULTILINE"
        }
    }
}

@Deprecated["Use the methods of Regex instead."]
public class Matcher {
    private let regex: Regex
    private var search: Search
    private var position = 0
    /** What `replace` has made so far of the input up to `rewrittenEnd`. */
    private var rewritten = ""
    private var rewrittenEnd = 0

    public init(re: Regex, input: String) {
        regex = re
        search = re.search(input)
    }

    public func getString(): String { search.input }
    public func region(): Position { search.region }
    public func resetRegion(): Matcher { resetString(search.input) }
    public func resetString(input: String): Matcher { restart(regex.search(input)) }

    public func setRegion(beginIndex: Int64, endIndex: Int64): Matcher {
        let size = search.input.size
        if (beginIndex < 0 || beginIndex > endIndex || endIndex > size) {
            throw IndexOutOfBoundsException("The region ${beginIndex}..${endIndex} is invalid for size ${size}.")
        }
        restart(regex.search(search.input, Position(beginIndex, endIndex)))
    }

    private func restart(fresh: Search): Matcher {
        search = fresh
        forgetProgress(0)
        this
    }

    private func forgetProgress(start: Int64): Unit {
        position = start
        rewritten = ""
        rewrittenEnd = 0
    }

    public func find(): Option<MatchData> {
        let found = search.first(position, groups: true)
        position = found?.resumption() ?? position
        found
    }

    public func find(index: Int64): Option<MatchData> {
        forgetProgress(requireIndex(index, search.input))
        find()
    }

    public func findAll(): Option<Array<MatchData>> {
        let matches = search.toArray(true)
        if (matches.isEmpty()) { None } else { matches }
    }

    public func allCount(): Int64 { search.all().count() }
    public func matchStart(): Option<MatchData> { search.first(0, groups: true, atStart: true) }
    public func fullMatch(): Option<MatchData> { search.first(0, groups: true, atStart: true, atEnd: true) }

    /** The result keeps the replacements before it, while the search goes on in the input as it was given. */
    private func rewrite(found: ?MatchData, replacement: String): String {
        if (let Some(span) <- found?.matchPosition()) {
            rewritten += regexSlice(search.input, rewrittenEnd, span.start) + replacement
            rewrittenEnd = span.end
        }
        regexCheckedText(rewritten + regexSlice(search.input, rewrittenEnd, search.input.size))
    }

    public func replace(replacement: String): String { rewrite(find(), replacement) }
    public func replace(replacement: String, index: Int64): String { rewrite(find(index), replacement) }
    public func replaceAll(replacement: String): String { search.replaceAll(replacement, -1) }
    public func replaceAll(replacement: String, limit: Int64): String { search.replaceAll(replacement, limit) }

    public func split(): Array<String> { search.split(-1) }
    public func split(limit: Int64): Array<String> { search.split(limit) }
}
