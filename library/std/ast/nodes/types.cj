package std.ast

public class PrimitiveType <: TypeNode {
    public init() { super(Parts("PrimitiveType")) }
    public init(inputs: Tokens) { super(parseAs("PrimitiveType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token { get() { parts.token("keyword") } set(v) { parts.put("keyword", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().token("keyword")
    }
}

public class ThisType <: TypeNode {
    public init() { super(Parts("ThisType")) }
    public init(inputs: Tokens) { super(parseAs("ThisType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop keyword: Token { get() { parts.tokenOr("keyword", THISTYPE) } set(v) { parts.put("keyword", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().token("keyword", THISTYPE)
    }
}

public class RefType <: TypeNode {
    public init() { super(Parts("RefType")) }
    public init(inputs: Tokens) { super(parseAs("RefType", "Type", inputs)) }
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
        out.label().token("identifier").typeArguments()
    }
}

public class QualifiedType <: TypeNode {
    public init() { super(Parts("QualifiedType")) }
    public init(inputs: Tokens) { super(parseAs("QualifiedType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop baseType: TypeNode {
        get() { parts.child("baseType") {TypeNode()} }
        set(v) { parts.putChild("baseType", v) }
    }
    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop dot: Token { get() { parts.tokenOr("dot", DOT) } set(v) { parts.put("dot", v, DOT) } }
    public mut prop identifier: Token { get() { parts.token("identifier") } set(v) { parts.put("identifier", v) } }
    public mut prop lAngle: Token { get() { parts.token("lAngle") } set(v) { parts.put("lAngle", v, LT) } }
    public mut prop rAngle: Token { get() { parts.token("rAngle") } set(v) { parts.put("rAngle", v, GT) } }
    public mut prop typeArguments: ArrayList<TypeNode> {
        get() { parts.list("typeArguments") }
        set(v) { parts.putList("typeArguments", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().child("baseType").token("dot", DOT).token("identifier").typeArguments()
    }
}

public class PrefixType <: TypeNode {
    public init() { super(Parts("PrefixType")) }
    public init(inputs: Tokens) { super(parseAs("PrefixType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop baseType: TypeNode {
        get() { parts.child("baseType") {TypeNode()} }
        set(v) { parts.putChild("baseType", v) }
    }
    public mut prop prefixOps: Tokens { get() { parts.run("prefixOps") } set(v) { parts.putRun("prefixOps", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().run("prefixOps").child("baseType")
    }
}

public class ParenType <: TypeNode {
    public init() { super(Parts("ParenType")) }
    public init(inputs: Tokens) { super(parseAs("ParenType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop parenthesizedType: TypeNode {
        get() { parts.child("parenthesizedType") {TypeNode()} }
        set(v) { parts.putChild("parenthesizedType", v) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().parenthesized("parenthesizedType")
    }
}

public class TupleType <: TypeNode {
    public init() { super(Parts("TupleType")) }
    public init(inputs: Tokens) { super(parseAs("TupleType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }
    public mut prop types: ArrayList<TypeNode> { get() { parts.list("types") } set(v) { parts.putList("types", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().parenthesizedList("types")
    }
}

public class FuncType <: TypeNode {
    public init() { super(Parts("FuncType")) }
    public init(inputs: Tokens) { super(parseAs("FuncType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop arrow: Token { get() { parts.tokenOr("arrow", ARROW) } set(v) { parts.put("arrow", v, ARROW) } }
    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop keyword: Token { get() { parts.token("keyword") } set(v) { parts.put("keyword", v) } }
    public mut prop lParen: Token {
        get() { parts.tokenOr("lParen", LPAREN) }
        set(v) { parts.put("lParen", v, LPAREN) }
    }
    public mut prop returnType: TypeNode {
        get() { parts.child("returnType") {TypeNode()} }
        set(v) { parts.putChild("returnType", v) }
    }
    public mut prop rParen: Token {
        get() { parts.tokenOr("rParen", RPAREN) }
        set(v) { parts.put("rParen", v, RPAREN) }
    }
    public mut prop types: ArrayList<TypeNode> { get() { parts.list("types") } set(v) { parts.putList("types", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().token("keyword")
        if (parts.has("keyword")) {
            out.mark("lAngle", LT)
        }
        out.parenthesizedList("types").field("ARROW: ", parts.tokenOr("arrow", ARROW)).child("returnType")
        if (parts.has("keyword")) {
            out.mark("rAngle", GT)
        }
    }
}

public class VArrayType <: TypeNode {
    public init() { super(Parts("VArrayType")) }
    public init(inputs: Tokens) { super(parseAs("VArrayType", "Type", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop dollar: Token {
        get() { parts.tokenOr("dollar", DOLLAR) }
        set(v) { parts.put("dollar", v, DOLLAR) }
    }
    public mut prop elementTy: TypeNode {
        get() { parts.child("elementTy") {TypeNode()} }
        set(v) { parts.putChild("elementTy", v) }
    }
    public mut prop keyword: Token { get() { parts.tokenOr("keyword", VARRAY) } set(v) { parts.put("keyword", v) } }
    public mut prop lAngle: Token { get() { parts.tokenOr("lAngle", LT) } set(v) { parts.put("lAngle", v, LT) } }
    public mut prop rAngle: Token { get() { parts.tokenOr("rAngle", GT) } set(v) { parts.put("rAngle", v, GT) } }
    public mut prop size: Token { get() { parts.token("size") } set(v) { parts.put("size", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.label().token("keyword", VARRAY).mark("lAngle", LT).child("elementTy").symbol(COMMA)
        out.token("dollar", DOLLAR).token("size").mark("rAngle", GT)
    }
}
