package std.ast

public class AssignExpr <: Expr {
    public init() { super(Parts("AssignExpr")) }
    public init(inputs: Tokens) { super(parseAs("AssignExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop assign: Token {
        get() { parts.token("assign") }
        set(v) { parts.put("assign", v, if (isAssignment(v.kind)) { v.kind } else { ASSIGN }) }
    }
    public mut prop leftExpr: Expr {
        get() { parts.child("leftExpr") {Expr()} }
        set(v) { parts.putChild("leftExpr", v) }
    }
    public mut prop rightExpr: Expr {
        get() { parts.child("rightExpr") {Expr()} }
        set(v) { parts.putChild("rightExpr", v) }
    }

    protected override func precedence(): Int64 { ASSIGNMENT_LEVEL }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.child("leftExpr").token("assign", ASSIGN).child("rightExpr")
    }
}

public class BinaryExpr <: Expr {
    public init() { super(Parts("BinaryExpr")) }
    public init(inputs: Tokens) { super(parseAs("BinaryExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop leftExpr: Expr {
        get() { parts.child("leftExpr") {Expr()} }
        set(v) { parts.putChild("leftExpr", v) }
    }
    public mut prop op: Token { get() { parts.token("op") } set(v) { parts.put("op", v) } }
    public mut prop rightExpr: Expr {
        get() { parts.child("rightExpr") {Expr()} }
        set(v) { parts.putChild("rightExpr", v) }
    }

    protected override func precedence(): Int64 { levelOf(op.kind) }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        let level = precedence()
        let toRight = op.kind == EXP || op.kind == COALESCING
        let toLeft = !toRight && level != EQUALITY_LEVEL && level != COMPARISON_LEVEL
        out.operand("leftExpr", if (toLeft) { level } else { level + 1 }).token("op")
        out.operand("rightExpr", if (toRight) { level } else { level + 1 })
    }
}

public class UnaryExpr <: Expr {
    public init() { super(Parts("UnaryExpr")) }
    public init(inputs: Tokens) { super(parseAs("UnaryExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop op: Token { get() { parts.token("op") } set(v) { parts.put("op", v) } }

    protected override func precedence(): Int64 { PREFIX_LEVEL }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("op").operand("expr", PREFIX_LEVEL)
    }
}

public class IncOrDecExpr <: Expr {
    public init() { super(Parts("IncOrDecExpr")) }
    public init(inputs: Tokens) { super(parseAs("IncOrDecExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop op: Token { get() { parts.token("op") } set(v) { parts.put("op", v) } }

    protected override func precedence(): Int64 { PREFIX_LEVEL }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.operand("expr", POSTFIX_LEVEL).token("op")
    }
}

public class IsExpr <: Expr {
    public init() { super(Parts("IsExpr")) }
    public init(inputs: Tokens) { super(parseAs("IsExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop keyword: Token { get() { parts.tokenOr("keyword", IS) } set(v) { parts.put("keyword", v, IS) } }
    public mut prop shiftType: TypeNode {
        get() { parts.child("shiftType") {TypeNode()} }
        set(v) { parts.putChild("shiftType", v) }
    }

    protected override func precedence(): Int64 { COMPARISON_LEVEL }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.operand("expr", COMPARISON_LEVEL + 1).token("keyword", IS).child("shiftType")
    }
}

public class AsExpr <: Expr {
    public init() { super(Parts("AsExpr")) }
    public init(inputs: Tokens) { super(parseAs("AsExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop keyword: Token { get() { parts.tokenOr("keyword", AS) } set(v) { parts.put("keyword", v, AS) } }
    public mut prop shiftType: TypeNode {
        get() { parts.child("shiftType") {TypeNode()} }
        set(v) { parts.putChild("shiftType", v) }
    }

    protected override func precedence(): Int64 { COMPARISON_LEVEL }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.operand("expr", COMPARISON_LEVEL + 1).token("keyword", AS).child("shiftType")
    }
}

public class RangeExpr <: Expr {
    public init() { super(Parts("RangeExpr")) }
    public init(inputs: Tokens) { super(parseAs("RangeExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop colon: Token { get() { parts.token("colon") } set(v) { parts.put("colon", v, COLON) } }
    public mut prop end: Expr { get() { parts.demand("end") } set(v) { parts.putChild("end", v) } }
    public mut prop op: Token { get() { parts.tokenOr("op", RANGEOP) } set(v) { parts.put("op", v) } }
    public mut prop start: Expr { get() { parts.demand("start") } set(v) { parts.putChild("start", v) } }
    public mut prop step: Expr { get() { parts.demand("step") } set(v) { parts.putChild("step", v) } }

    protected override func precedence(): Int64 { RANGE_LEVEL }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.operand("start", RANGE_LEVEL + 1).token("op", RANGEOP).operand("end", RANGE_LEVEL + 1)
        if (parts.has("step")) {
            out.token("colon", COLON).operand("step", RANGE_LEVEL + 1)
        }
    }
}

public class LetPatternExpr <: Expr {
    public init() { super(Parts("LetPatternExpr")) }
    public init(inputs: Tokens) { super(parseAs("LetPatternExpr", "Expr", inputs)) }
    init(parts: Parts) { super(parts) }

    public mut prop backArrow: Token {
        get() { parts.tokenOr("backArrow", BACKARROW) }
        set(v) { parts.put("backArrow", v, BACKARROW) }
    }
    public mut prop expr: Expr { get() { parts.child("expr") {Expr()} } set(v) { parts.putChild("expr", v) } }
    public mut prop keyword: Token { get() { parts.tokenOr("keyword", LET) } set(v) { parts.put("keyword", v, LET) } }
    public mut prop pattern: Pattern {
        get() { parts.child("pattern") {Pattern()} }
        set(v) { parts.putChild("pattern", v) }
    }

    protected override func accept(v: Visitor): Unit { super.accept(v); v.visit(this) }

    protected override func layOut(out: Layout): Unit {
        out.token("keyword", LET).child("pattern").token("backArrow", BACKARROW).child("expr")
    }
}
