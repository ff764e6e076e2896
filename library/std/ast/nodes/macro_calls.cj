package std.ast

public class Annotation <: Node {
    public init() { super(Parts("Annotation")) }
    public init(inputs: Tokens) { super(parseAs("Annotation", "Annotation", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop arguments: ArrayList<Argument> {
        get() { parts.list("arguments") }
        set(v) { parts.putList("arguments", v) }
    }
    public mut prop at: Token {
        get() { parts.tokenOr("at", AT) }
        set(v) { parts.put("at", v, if (v.kind == AT_EXCL) { AT_EXCL } else { AT }) }
    }
    public mut prop attributes: Tokens { get() { parts.run("attributes") } set(v) { parts.putRun("attributes", v) } }
    public mut prop condition: Expr { get() { parts.demand("condition") } set(v) { parts.putChild("condition", v) } }
    public mut prop identifier: Token { get() { parts.token("identifier") } set(v) { parts.put("identifier", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("at", AT).token("identifier")
        if (parts.has("lSquare") || parts.has("arguments") || parts.has("attributes") || parts.has("condition")) {
            out.mark("lSquare", LSQUARE).list("arguments").child("condition")
            for (i in 0..attributes.size) {
                out.separator("commas", i, COMMA).field(indexed("attributes", i), attributes[i])
            }
            out.mark("rSquare", RSQUARE)
        }
    }
}

public class Modifier <: Node {
    public init() { super(Parts("Modifier")) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token { get() { parts.token("keyword") } set(v) { parts.put("keyword", v) } }

    public init(keyword: Token) {
        this()
        this.keyword = keyword
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword")
    }
}

public class MacroExpandDecl <: Decl {
    public init() { super(Parts("MacroExpandDecl")) }
    public init(inputs: Tokens) { super(parseAs("MacroExpandDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop fullIdentifier: Token {
        get() { parts.token("fullIdentifier") }
        set(v) { parts.put("fullIdentifier", v) }
    }
    public mut prop lParen: Token { get() { parts.token("lParen") } set(v) { parts.put("lParen", v, LPAREN) } }
    public mut prop lSquare: Token { get() { parts.token("lSquare") } set(v) { parts.put("lSquare", v, LSQUARE) } }
    public mut prop macroAttrs: Tokens { get() { parts.run("macroAttrs") } set(v) { parts.putRun("macroAttrs", v) } }
    public mut prop macroInputDecl: Decl {
        get() { parts.demand("macroInputDecl") }
        set(v) { parts.putChild("macroInputDecl", v) }
    }
    public mut prop macroInputs: Tokens {
        get() { macroInputsOf(parts) }
        set(v) { parts.putRun("macroInputs", v); parts.remove("macroInputDecl") }
    }
    public mut prop rParen: Token { get() { parts.token("rParen") } set(v) { parts.put("rParen", v, RPAREN) } }
    public mut prop rSquare: Token { get() { parts.token("rSquare") } set(v) { parts.put("rSquare", v, RSQUARE) } }

    public override mut prop identifier: Token {
        get() { lastSegmentOf(fullIdentifier) }
        set(v) { fullIdentifier = withLastSegment(fullIdentifier, v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        layOutMacroCall(out.head(this), parts, "fullIdentifier")
    }
}

public class MacroExpandParam <: FuncParam {
    public init() { super(Parts("MacroExpandParam")) }
    init(parts: Parts) { super(parts) }

    public mut prop fullIdentifier: Token {
        get() { parts.token("fullIdentifier") }
        set(v) { parts.put("fullIdentifier", v) }
    }
    public mut prop lParen: Token { get() { parts.token("lParen") } set(v) { parts.put("lParen", v, LPAREN) } }
    public mut prop lSquare: Token { get() { parts.token("lSquare") } set(v) { parts.put("lSquare", v, LSQUARE) } }
    public mut prop macroAttrs: Tokens { get() { parts.run("macroAttrs") } set(v) { parts.putRun("macroAttrs", v) } }
    public mut prop macroInputDecl: Decl {
        get() { parts.demand("macroInputDecl") }
        set(v) { parts.putChild("macroInputDecl", v) }
    }
    public mut prop macroInputs: Tokens {
        get() { macroInputsOf(parts) }
        set(v) { parts.putRun("macroInputs", v); parts.remove("macroInputDecl") }
    }
    public mut prop rParen: Token { get() { parts.token("rParen") } set(v) { parts.put("rParen", v, RPAREN) } }
    public mut prop rSquare: Token { get() { parts.token("rSquare") } set(v) { parts.put("rSquare", v, RSQUARE) } }

    public override mut prop identifier: Token {
        get() { lastSegmentOf(fullIdentifier) }
        set(v) { fullIdentifier = withLastSegment(fullIdentifier, v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        layOutMacroCall(out.head(this), parts, "fullIdentifier")
    }
}

public class MacroExpandExpr <: Expr {
    public init() { super(Parts("MacroExpandExpr")) }
    public init(inputs: Tokens) { super(parseAs("MacroExpandExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop at: Token { get() { parts.tokenOr("at", AT) } set(v) { parts.put("at", v, AT) } }
    public mut prop identifier: Token { get() { parts.token("identifier") } set(v) { parts.put("identifier", v) } }
    public mut prop lParen: Token { get() { parts.token("lParen") } set(v) { parts.put("lParen", v, LPAREN) } }
    public mut prop lSquare: Token { get() { parts.token("lSquare") } set(v) { parts.put("lSquare", v, LSQUARE) } }
    public mut prop macroAttrs: Tokens { get() { parts.run("macroAttrs") } set(v) { parts.putRun("macroAttrs", v) } }
    public mut prop macroInputs: Tokens { get() { parts.run("macroInputs") } set(v) { parts.putRun("macroInputs", v) } }
    public mut prop rParen: Token { get() { parts.token("rParen") } set(v) { parts.put("rParen", v, RPAREN) } }
    public mut prop rSquare: Token { get() { parts.token("rSquare") } set(v) { parts.put("rSquare", v, RSQUARE) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        layOutMacroCall(out.token("at", AT), parts, "identifier")
    }
}

func macroInputsOf(parts: Parts): Tokens {
    match (parts.find<Node>("macroInputDecl")) {
        case Some(input) => input.toTokens()
        case None => parts.run("macroInputs")
    }
}

func lastSegmentOf(name: Token): Token {
    let start = (name.value.lastIndexOf(".") ?? -1) + 1
    Token(name.kind, name.value[start..], name.pos, 1, false)
}

func withLastSegment(name: Token, last: Token): Token {
    let start = (name.value.lastIndexOf(".") ?? -1) + 1
    if (start == 0) { last } else { Token(IDENTIFIER, name.value[..start] + last.value, name.pos, 1, false) }
}

func layOutMacroCall(out: Layout, parts: Parts, name: String): Unit {
    out.dotted(name)
    if (parts.has("lSquare") || parts.has("macroAttrs")) {
        out.mark("lSquare", LSQUARE).run("macroAttrs").mark("rSquare", RSQUARE)
    }
    if (parts.has("lParen")) { out.mark("lParen") } else { out.line() }
    if (parts.has("macroInputDecl")) { out.child("macroInputDecl") } else { out.run("macroInputs") }
    if (parts.has("lParen")) {
        out.mark("rParen", RPAREN)
    }
}
