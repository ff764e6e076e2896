// The four classes that most nodes belong to.
package std.ast

public open class Expr <: Node {
    public init() { super(Parts("Expr")) }
    init(parts: Parts) { super(parts) }

    protected open func precedence(): Int64 { POSTFIX_LEVEL }

    protected open override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }
}

public open class Pattern <: Node {
    public init() { super(Parts("Pattern")) }
    init(parts: Parts) { super(parts) }

    protected open override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    /** No class stands for the alternatives of `let A | B <- x`. */
    protected open override func layOut(out: Layout): Unit {
        out.separated("patterns", "bitOrs", BITOR)
    }
}

public open class TypeNode <: Node {
    public init() { super(Parts("TypeNode")) }
    init(parts: Parts) { super(parts) }

    public mut prop colon: Token { get() { parts.tokenOr("colon", COLON) } set(v) { parts.put("colon", v, COLON) } }
    public mut prop typeParameterName: Token {
        get() { parts.token("typeParameterName") }
        set(v) { parts.put("typeParameterName", v) }
    }

    protected open override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected open override func layOut(out: Layout): Unit {
        out.label()
    }
}

public open class Decl <: Node {
    protected var annotations_: ArrayList<Annotation>
    protected var modifiers_: ArrayList<Modifier>
    protected var keyword_: Token
    protected var identifier_: Token
    protected var node: Node = Expr()
    private var isGeneric: ?Bool = None

    public init() { this(Parts("Decl")) }

    init(parts: Parts) {
        super(parts)
        annotations_ = parts.list("annotations")
        modifiers_ = parts.list("modifiers")
        keyword_ = parts.token("keyword")
        identifier_ = parts.token("identifier")
    }

    public mut prop annotations: ArrayList<Annotation> { get() { annotations_ } set(v) { annotations_ = v } }
    public mut prop modifiers: ArrayList<Modifier> { get() { modifiers_ } set(v) { modifiers_ = v } }
    public mut prop keyword: Token { get() { keyword_ } set(v) { keyword_ = v } }
    public open mut prop identifier: Token { get() { identifier_ } set(v) { identifier_ = v } }
    public mut prop isGenericDecl: Bool { get() { isGeneric ?? parts.has("genericParam") } set(v) { isGeneric = v } }
    public mut prop genericParam: GenericParam {
        get() { parts.demand("genericParam") }
        set(v) { parts.putChild("genericParam", v) }
    }
    public mut prop genericConstraint: ArrayList<GenericConstraint> {
        get() { parts.list("genericConstraint") }
        set(v) { parts.putList("genericConstraint", v) }
    }
    public mut prop constraintCommas: Tokens {
        get() { parts.run("constraintCommas") }
        set(v) { parts.putRun("constraintCommas", v, COMMA) }
    }

    public func getAttrs(): Tokens {
        let attributes = Tokens()
        for (annotation in annotations_) {
            attributes.append(annotation.attributes)
        }
        attributes
    }

    public func hasAttr(attr: String): Bool {
        for (attribute in getAttrs() where attribute.value == attr) {
            return true
        }
        false
    }

    func hasKeyword(kind: TokenKind): Bool {
        for (modifier in modifiers_ where modifier.keyword.kind == kind) {
            return true
        }
        keyword_.kind == kind
    }

    protected open override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected open override func layOut(out: Layout): Unit {
        out.head(this).name(this)
    }
}
