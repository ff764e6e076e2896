package std.ast

public class ConstPattern <: Pattern {
    public init() { super(Parts("ConstPattern")) }
    public init(inputs: Tokens) { super(parseAs("ConstPattern", "Pattern", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop litConstExpr: LitConstExpr {
        get() { parts.child("litConstExpr") {LitConstExpr()} }
        set(v) { parts.putChild("litConstExpr", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("litConstExpr")
    }
}

public class WildcardPattern <: Pattern {
    public init() { super(Parts("WildcardPattern")) }
    public init(keyword: Tokens) { super(parseAs("WildcardPattern", "Pattern", keyword)) }
    init(parts: Parts) { super(parts) }

    public mut prop wildcard: Token {
        get() { parts.tokenOr("wildcard", WILDCARD) }
        set(v) { parts.put("wildcard", v, WILDCARD) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("wildcard", WILDCARD)
    }
}

public class TuplePattern <: Pattern {
    public init() { super(Parts("TuplePattern")) }
    public init(inputs: Tokens) { super(parseAs("TuplePattern", "Pattern", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop patterns: ArrayList<Pattern> {
        get() { parts.list("patterns") }
        set(v) { parts.putList("patterns", v) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.parenthesizedList("patterns")
    }
}

public class TypePattern <: Pattern {
    public init() { super(Parts("TypePattern")) }
    public init(inputs: Tokens) { super(parseAs("TypePattern", "Pattern", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop colon: Token { get() { parts.tokenOr("colon", COLON) } set(v) { parts.put("colon", v, COLON) } }
    public mut prop pattern: Pattern {
        get() { parts.child("pattern") {Pattern()} }
        set(v) { parts.putChild("pattern", v) }
    }
    public mut prop patternType: TypeNode {
        get() { parts.child("patternType") {TypeNode()} }
        set(v) { parts.putChild("patternType", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("pattern").token("colon", COLON).child("patternType")
    }
}

public class EnumPattern <: Pattern {
    public init() { super(Parts("EnumPattern")) }
    public init(inputs: Tokens) { super(parseAs("EnumPattern", "Pattern", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop constructor: Expr {
        get() { parts.child("constructor") {Expr()} }
        set(v) { parts.putChild("constructor", v) }
    }
    public mut prop lParen: Token { get() { parts.token("lParen") } set(v) { parts.put("lParen", v, LPAREN) } }
    public mut prop patterns: ArrayList<Pattern> {
        get() { parts.list("patterns") }
        set(v) { parts.putList("patterns", v) }
    }
    public mut prop rParen: Token { get() { parts.token("rParen") } set(v) { parts.put("rParen", v, RPAREN) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("constructor")
        if (parts.has("patterns")) {
            out.parenthesizedList("patterns")
        }
    }
}
