package std.ast

public class Body <: Node {
    public init() { super(Parts("Body")) }
    init(parts: Parts) { super(parts) }

    public mut prop decls: ArrayList<Decl> { get() { parts.list("decls") } set(v) { parts.putList("decls", v) } }
    public mut prop lBrace: Token { get() { parts.tokenOr("lBrace", LCURL) } set(v) { parts.put("lBrace", v, LCURL) } }
    public mut prop rBrace: Token { get() { parts.tokenOr("rBrace", RCURL) } set(v) { parts.put("rBrace", v, RCURL) } }

    public init(decls: ArrayList<Decl>) {
        this()
        this.decls = decls
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.mark("lBrace", LCURL).line().lines("decls").mark("rBrace", RCURL).line()
    }
}

public class EnumDecl <: Decl {
    public init() { super(Parts("EnumDecl")) }
    public init(inputs: Tokens) { super(parseAs("EnumDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop constructors: ArrayList<Constructor> {
        get() { parts.list("constructors") }
        set(v) { parts.putList("constructors", v); parts.put("firstBitOr", Token(BITOR)) }
    }
    public mut prop decls: ArrayList<Decl> { get() { parts.list("decls") } set(v) { parts.putList("decls", v) } }
    public mut prop ellipsis: Token { get() { parts.token("ellipsis") } set(v) { parts.put("ellipsis", v, ELLIPSIS) } }
    public mut prop lBrace: Token { get() { parts.tokenOr("lBrace", LCURL) } set(v) { parts.put("lBrace", v, LCURL) } }
    public mut prop rBrace: Token { get() { parts.tokenOr("rBrace", RCURL) } set(v) { parts.put("rBrace", v, RCURL) } }
    public mut prop superTypeBitAnds: Tokens {
        get() { parts.run("superTypeBitAnds") }
        set(v) { parts.putRun("superTypeBitAnds", v, BITAND) }
    }
    public mut prop superTypes: ArrayList<TypeNode> {
        get() { parts.list("superTypes") }
        set(v) { parts.putList("superTypes", v) }
    }
    public mut prop upperBound: Token {
        get() { parts.token("upperBound") }
        set(v) { parts.put("upperBound", v, UPPERBOUND) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.head(this).name(this).child("genericParam").supertypes().mark("lBrace", LCURL).line()
        out.mark("firstBitOr")
        for (i in 0..constructors.size) {
            if (i > 0) {
                out.plain(parts.tokenAt("bitOrs", i - 1, BITOR))
            }
            out.node(indexed("constructors", i), constructors[i]).line()
        }
        if (parts.has("ellipsis")) {
            out.symbol(BITOR).token("ellipsis").line()
        }
        out.lines("decls").mark("rBrace", RCURL).line()
    }
}

public class Constructor <: Node {
    public init() { super(Parts("Constructor")) }
    init(parts: Parts) { super(parts) }

    public mut prop annotations: ArrayList<Annotation> {
        get() { parts.list("annotations") }
        set(v) { parts.putList("annotations", v) }
    }
    public mut prop identifier: Token { get() { parts.token("identifier") } set(v) { parts.put("identifier", v) } }
    public mut prop lParen: Token { get() { parts.token("lParen") } set(v) { parts.put("lParen", v, LPAREN) } }
    public mut prop rParen: Token { get() { parts.token("rParen") } set(v) { parts.put("rParen", v, RPAREN) } }
    public mut prop typeArguments: ArrayList<TypeNode> {
        get() { parts.list("typeArguments") }
        set(v) { parts.putList("typeArguments", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.run("call").lines("annotations").token("identifier")
        if (parts.has("typeArguments")) {
            out.parenthesizedList("typeArguments")
        }
    }
}

public class ExtendDecl <: Decl {
    public init() { super(Parts("ExtendDecl")) }
    public init(inputs: Tokens) { super(parseAs("ExtendDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop body: Body { get() { parts.child("body") {Body()} } set(v) { parts.putChild("body", v) } }
    public mut prop extendType: TypeNode {
        get() { parts.child("extendType") {TypeNode()} }
        set(v) { parts.putChild("extendType", v) }
    }
    public mut prop superTypeBitAnds: Tokens {
        get() { parts.run("superTypeBitAnds") }
        set(v) { parts.putRun("superTypeBitAnds", v, BITAND) }
    }
    public mut prop superTypes: ArrayList<TypeNode> {
        get() { parts.list("superTypes") }
        set(v) { parts.putList("superTypes", v) }
    }
    public mut prop upperBound: Token {
        get() { parts.token("upperBound") }
        set(v) { parts.put("upperBound", v, UPPERBOUND) }
    }

    public override mut prop identifier: Token {
        get() { throw ASTException("An extension has no identifier.") }
        set(_) { throw ASTException("An extension has no identifier.") }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.head(this).child("genericParam").child("extendType").supertypes().child("body")
    }
}

public class TypeAliasDecl <: Decl {
    public init() { super(Parts("TypeAliasDecl")) }
    public init(inputs: Tokens) { super(parseAs("TypeAliasDecl", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop aliasType: TypeNode {
        get() { parts.child("aliasType") {TypeNode()} }
        set(v) { parts.putChild("aliasType", v) }
    }
    public mut prop assign: Token {
        get() { parts.tokenOr("assign", ASSIGN) }
        set(v) { parts.put("assign", v, ASSIGN) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.head(this).name(this).child("genericParam").token("assign", ASSIGN).child("aliasType")
    }
}

public class GenericParam <: Node {
    public init() { super(Parts("GenericParam")) }
    init(parts: Parts) { super(parts) }

    public mut prop lAngle: Token { get() { parts.tokenOr("lAngle", LT) } set(v) { parts.put("lAngle", v, LT) } }
    public mut prop parameters: Tokens { get() { parts.run("parameters") } set(v) { parts.putRun("parameters", v) } }
    public mut prop rAngle: Token { get() { parts.tokenOr("rAngle", GT) } set(v) { parts.put("rAngle", v, GT) } }

    public init(parameters: Tokens) {
        this()
        this.parameters = parameters
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.mark("lAngle", LT)
        for (i in 0..parameters.size) {
            out.separator("commas", i, COMMA)
            out.field(indexed("parameters", i) + "${parameters[i].value}: ", parameters[i])
        }
        out.mark("rAngle", GT)
    }
}

public class GenericConstraint <: Node {
    public init() { super(Parts("GenericConstraint")) }
    init(parts: Parts) { super(parts) }

    public mut prop bitAnds: Tokens { get() { parts.run("bitAnds") } set(v) { parts.putRun("bitAnds", v, BITAND) } }
    public mut prop keyword: Token { get() { parts.token("keyword") } set(v) { parts.put("keyword", v, WHERE) } }
    public mut prop typeArgument: TypeNode {
        get() { parts.child("typeArgument") {TypeNode()} }
        set(v) { parts.putChild("typeArgument", v) }
    }
    public mut prop upperBound: Token {
        get() { parts.tokenOr("upperBound", UPPERBOUND) }
        set(v) { parts.put("upperBound", v, UPPERBOUND) }
    }
    public mut prop upperBounds: ArrayList<TypeNode> {
        get() { parts.list("upperBounds") }
        set(v) { parts.putList("upperBounds", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword").child("typeArgument").token("upperBound", UPPERBOUND)
        out.separated("upperBounds", "bitAnds", BITAND)
    }
}
