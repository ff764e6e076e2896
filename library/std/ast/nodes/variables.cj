package std.ast

public class VarDecl <: Decl {
    public init() { super(Parts("VarDecl")) }
    public init(inputs: Tokens) { super(parseAs("VarDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop assign: Token { get() { parts.token("assign") } set(v) { parts.put("assign", v, ASSIGN) } }
    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop declType: TypeNode { get() { parts.demand("declType") } set(v) { parts.putChild("declType", v) } }
    public mut prop expr: Expr { get() { parts.demand("expr") } set(v) { parts.putChild("expr", v) } }
    public mut prop pattern: Pattern { get() { parts.demand("pattern") } set(v) { parts.putChild("pattern", v) } }

    public func isConst(): Bool { hasKeyword(CONST) }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.head(this).name(this).child("pattern").declaredType().initialValue()
        // Without a keyword it is a resource of `try`, in the middle of a line.
        if (keyword.kind != ILLEGAL) {
            out.line()
        }
    }
}

public class PropDecl <: Decl {
    public init() { super(Parts("PropDecl")) }
    public init(inputs: Tokens) { super(parseAs("PropDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop declType: TypeNode {
        get() { parts.child("declType") {TypeNode()} }
        set(v) { parts.putChild("declType", v) }
    }
    public mut prop getter: FuncDecl { get() { parts.demand("getter") } set(v) { parts.putChild("getter", v) } }
    public mut prop lBrace: Token { get() { parts.token("lBrace") } set(v) { parts.put("lBrace", v, LCURL) } }
    public mut prop rBrace: Token { get() { parts.token("rBrace") } set(v) { parts.put("rBrace", v, RCURL) } }
    public mut prop setter: FuncDecl { get() { parts.demand("setter") } set(v) { parts.putChild("setter", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.head(this).name(this).declaredType()
        if (parts.has("lBrace") || parts.has("getter") || parts.has("setter")) {
            out.mark("lBrace", LCURL).line().child("getter").child("setter").mark("rBrace", RCURL).line()
        }
    }
}
