// For each $Type of VarPattern, VarOrEnumPattern
package std.ast

public class $Type <: Pattern {
    public init() { super(Parts("$Type")) }
    init(parts: Parts) { super(parts) }

    public mut prop identifier: Token { get() { parts.token("identifier") } set(v) { parts.put("identifier", v) } }

    public init(identifier: Token) {
        this()
        if (identifier.kind != IDENTIFIER) {
            throw cannotConstruct("$Type")
        }
        this.identifier = identifier
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("identifier")
    }
}
