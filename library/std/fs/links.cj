package std.fs

func createLink(link: String, target: String, isSymbolic!: Bool): Unit {
    if (!linkCreate(checkPath(link, role: "link"), checkPath(target, role: "to"), isSymbolic)) {
        failTo("create ${if (isSymbolic) { "symbolic link" } else { "link" }} `${link}` to `${target}`")
    }
}

public class HardLink {
    private init() {}

    public static func create(link: String, to!: String): Unit {
        createLink(link, to, isSymbolic: false)
    }

    public static func create(link: Path, to!: Path): Unit {
        create(link.toString(), to: to.toString())
    }
}

public class SymbolicLink {
    private init() {}

    public static func create(link: String, to!: String): Unit {
        createLink(link, to, isSymbolic: true)
    }

    public static func create(link: Path, to!: Path): Unit {
        create(link.toString(), to: to.toString())
    }

    public static func readFrom(path: String, recursive!: Bool = false): Path {
        let target: String = linkTarget(checkPath(path)) ?? failTo("read symbolic link `${path}`")
        if (recursive) { canonicalize(path) } else { Path(target) }
    }

    public static func readFrom(path: Path, recursive!: Bool = false): Path {
        readFrom(path.toString(), recursive: recursive)
    }
}
