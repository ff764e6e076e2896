package std.ast

public class FeaturesDirective <: Node {
    public init() { super(Parts("FeaturesDirective")) }
    public init(inputs: Tokens) { super(parseAs("FeaturesDirective", "FeaturesDirective", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop annotations: ArrayList<Annotation> {
        get() { parts.list("annotations") }
        set(v) { parts.putList("annotations", v) }
    }
    public mut prop featuresSet: FeaturesSet {
        get() { parts.child("featuresSet") {FeaturesSet()} }
        set(v) { parts.putChild("featuresSet", v) }
    }
    public mut prop keyword: Token {
        get() { parts.tokenOr("keyword", FEATURES) }
        set(v) { parts.put("keyword", v, FEATURES) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.lines("annotations").token("keyword", FEATURES).child("featuresSet")
    }
}

public class FeaturesSet <: Node {
    public init() { super(Parts("FeaturesSet")) }
    init(parts: Parts) { super(parts) }

    public mut prop commas: Tokens { get() { parts.run("commas") } set(v) { parts.putRun("commas", v, COMMA) } }
    public mut prop content: ArrayList<FeatureId> {
        get() { parts.list("content") }
        set(v) { parts.putList("content", v) }
    }
    public mut prop lCurl: Token { get() { parts.tokenOr("lCurl", LCURL) } set(v) { parts.put("lCurl", v, LCURL) } }
    public mut prop rCurl: Token { get() { parts.tokenOr("rCurl", RCURL) } set(v) { parts.put("rCurl", v, RCURL) } }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.mark("lCurl", LCURL).list("content").mark("rCurl", RCURL)
    }
}

public class FeatureId <: Node {
    public init() { super(Parts("FeatureId")) }
    init(parts: Parts) { super(parts) }

    public mut prop dots: Tokens { get() { parts.run("dots") } set(v) { parts.putRun("dots", v, DOT) } }
    public mut prop identifiers: Tokens {
        get() { parts.run("identifiers") }
        set(v) { parts.putRun("identifiers", v, IDENTIFIER) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        for (i in 0..identifiers.size) {
            out.separator("dots", i, DOT).field(indexed("identifiers", i), identifiers[i])
        }
    }
}
