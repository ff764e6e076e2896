package std.ast

public class Program <: Node {
    public init() { super(Parts("Program")) }
    public init(inputs: Tokens) { super(parseAs("Program", "Program", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop decls: ArrayList<Decl> { get() { parts.list("decls") } set(v) { parts.putList("decls", v) } }
    public mut prop featuresDirective: Option<FeaturesDirective> {
        get() { parts.find("featuresDirective") }
        set(v) { parts.putOptional("featuresDirective", v) }
    }
    public mut prop importLists: ArrayList<ImportList> {
        get() { parts.list("importLists") }
        set(v) { parts.putList("importLists", v) }
    }
    public mut prop packageHeader: PackageHeader {
        get() { parts.child("packageHeader") {PackageHeader()} }
        set(v) { parts.putChild("packageHeader", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("featuresDirective").line().child("packageHeader").line().lines("importLists").lines("decls")
    }
}

public class PackageHeader <: Node {
    public init() { super(Parts("PackageHeader")) }
    public init(inputs: Tokens) { super(parseAs("PackageHeader", "PackageHeader", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop accessible: Token { get() { parts.token("accessible") } set(v) { parts.put("accessible", v) } }
    public mut prop keywordM: Token { get() { parts.token("keywordM") } set(v) { parts.put("keywordM", v, MACRO) } }
    public mut prop keywordP: Token { get() { parts.token("keywordP") } set(v) { parts.put("keywordP", v, PACKAGE) } }
    public mut prop orgName: Token { get() { parts.token("orgName") } set(v) { setOrganization(parts, v) } }
    public mut prop orgSeparator: Token {
        get() { parts.token("orgSeparator") }
        set(v) { setOrganizationSeparator(parts, v) }
    }
    public mut prop packageIdentifier: Token {
        get() { parts.token("packageIdentifier") }
        set(v) { parts.put("packageIdentifier", v) }
    }
    public mut prop prefixDots: Tokens {
        get() { parts.run("prefixDots") }
        set(v) { parts.putRun("prefixDots", v, DOT) }
    }
    public mut prop prefixPaths: Tokens { get() { parts.run("prefixPaths") } set(v) { parts.putRun("prefixPaths", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        if (accessible.kind != PUBLIC || parts.has("isAccessWritten")) {
            out.token("accessible")
        }
        if (parts.has("packageIdentifier")) {
            out.token("keywordM").token("keywordP", PACKAGE)
            layOutPrefix(out, parts).token("packageIdentifier")
        }
    }
}

public class ImportList <: Node {
    public init() { super(Parts("ImportList")) }
    public init(inputs: Tokens) { super(parseAs("ImportList", "ImportList", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop content: ImportContent {
        get() { parts.child("content") {ImportContent()} }
        set(v) { parts.putChild("content", v) }
    }
    public mut prop keywordI: Token { get() { parts.tokenOr("keywordI", IMPORT) } set(v) { parts.put("keywordI", v) } }
    public mut prop modifier: Token { get() { parts.token("modifier") } set(v) { parts.put("modifier", v) } }

    public func isImportMulti(): Bool { content.isImportMulti() }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.lines("annotations").token("modifier").token("keywordI", IMPORT).child("content")
    }
}

public enum ImportKind <: ToString {
    | Single | Alias | All | Multi

    public func toString(): String {
        match (this) {
            case Single => "Single"
            case Alias => "Alias"
            case All => "All"
            case Multi => "Multi"
        }
    }
}

public class ImportContent <: Node {
    public init() { super(Parts("ImportContent")) }
    init(parts: Parts) { super(parts) }

    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop identifier: Token { get() { parts.token("identifier") } set(v) { parts.put("identifier", v) } }
    public mut prop importAlias: Tokens { get() { parts.run("importAlias") } set(v) { parts.putRun("importAlias", v) } }
    public mut prop importKind: ImportKind { get() { chosenKind ?? writtenKind() } set(v) { chosenKind = v } }
    public mut prop items: ArrayList<ImportContent> {
        get() { parts.list("items") }
        set(v) { parts.putList("items", v) }
    }
    public mut prop lBrace: Token { get() { parts.token("lBrace") } set(v) { parts.put("lBrace", v, LCURL) } }
    public mut prop orgName: Token { get() { parts.token("orgName") } set(v) { setOrganization(parts, v) } }
    public mut prop orgSeparator: Token {
        get() { parts.token("orgSeparator") }
        set(v) { setOrganizationSeparator(parts, v) }
    }
    public mut prop prefixDots: Tokens {
        get() { parts.run("prefixDots") }
        set(v) { parts.putRun("prefixDots", v, DOT) }
    }
    public mut prop prefixPaths: Tokens { get() { parts.run("prefixPaths") } set(v) { parts.putRun("prefixPaths", v) } }
    public mut prop rBrace: Token { get() { parts.token("rBrace") } set(v) { parts.put("rBrace", v, RCURL) } }

    private var chosenKind: ?ImportKind = None

    public func isImportSingle(): Bool { importKind.toString() == "Single" }
    public func isImportAlias(): Bool { importKind.toString() == "Alias" }
    public func isImportAll(): Bool { importKind.toString() == "All" }
    public func isImportMulti(): Bool { importKind.toString() == "Multi" }

    private func writtenKind(): ImportKind {
        match {
            case parts.has("items") => Multi
            case parts.has("importAlias") => Alias
            case identifier.kind == MUL => All
            case _ => Single
        }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        layOutPrefix(out, parts)
        match (importKind) {
            case Single => out.token("identifier")
            case Alias => out.token("identifier").run("importAlias")
            case All => out.token("identifier", MUL)
            case Multi => out.mark("lBrace", LCURL).list("items").mark("rBrace", RCURL)
        }
    }
}

func setOrganization(parts: Parts, name: Token): Unit {
    if (name.value.isEmpty()) {
        throw ASTException("The name of an organization cannot be empty.")
    }
    parts.put("orgName", name)
    parts.put("orgSeparator", parts.tokenOr("orgSeparator", DOUBLE_COLON))
}

func setOrganizationSeparator(parts: Parts, separator: Token): Unit {
    if (!parts.has("orgName")) {
        throw ASTException("There is no organization for the separator to follow.")
    }
    parts.put("orgSeparator", separator, DOUBLE_COLON)
}

func layOutPrefix(out: Layout, parts: Parts): Layout {
    out.token("orgName").token("orgSeparator")
    let paths = parts.run("prefixPaths")
    for (i in 0..paths.size) {
        out.field(indexed("prefixPaths", i), paths[i]).plain(parts.tokenAt("prefixDots", i, DOT))
    }
    out
}
