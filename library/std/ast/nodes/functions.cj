package std.ast

public class FuncDecl <: Decl {
    public init() { super(Parts("FuncDecl")) }
    public init(inputs: Tokens) { super(parseAs("FuncDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop declType: TypeNode { get() { parts.demand("declType") } set(v) { parts.putChild("declType", v) } }
    public mut prop funcParams: ArrayList<FuncParam> {
        get() { parts.list("funcParams") }
        set(v) { parts.putList("funcParams", v) }
    }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop overloadOp: Tokens { get() { parts.run("overloadOp") } set(v) { parts.putRun("overloadOp", v) } }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    public func isConst(): Bool { hasKeyword(CONST) }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.head(this)
        if (keyword.kind == INIT && identifier.value == "init") {
            out.unwritten("identifier: ", identifier)
        } else if (parts.has("overloadOp")) {
            out.unwritten("identifier: ", identifier).run("overloadOp")
        } else if (identifier.value == "~init") {
            out.unwritten("identifier: ", identifier).symbol(BITNOT).symbol(INIT)
        } else {
            out.name(this)
        }
        out.child("genericParam").signature()
    }
}

public class MainDecl <: Decl {
    public init() { super(Parts("MainDecl")) }
    public init(inputs: Tokens) { super(parseAs("MainDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop declType: TypeNode { get() { parts.demand("declType") } set(v) { parts.putChild("declType", v) } }
    public mut prop funcParams: ArrayList<FuncParam> {
        get() { parts.list("funcParams") }
        set(v) { parts.putList("funcParams", v) }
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
        out.head(this).unwritten("identifier: ", identifier).signature()
    }
}

public class MacroDecl <: Decl {
    public init() { super(Parts("MacroDecl")) }
    public init(inputs: Tokens) { super(parseAs("MacroDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop declType: TypeNode { get() { parts.demand("declType") } set(v) { parts.putChild("declType", v) } }
    public mut prop funcParams: ArrayList<FuncParam> {
        get() { parts.list("funcParams") }
        set(v) { parts.putList("funcParams", v) }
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
        out.head(this).name(this).signature()
    }
}

public class PrimaryCtorDecl <: Decl {
    public init() { super(Parts("PrimaryCtorDecl")) }
    public init(inputs: Tokens) { super(parseAs("PrimaryCtorDecl", "PrimaryCtorDecl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop block: Block { get() { parts.child("block") {Block()} } set(v) { parts.putChild("block", v) } }
    public mut prop funcParams: ArrayList<FuncParam> {
        get() { parts.list("funcParams") }
        set(v) { parts.putList("funcParams", v) }
    }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    public func isConst(): Bool { hasKeyword(CONST) }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.head(this).name(this).signature()
    }
}

public open class FuncParam <: Decl {
    public init() { super(Parts("FuncParam")) }
    public init(inputs: Tokens) { super(parseAs("FuncParam", "FuncParam", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop assign: Token { get() { parts.token("assign") } set(v) { parts.put("assign", v, ASSIGN) } }
    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop expr: Expr { get() { parts.demand("expr") } set(v) { parts.putChild("expr", v) } }
    public mut prop not: Token { get() { parts.token("not") } set(v) { parts.put("not", v, NOT) } }
    public mut prop paramType: TypeNode {
        get() { parts.child("paramType") {TypeNode()} }
        set(v) { parts.putChild("paramType", v) }
    }

    public func isMemberParam(): Bool { hasKeyword(LET) || hasKeyword(VAR) }

    protected open override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected open override func layOut(out: Layout): Unit {
        out.head(this).name(this).token("not")
        if (parts.has("paramType")) {
            out.token("colon", COLON).child("paramType")
        }
        out.initialValue()
    }
}
