// For each $Type of ExceptTypePattern, CommandTypePattern
package std.ast

public class $Type <: Pattern {
    public init() { super(Parts("$Type")) }
    public init(inputs: Tokens) { super(parseAs("$Type", "CatchPattern", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop colon: Token { get() { parts.tokenOr("colon", COLON) } set(v) { parts.put("colon", v, COLON) } }
    public mut prop pattern: Pattern {
        get() { parts.child("pattern") {Pattern()} }
        set(v) { parts.putChild("pattern", v) }
    }
    public mut prop types: ArrayList<TypeNode> { get() { parts.list("types") } set(v) { parts.putList("types", v) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("pattern").token("colon", COLON).separated("types", "bitOrs", BITOR)
    }
}
