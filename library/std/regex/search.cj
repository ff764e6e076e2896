package std.regex

import std.collection.ArrayList

@Runtime func regexSubject(pattern: HostValue, input: String, start: Int64, end: Int64): HostValue
@Runtime func regexSearch(subject: HostValue, from: Int64, atStart: Bool, atEnd: Bool, groups: Bool): ?Array<Int64>
@Runtime func regexSlice(input: String, start: Int64, end: Int64): String
@Runtime func regexCheckedText(text: String): String

func requireIndex(index: Int64, input: String): Int64 {
    if (index < 0 || index >= input.size) {
        throw IndexOutOfBoundsException("The index ${index} is out of range for an input of size ${input.size}.")
    }
    index
}

/** A pattern with the region of an input that it looks at. */
class Search {
    private let subject: HostValue

    Search(private let pattern: HostValue, let input: String, let region: Position) {
        subject = regexSubject(pattern, input, region.start, region.end)
    }

    func first(from: Int64, groups!: Bool = false, atStart!: Bool = false, atEnd!: Bool = false): ?MatchData {
        match (regexSearch(subject, max(from, region.start), atStart, atEnd, groups)) {
            case Some(bounds) where bounds.isEmpty() =>
                throw RegexException("The match limit was exceeded: the pattern backtracks too much on this input.")
            case Some(bounds) => MatchData(pattern, input, bounds)
            case None => None
        }
    }

    func all(groups!: Bool = false): Iterator<MatchData> {
        Matches(this, groups)
    }

    /** A negative limit is none. */
    private func atMost(limit: Int64): Iterator<MatchData> {
        if (limit < 0) { all() } else { all().take(limit) }
    }

    func toArray(groups: Bool): Array<MatchData> {
        let matches = ArrayList<MatchData>()
        all(groups: groups).forEach { found => matches.add(found) }
        matches.toArray()
    }

    func replace(found: ?MatchData, replacement: String): String {
        let span = found?.matchPosition() ?? return input
        regexCheckedText(regexSlice(input, 0, span.start) + replacement + regexSlice(input, span.end, input.size))
    }

    func replaceAll(replacement: String, limit: Int64): String {
        regexCheckedText(String.join(between(limit), delimiter: replacement))
    }

    func split(limit: Int64): Array<String> {
        between(max(limit, 0) - 1).map(regexCheckedText)
    }

    private func between(limit: Int64): Array<String> {
        let pieces = ArrayList<String>()
        var start = 0
        for (found in atMost(limit)) {
            pieces.add(regexSlice(input, start, found.matchPosition().start))
            start = found.matchPosition().end
        }
        pieces.add(regexSlice(input, start, input.size))
        pieces.toArray()
    }
}

class Matches <: Iterator<MatchData> {
    private var position = 0

    Matches(private let search: Search, private let groups: Bool) {}

    public func next(): Option<MatchData> {
        let found = search.first(position, groups: groups)
        position = found?.resumption() ?? search.region.end + 1
        found
    }
}
