package std.ast

public class Block <: Expr {
    public init() { super(Parts("Block")) }
    init(parts: Parts) { super(parts) }

    public mut prop lBrace: Token { get() { parts.token("lBrace") } set(v) { parts.put("lBrace", v, LCURL) } }
    public mut prop nodes: ArrayList<Node> { get() { parts.list("nodes") } set(v) { parts.putList("nodes", v) } }
    public mut prop rBrace: Token { get() { parts.token("rBrace") } set(v) { parts.put("rBrace", v, RCURL) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.mark("unsafe")
        if (parts.has("lBrace")) {
            out.mark("lBrace").line()
        }
        out.lines("nodes")
        if (parts.has("rBrace")) {
            out.mark("rBrace").line()
        }
    }
}

public class IfExpr <: Expr {
    public init() { super(Parts("IfExpr")) }
    public init(inputs: Tokens) { super(parseAs("IfExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop condition: Expr {
        get() { parts.child("condition") {Expr()} }
        set(v) { parts.putChild("condition", v) }
    }
    public mut prop elseExpr: Expr { get() { parts.demand("elseExpr") } set(v) { parts.putChild("elseExpr", v) } }
    public mut prop ifBlock: Block {
        get() { parts.child("ifBlock") {Block()} }
        set(v) { parts.putChild("ifBlock", v) }
    }
    public mut prop keywordE: Token { get() { parts.token("keywordE") } set(v) { parts.put("keywordE", v, ELSE) } }
    public mut prop keywordI: Token { get() { parts.tokenOr("keywordI", IF) } set(v) { parts.put("keywordI", v, IF) } }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keywordI", IF).parenthesized("condition").child("ifBlock")
        if (parts.has("elseExpr")) {
            out.token("keywordE", ELSE).child("elseExpr")
        }
    }
}

public class MatchExpr <: Expr {
    public init() { super(Parts("MatchExpr")) }
    public init(inputs: Tokens) { super(parseAs("MatchExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", MATCH) }
        set(v) { parts.put("keyword", v, MATCH) }
    }
    public mut prop lBrace: Token { get() { parts.tokenOr("lBrace", LCURL) } set(v) { parts.put("lBrace", v, LCURL) } }
    public mut prop lParen: Token { get() { parts.token("lParen") } set(v) { parts.put("lParen", v, LPAREN) } }
    public mut prop matchCases: ArrayList<MatchCase> {
        get() { parts.list("matchCases") }
        set(v) { parts.putList("matchCases", v) }
    }
    public mut prop rBrace: Token { get() { parts.tokenOr("rBrace", RCURL) } set(v) { parts.put("rBrace", v, RCURL) } }
    public mut prop rParen: Token { get() { parts.token("rParen") } set(v) { parts.put("rParen", v, RPAREN) } }
    public mut prop selector: Expr { get() { parts.demand("selector") } set(v) { parts.putChild("selector", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", MATCH)
        if (parts.has("selector")) {
            out.parenthesized("selector")
        }
        out.mark("lBrace", LCURL).line().lines("matchCases").mark("rBrace", RCURL)
    }
}

public class MatchCase <: Node {
    public init() { super(Parts("MatchCase")) }
    init(parts: Parts) { super(parts) }

    public mut prop arrow: Token {
        get() { parts.tokenOr("arrow", DOUBLE_ARROW) }
        set(v) { parts.put("arrow", v, DOUBLE_ARROW) }
    }
    public mut prop bitOrs: Tokens { get() { parts.run("bitOrs") } set(v) { parts.putRun("bitOrs", v, BITOR) } }
    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop expr: Expr { get() { parts.demand("expr") } set(v) { parts.putChild("expr", v) } }
    public mut prop keywordC: Token {
        get() { parts.tokenOr("keywordC", CASE) }
        set(v) { parts.put("keywordC", v, CASE) }
    }
    public mut prop keywordW: Token { get() { parts.token("keywordW") } set(v) { parts.put("keywordW", v, WHERE) } }
    public mut prop patternGuard: Expr {
        get() { parts.demand("patternGuard") }
        set(v) { parts.putChild("patternGuard", v) }
    }
    public mut prop patterns: ArrayList<Pattern> {
        get() { parts.list("patterns") }
        set(v) { parts.putList("patterns", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keywordC", CASE).child("expr").separated("patterns", "bitOrs", BITOR)
        if (parts.has("patternGuard")) {
            out.token("keywordW", WHERE).child("patternGuard")
        }
        out.token("arrow", DOUBLE_ARROW).child("block")
    }
}

public class ForInExpr <: Expr {
    public init() { super(Parts("ForInExpr")) }
    public init(inputs: Tokens) { super(parseAs("ForInExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop keywordF: Token {
        get() { parts.tokenOr("keywordF", FOR) }
        set(v) { parts.put("keywordF", v, FOR) }
    }
    public mut prop keywordI: Token { get() { parts.tokenOr("keywordI", IN) } set(v) { parts.put("keywordI", v, IN) } }
    public mut prop keywordW: Token { get() { parts.token("keywordW") } set(v) { parts.put("keywordW", v, WHERE) } }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop pattern: Pattern {
        get() { parts.child("pattern") {Pattern()} }
        set(v) { parts.putChild("pattern", v) }
    }
    public mut prop patternGuard: Expr {
        get() { parts.demand("patternGuard") }
        set(v) { parts.putChild("patternGuard", v) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keywordF", FOR).mark("lParen", LPAREN).child("pattern").token("keywordI", IN).child("expr")
        if (parts.has("patternGuard")) {
            out.token("keywordW", WHERE).child("patternGuard")
        }
        out.mark("rParen", RPAREN).child("block")
    }
}

public class WhileExpr <: Expr {
    public init() { super(Parts("WhileExpr")) }
    public init(inputs: Tokens) { super(parseAs("WhileExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop condition: Expr {
        get() { parts.child("condition") {Expr()} }
        set(v) { parts.putChild("condition", v) }
    }
    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", WHILE) }
        set(v) { parts.put("keyword", v, WHILE) }
    }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", WHILE).parenthesized("condition").child("block")
    }
}

public class DoWhileExpr <: Expr {
    public init() { super(Parts("DoWhileExpr")) }
    public init(inputs: Tokens) { super(parseAs("DoWhileExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop condition: Expr {
        get() { parts.child("condition") {Expr()} }
        set(v) { parts.putChild("condition", v) }
    }
    public mut prop keywordD: Token { get() { parts.tokenOr("keywordD", DO) } set(v) { parts.put("keywordD", v, DO) } }
    public mut prop keywordW: Token {
        get() { parts.tokenOr("keywordW", WHILE) }
        set(v) { parts.put("keywordW", v, WHILE) }
    }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keywordD", DO).child("block").token("keywordW", WHILE).parenthesized("condition")
    }
}
