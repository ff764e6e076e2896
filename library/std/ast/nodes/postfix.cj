package std.ast

public class Argument <: Node {
    public init() { super(Parts("Argument")) }
    init(parts: Parts) { super(parts) }

    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop identifier: Token { get() { parts.name("identifier") } set(v) { parts.putName("identifier", v) } }
    public mut prop keyword: Token { get() { parts.token("keyword") } set(v) { parts.put("keyword", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword")
        if (parts.has("identifier")) {
            out.token("identifier").token("colon", COLON)
        }
        out.child("expr")
    }
}

public class CallExpr <: Expr {
    public init() { super(Parts("CallExpr")) }
    public init(inputs: Tokens) { super(parseAs("CallExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop arguments: ArrayList<Argument> {
        get() { parts.list("arguments") }
        set(v) { parts.putList("arguments", v) }
    }
    public mut prop callFunc: Expr {
        get() { parts.child("callFunc") {Expr()} }
        set(v) { parts.putChild("callFunc", v) }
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
        out.operand("callFunc", POSTFIX_LEVEL).parenthesizedList("arguments")
    }
}

public class MemberAccess <: Expr {
    public init() { super(Parts("MemberAccess")) }
    public init(inputs: Tokens) { super(parseAs("MemberAccess", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop baseExpr: Expr {
        get() { parts.child("baseExpr") {Expr()} }
        set(v) { parts.putChild("baseExpr", v) }
    }
    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop dot: Token { get() { parts.tokenOr("dot", DOT) } set(v) { parts.put("dot", v, DOT) } }
    public mut prop field: Token { get() { parts.token("field") } set(v) { parts.put("field", v) } }
    public mut prop lAngle: Token { get() { parts.token("lAngle") } set(v) { parts.put("lAngle", v, LT) } }
    public mut prop rAngle: Token { get() { parts.token("rAngle") } set(v) { parts.put("rAngle", v, GT) } }
    public mut prop typeArguments: ArrayList<TypeNode> {
        get() { parts.list("typeArguments") }
        set(v) { parts.putList("typeArguments", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.operand("baseExpr", POSTFIX_LEVEL).token("dot", DOT).token("field").typeArguments()
    }
}

public class OptionalExpr <: Expr {
    public init() { super(Parts("OptionalExpr")) }
    public init(inputs: Tokens) { super(parseAs("OptionalExpr", "OptionalExpr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop baseExpr: Expr {
        get() { parts.child("baseExpr") {Expr()} }
        set(v) { parts.putChild("baseExpr", v) }
    }
    public mut prop quest: Token { get() { parts.tokenOr("quest", QUEST) } set(v) { parts.put("quest", v, QUEST) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.operand("baseExpr", POSTFIX_LEVEL).token("quest", QUEST)
    }
}

public class SubscriptExpr <: Expr {
    public init() { super(Parts("SubscriptExpr")) }
    public init(inputs: Tokens) { super(parseAs("SubscriptExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop baseExpr: Expr {
        get() { parts.child("baseExpr") {Expr()} }
        set(v) { parts.putChild("baseExpr", v) }
    }
    public mut prop indexList: ArrayList<Expr> {
        get() { parts.list("indexList") }
        set(v) { parts.putList("indexList", v) }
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
        out.operand("baseExpr", POSTFIX_LEVEL).mark("lSquare", LSQUARE).list("indexList").mark("rSquare", RSQUARE)
    }
}

public class TrailingClosureExpr <: Expr {
    public init() { super(Parts("TrailingClosureExpr")) }
    public init(inputs: Tokens) { super(parseAs("TrailingClosureExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop lambdaExpr: LambdaExpr {
        get() { parts.child("lambdaExpr") {LambdaExpr()} }
        set(v) { parts.putChild("lambdaExpr", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.operand("expr", POSTFIX_LEVEL).child("lambdaExpr")
    }
}

public class TypeConvExpr <: Expr {
    public init() { super(Parts("TypeConvExpr")) }
    public init(inputs: Tokens) { super(parseAs("TypeConvExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }
    public mut prop targetType: PrimitiveType {
        get() { parts.child("targetType") {PrimitiveType()} }
        set(v) { parts.putChild("targetType", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("targetType").parenthesized("expr")
    }
}

public class VArrayExpr <: Expr {
    public init() { super(Parts("VArrayExpr")) }
    public init(inputs: Tokens) { super(parseAs("VArrayExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop arguments: ArrayList<Argument> {
        get() { parts.list("arguments") }
        set(v) { parts.putList("arguments", v) }
    }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }
    public mut prop vArrayType: VArrayType {
        get() { parts.child("vArrayType") {VArrayType()} }
        set(v) { parts.putChild("vArrayType", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("vArrayType").parenthesizedList("arguments")
    }
}
