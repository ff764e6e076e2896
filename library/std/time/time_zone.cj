package std.time

// Each HostValue here holds the rules of a zone.

@Runtime
func fixedZone(name: String, offset: Int64): HostValue

@Runtime
func zoneFromTzif(data: Array<UInt8>): ?HostValue

@Runtime
func zoneFromFile(path: String): ?HostValue

@Runtime
func zoneFromIntl(id: String): ?HostValue

@Runtime
func zoneOffsetAt(rules: HostValue, epochSecond: Int64): Int64

@Runtime
func zoneNameAt(rules: HostValue, epochSecond: Int64): String

@Runtime
func zoneSearchPath(): ?String

@Runtime
func localZoneId(): String

func failZoneId(id: String): Nothing {
    throw IllegalArgumentException("Invalid timezone id: \"${id}\".")
}

/** An id becomes part of a path, so it must not leave the folder of zones. */
func isStandardZoneId(id: String): Bool {
    !id.isEmpty() && id.size <= 4096 && !id.startsWith("/") && !id.startsWith("\\") && !id.contains("..") &&
        !id.contains("\0")
}

func zoneInFolders(id: String, folders: Array<String>): ?HostValue {
    for (folder in folders) {
        if (let Some(rules) <- zoneFromFile("${folder}/${id}")) {
            return rules
        }
    }
    None
}

func systemZone(id: String): ?HostValue {
    if (!isStandardZoneId(id)) {
        return None
    }
    if (id == "UTC") {
        return fixedZone(id, 0)
    }
    if (let Some(path) <- zoneSearchPath() && let Some(rules) <- zoneInFolders(id, path.split(":"))) {
        return rules
    }
    if (let Some(rules) <- zoneFromFile("/usr/share/zoneinfo/${id}")) {
        return rules
    }
    zoneFromIntl(id)
}

func localZone(): TimeZone {
    let id = localZoneId()
    match (systemZone(id)) {
        case Some(rules) => TimeZone(id, rules)
        case None => TimeZone("UTC", fixedZone("UTC", 0))
    }
}

public class TimeZone <: ToString & Equatable<TimeZone> {
    public static let UTC: TimeZone = TimeZone("UTC", fixedZone("UTC", 0))
    public static let Local: TimeZone = localZone()

    TimeZone(private let name: String, private let rules: HostValue) {}

    public init(id: String, offset: Duration) {
        this(id, fixedZone(id, offset.toSeconds()))
        if (id.isEmpty()) {
            failZoneId(id)
        }
        if (offset.toSeconds() <= -25 * 3_600 || offset.toSeconds() >= 26 * 3_600) {
            throw IllegalArgumentException("The offset should be greater than -25 hours and less than 26 hours.")
        }
    }

    public static func load(id: String): TimeZone {
        if (id == "UTC") { UTC } else { found(id, systemZone(id)) }
    }

    public static func loadFromPaths(id: String, tzpaths: Array<String>): TimeZone {
        found(id, if (isStandardZoneId(id)) { zoneInFolders(id, tzpaths) } else { None })
    }

    public static func loadFromTZData(id: String, data: Array<UInt8>): TimeZone {
        if (id.isEmpty()) {
            failZoneId(id)
        }
        TimeZone(id, zoneFromTzif(data) ?? throw InvalidDataException("Failed to parse the timezone file."))
    }

    private static func found(id: String, rules: ?HostValue): TimeZone {
        if (!isStandardZoneId(id)) {
            failZoneId(id)
        }
        TimeZone(id, rules ?? throw InvalidDataException("No valid timezone file is found for \"${id}\"."))
    }

    public prop id: String {
        get() { name }
    }

    public func toString(): String {
        name
    }

    public operator func ==(other: TimeZone): Bool {
        refEq(this, other)
    }

    public operator func !=(other: TimeZone): Bool {
        !refEq(this, other)
    }

    func offsetAt(epochSecond: Int64): Int64 {
        zoneOffsetAt(rules, epochSecond)
    }

    func abbreviationAt(epochSecond: Int64): String {
        zoneNameAt(rules, epochSecond)
    }

    /** A reading that the clocks showed twice, or skipped, is taken with the offset from before they changed. */
    func epochSecondOf(reading: Int64): Int64 {
        let earlier = offsetAt(reading - 26 * 3_600)
        let later = offsetAt(reading - earlier)
        reading - if (offsetAt(reading - later) == later) { later } else { earlier }
    }
}
