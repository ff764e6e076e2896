package std.ast

public class JumpExpr <: Expr {
    public init() { super(Parts("JumpExpr")) }
    public init(kind: Tokens) { super(parseAs("JumpExpr", "Expr", kind)) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token { get() { parts.token("keyword") } set(v) { parts.put("keyword", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword")
    }
}

public class ReturnExpr <: Expr {
    public init() { super(Parts("ReturnExpr")) }
    public init(inputs: Tokens) { super(parseAs("ReturnExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.demand("expr") } set(v) { parts.putChild("expr", v) } }
    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", RETURN) }
        set(v) { parts.put("keyword", v, RETURN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", RETURN).child("expr")
    }
}

public class ThrowExpr <: Expr {
    public init() { super(Parts("ThrowExpr")) }
    public init(inputs: Tokens) { super(parseAs("ThrowExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", THROW) }
        set(v) { parts.put("keyword", v, THROW) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", THROW).child("expr")
    }
}

public class TryExpr <: Expr {
    public init() { super(Parts("TryExpr")) }
    public init(inputs: Tokens) { super(parseAs("TryExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop catchBlocks: ArrayList<Block> {
        get() { parts.list("catchBlocks") }
        set(v) { parts.putList("catchBlocks", v) }
    }
    public mut prop catchPatterns: ArrayList<Pattern> {
        get() { parts.list("catchPatterns") }
        set(v) { parts.putList("catchPatterns", v) }
    }
    public mut prop finallyBlock: Block {
        get() { parts.demand("finallyBlock") }
        set(v) { parts.putChild("finallyBlock", v) }
    }
    public mut prop handlers: ArrayList<Handler> { get() { handlerList } set(v) { handlerList = v } }
    public mut prop keywordF: Token { get() { parts.token("keywordF") } set(v) { parts.put("keywordF", v, FINALLY) } }
    public mut prop keywordsC: Tokens {
        get() { parts.run("keywordsC") }
        set(v) { parts.putRun("keywordsC", v, CATCH) }
    }
    public mut prop keywordT: Token {
        get() { parts.tokenOr("keywordT", TRY) }
        set(v) { parts.put("keywordT", v, TRY) }
    }
    public mut prop resourceSpec: ArrayList<VarDecl> {
        get() { parts.list("resourceSpec") }
        set(v) { parts.putList("resourceSpec", v) }
    }
    public mut prop tryBlock: Block {
        get() { parts.child("tryBlock") {Block()} }
        set(v) { parts.putChild("tryBlock", v) }
    }

    private var handlerList = ArrayList<Handler>()

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keywordT", TRY)
        if (parts.has("resourceSpec")) {
            out.parenthesizedList("resourceSpec")
        }
        out.child("tryBlock")
        for (i in 0..catchBlocks.size) {
            out.sameLine().field(indexed("keywordsC", i), parts.tokenAt("keywordsC", i, CATCH)).symbol(LPAREN)
            if (i < catchPatterns.size) {
                out.node(indexed("catchPatterns", i), catchPatterns[i])
            }
            out.symbol(RPAREN).node(indexed("catchBlocks", i), catchBlocks[i])
        }
        if (parts.has("finallyBlock")) {
            out.sameLine().token("keywordF", FINALLY).child("finallyBlock")
        }
    }
}

/** A `handle` clause. Effect handlers are experimental, and are not parsed. */
public class Handler {}

public class PerformExpr <: Expr {
    public init() { super(Parts("PerformExpr")) }
    public init(inputs: Tokens) { super(parseAs("PerformExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", PERFORM) }
        set(v) { parts.put("keyword", v, PERFORM) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", PERFORM).child("expr")
    }
}

public class ResumeExpr <: Expr {
    public init() { super(Parts("ResumeExpr")) }
    public init(inputs: Tokens) { super(parseAs("ResumeExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop keywordR: Token {
        get() { parts.tokenOr("keywordR", RESUME) }
        set(v) { parts.put("keywordR", v, RESUME) }
    }
    public mut prop keywordT: Option<Token> {
        get() { parts.findToken("keywordT") }
        set(v) { parts.putOptionalToken("keywordT", v, THROWING) }
    }
    public mut prop keywordW: Option<Token> {
        get() { parts.findToken("keywordW") }
        set(v) { parts.putOptionalToken("keywordW", v, WITH) }
    }
    public mut prop throwingExpr: Option<Expr> {
        get() { parts.find("throwingExpr") }
        set(v) { parts.putOptional("throwingExpr", v) }
    }
    public mut prop withExpr: Option<Expr> {
        get() { parts.find("withExpr") }
        set(v) { parts.putOptional("withExpr", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keywordR", RESUME)
        if (parts.has("withExpr")) {
            out.token("keywordW", WITH).child("withExpr")
        }
        if (parts.has("throwingExpr")) {
            out.token("keywordT", THROWING).child("throwingExpr")
        }
    }
}

public class SpawnExpr <: Expr {
    public init() { super(Parts("SpawnExpr")) }
    public init(inputs: Tokens) { super(parseAs("SpawnExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", SPAWN) }
        set(v) { parts.put("keyword", v, SPAWN) }
    }
    public mut prop lambdaExpr: LambdaExpr {
        get() { parts.child("lambdaExpr") {LambdaExpr()} }
        set(v) { parts.putChild("lambdaExpr", v) }
    }
    public mut prop lParen: Token { get() { parts.token("lParen") } set(v) { parts.put("lParen", v, LPAREN) } }
    public mut prop rParen: Token { get() { parts.token("rParen") } set(v) { parts.put("rParen", v, RPAREN) } }
    public mut prop threadContext: Expr {
        get() { parts.demand("threadContext") }
        set(v) { parts.putChild("threadContext", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", SPAWN)
        if (parts.has("threadContext")) {
            out.parenthesized("threadContext")
        }
        out.child("lambdaExpr")
    }
}

public class SynchronizedExpr <: Expr {
    public init() { super(Parts("SynchronizedExpr")) }
    public init(inputs: Tokens) { super(parseAs("SynchronizedExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", SYNCHRONIZED) }
        set(v) { parts.put("keyword", v, SYNCHRONIZED) }
    }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }
    public mut prop structuredMutex: Expr {
        get() { parts.child("structuredMutex") {Expr()} }
        set(v) { parts.putChild("structuredMutex", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", SYNCHRONIZED).parenthesized("structuredMutex").child("block")
    }
}
