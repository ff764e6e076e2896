package std.ast

public class LitConstExpr <: Expr {
    public init() { super(Parts("LitConstExpr")) }
    public init(inputs: Tokens) { super(parseAs("LitConstExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop literal: Token { get() { parts.token("literal") } set(v) { parts.put("literal", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("literal")
    }
}

public class RefExpr <: Expr {
    public init() { super(Parts("RefExpr")) }
    public init(inputs: Tokens) { super(parseAs("RefExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop identifier: Token { get() { parts.token("identifier") } set(v) { parts.put("identifier", v) } }
    public mut prop lAngle: Token { get() { parts.token("lAngle") } set(v) { parts.put("lAngle", v, LT) } }
    public mut prop rAngle: Token { get() { parts.token("rAngle") } set(v) { parts.put("rAngle", v, GT) } }
    public mut prop typeArguments: ArrayList<TypeNode> {
        get() { parts.list("typeArguments") }
        set(v) { parts.putList("typeArguments", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("identifier").typeArguments()
    }
}

public class PrimitiveTypeExpr <: Expr {
    public init() { super(Parts("PrimitiveTypeExpr")) }
    public init(kind: Tokens) { super(parseAs("PrimitiveTypeExpr", "Expr", kind)) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token { get() { parts.token("keyword") } set(v) { parts.put("keyword", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword")
    }
}

public class WildcardExpr <: Expr {
    public init() { super(Parts("WildcardExpr")) }
    public init(keyword: Tokens) { super(parseAs("WildcardExpr", "Expr", keyword)) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", WILDCARD) }
        set(v) { parts.put("keyword", v, WILDCARD) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", WILDCARD)
    }
}

public class ParenExpr <: Expr {
    public init() { super(Parts("ParenExpr")) }
    public init(inputs: Tokens) { super(parseAs("ParenExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop parenthesizedExpr: Expr {
        get() { parts.child("parenthesizedExpr") {Expr()} }
        set(v) { parts.putChild("parenthesizedExpr", v) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.parenthesized("parenthesizedExpr")
    }
}

public class TupleLiteral <: Expr {
    public init() { super(Parts("TupleLiteral")) }
    public init(inputs: Tokens) { super(parseAs("TupleLiteral", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop elements: ArrayList<Expr> {
        get() { parts.list("elements") }
        set(v) { parts.putList("elements", v) }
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
        out.parenthesizedList("elements")
    }
}

public class ArrayLiteral <: Expr {
    public init() { super(Parts("ArrayLiteral")) }
    public init(inputs: Tokens) { super(parseAs("ArrayLiteral", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop elements: ArrayList<Expr> {
        get() { parts.list("elements") }
        set(v) { parts.putList("elements", v) }
    }
    public mut prop lSquare: Token {
        get() { parts.tokenOr("lSquare", LSQUARE) }
        set(v) { parts.put("lSquare", v, LSQUARE) }
    }
    public mut prop rSquare: Token {
        get() { parts.tokenOr("rSquare", RSQUARE) }
        set(v) { parts.put("rSquare", v, RSQUARE) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.mark("lSquare", LSQUARE).list("elements").mark("rSquare", RSQUARE)
    }
}

public class LambdaExpr <: Expr {
    public init() { super(Parts("LambdaExpr")) }
    public init(inputs: Tokens) { super(parseAs("LambdaExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop doubleArrow: Token {
        get() { parts.token("doubleArrow") }
        set(v) { parts.put("doubleArrow", v, DOUBLE_ARROW) }
    }
    public mut prop funcParams: ArrayList<FuncParam> {
        get() { parts.list("funcParams") }
        set(v) { parts.putList("funcParams", v) }
    }
    public mut prop lBrace: Token { get() { parts.tokenOr("lBrace", LCURL) } set(v) { parts.put("lBrace", v, LCURL) } }
    public mut prop nodes: ArrayList<Node> { get() { parts.list("nodes") } set(v) { parts.putList("nodes", v) } }
    public mut prop rBrace: Token { get() { parts.tokenOr("rBrace", RCURL) } set(v) { parts.put("rBrace", v, RCURL) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.each("annotations").mark("lBrace", LCURL).list("funcParams")
        if (parts.has("doubleArrow") || parts.has("funcParams")) {
            out.token("doubleArrow", DOUBLE_ARROW).line()
        }
        out.lines("nodes").mark("rBrace", RCURL)
    }
}

public class QuoteExpr <: Expr {
    public init() { super(Parts("QuoteExpr")) }
    public init(inputs: Tokens) { super(parseAs("QuoteExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop exprs: ArrayList<Expr> { get() { parts.list("exprs") } set(v) { parts.putList("exprs", v) } }
    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", QUOTE) }
        set(v) { parts.put("keyword", v, QUOTE) }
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
        out.token("keyword", QUOTE).mark("lParen", LPAREN)
        for (i in 0..exprs.size) {
            let label = indexed("exprs", i)
            if (exprs[i] is QuoteToken) {
                out.node(label, exprs[i])
            } else if (exprs[i] is RefExpr && exprs[i].parts.has("dollar")) {
                out.symbol(DOLLAR).node(label, exprs[i])
            } else {
                out.symbol(DOLLAR).symbol(LPAREN).node(label, exprs[i]).symbol(RPAREN)
            }
        }
        out.mark("rParen", RPAREN)
    }
}

public class QuoteToken <: Expr {
    init(parts: Parts) { super(parts) }

    public mut prop tokens: Tokens { get() { parts.run("tokens") } set(v) { parts.putRun("tokens", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.run("tokens")
    }
}
