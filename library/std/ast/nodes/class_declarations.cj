// For each $Type of ClassDecl, StructDecl, InterfaceDecl
package std.ast

public class $Type <: Decl {
    public init() { super(Parts("$Type")) }
    public init(inputs: Tokens) { super(parseAs("$Type", "Decl", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop body: Body { get() { parts.child("body") {Body()} } set(v) { parts.putChild("body", v) } }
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
        out.head(this).name(this).child("genericParam").supertypes().child("body")
    }
}
