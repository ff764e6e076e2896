package std.process

import std.convert.Parsable
import std.fs.{fileContent, linkTarget}
import std.time.DateTime

// What Linux shows of each process under /proc.

// Positions in `stat`, counted from the field after the name.
const USER_TIME_FIELD: Int64 = 11
const SYSTEM_TIME_FIELD: Int64 = 12
const START_TIME_FIELD: Int64 = 19
const MILLISECONDS_IN_TICK: Int64 = 10

func procText(path: String): ?String {
    fileContent("/proc/${path}").map(stringFromBytes)
}

func procList(pid: Int64, entry: String): ?Array<String> {
    let text: String = procText("${pid}/${entry}") ?? return None
    if (text.isEmpty()) { Array<String>() } else { text.removeSuffix("\0").split("\0") }
}

func procDirectory(pid: Int64): ?String {
    linkTarget("/proc/${pid}/cwd")
}

func statusField(pid: Int64, position: Int64): ?String {
    let text: String = procText("${pid}/stat") ?? return None
    // The name, in parentheses, may contain anything.
    text[(text.lastIndexOf(") ") ?? return None) + 2..].split(" ").get(position)
}

func statusTime(pid: Int64, position: Int64): ?Duration {
    Duration.millisecond * Int64.parse(statusField(pid, position) ?? return None) * MILLISECONDS_IN_TICK
}

func startTimeOf(pid: Int64): ?DateTime {
    let sinceBoot: Duration = statusTime(pid, START_TIME_FIELD) ?? return None
    for (line in (procText("stat") ?? "").lines() where line.startsWith("btime ")) {
        return DateTime.ofEpoch(second: Int64.parse(line.removePrefix("btime ")), nanosecond: 0) + sinceBoot
    }
    None
}
