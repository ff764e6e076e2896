package std.regex

@Runtime func regexGroupNumber(pattern: HostValue, name: String): ?Int64

public struct Position {
    Position(public let start: Int64, public let end: Int64) {}
}

public struct MatchData {
    /** `bounds` holds the start and end of the match, and then of each group if they were asked for. */
    MatchData(private let pattern: HostValue, private let input: String, private let bounds: Array<Int64>) {}

    public func groupCount(): Int64 {
        bounds.size / 2 - 1
    }

    @Deprecated["Use `groupCount` instead."]
    public func groupNumber(): Int64 {
        groupCount()
    }

    public func matchPosition(): Position { matchPosition(0) }
    public func matchPosition(group: String): Position { matchPosition(numberOf(group)) }

    public func matchPosition(group: Int64): Position {
        if (group < 0 || group > groupCount()) {
            let advice = if (groupCount() == 0) { " Groups are captured only with `group: true`." } else { "" }
            throw IllegalArgumentException("The match has no group ${group}.${advice}")
        }
        Position(bounds[group * 2], bounds[group * 2 + 1])
    }

    public func matchString(): String { matchString(0) }
    public func matchString(group: String): String { matchString(numberOf(group)) }

    public func matchString(group: Int64): String {
        let span = matchPosition(group)
        regexCheckedText(regexSlice(input, span.start, span.end))
    }

    private func numberOf(name: String): Int64 {
        regexGroupNumber(pattern, name) ?? throw IllegalArgumentException("The pattern has no group named \"${name}\".")
    }

    /** Where the search for the next match starts. It steps over an empty one, which it would find again. */
    func resumption(): Int64 {
        max(bounds[1], bounds[0] + 1)
    }
}
