package std.fs

public struct Path <: Equatable<Path> & Hashable & ToString {
    public static const Separator: String = "/"
    public static const ListSeparator: String = ":"

    private let text: String

    public init(rawPath: String) {
        text = rawPath
    }

    public prop parent: Path {
        get() {
            let trimmed: String = withoutTrailingSeparators(checkPath(text))
            let separator: Int64 = trimmed.lastIndexOf(Separator) ?? -1
            Path(withoutTrailingSeparators(trimmed[..separator + 1]))
        }
    }

    public prop fileName: String {
        get() {
            let trimmed: String = withoutTrailingSeparators(checkPath(text))
            trimmed[(trimmed.lastIndexOf(Separator) ?? -1) + 1..]
        }
    }

    public prop extensionName: String {
        get() {
            let name: String = fileName
            if (let Some(dot) <- name.lastIndexOf(".")) { name[dot + 1..] } else { "" }
        }
    }

    public prop fileNameWithoutExtension: String {
        get() {
            let name: String = fileName
            name[..name.lastIndexOf(".") ?? name.size]
        }
    }

    public func isEmpty(): Bool {
        text.isEmpty()
    }

    public func isAbsolute(): Bool {
        checkPath(text).startsWith(Separator)
    }

    public func isRelative(): Bool {
        !isAbsolute()
    }

    /** Joining an empty path leaves a closing separator. */
    public func join(path: String): Path {
        checkPath(text)
        if (!path.isEmpty() && Path(path).isAbsolute()) {
            throw FSException("The input path `${path}` cannot be an absolute path.")
        }
        Path(if (text.endsWith(Separator)) { text + path } else { text + Separator + path })
    }

    public func join(path: Path): Path {
        join(path.text)
    }

    public func normalize(): Path {
        let isRooted: Bool = text.startsWith(Separator)
        let names: Array<String> = text.split(Separator, removeEmpty: true)
        var kept: Int64 = 0
        for (name in names where name != ".") {
            if (name == ".." && kept > 0 && names[kept - 1] != "..") {
                kept--
            } else if (name != ".." || !isRooted) {
                names[kept] = name
                kept++
            }
        }
        let joined: String = String.join(names.clone(0..kept), delimiter: Separator)
        Path(if (isRooted) { Separator + joined } else if (kept == 0) { "." } else { joined })
    }

    public func hashCode(): Int64 {
        normalize().text.hashCode()
    }

    public func toString(): String {
        text
    }

    public operator func ==(other: Path): Bool {
        normalize().text == other.normalize().text
    }
}

/** The root keeps its separator. */
func withoutTrailingSeparators(path: String): String {
    var end: Int64 = path.size
    while (end > 1 && path[end - 1] == b'/') {
        end--
    }
    stringSliceUnchecked(path, 0, end)
}

/** Links and special names stay as they are. */
func absolute(path: String): Path {
    if (Path(path).isAbsolute()) {
        return Path(path)
    }
    Path(hostWorkingDirectory() ?? failTo("get the working directory")).join(path)
}
