// A node describes itself once, in the order of its source. `toTokens`, `dump` and `traverse` all read the description.
package std.ast

enum Piece {
    | Punctuation(Token)
    /** A token that `dump` shows, under that label. */
    | Labelled(String, Token)
    /** The same, but it is not part of the node's tokens. */
    | Unwritten(String, Token)
    | Subtree(String, Node)
    | EndLine
    | JoinLine
}

func indexed(name: String, index: Int64): String {
    "${name}: ${index}, "
}

/** A part that the node lacks adds nothing, unless a usual kind of token is given for it. */
protected class Layout {
    let pieces = ArrayList<Piece>()

    Layout(private let parts: Parts) {}

    private func add(piece: Piece): Layout {
        pieces.add(piece)
        this
    }

    func line(): Layout { add(EndLine) }
    func sameLine(): Layout { add(JoinLine) }
    func node(label: String, node: Node): Layout { add(Subtree(label, node)) }
    func unwritten(label: String, token: Token): Layout { add(Unwritten(label, token)) }
    func plain(token: Token): Layout { if (token.kind == ILLEGAL) { this } else { add(Punctuation(token)) } }
    func symbol(kind: TokenKind): Layout { plain(Token(kind)) }
    func mark(name: String): Layout { plain(parts.token(name)) }
    func mark(name: String, usual: TokenKind): Layout { plain(parts.tokenOr(name, usual)) }
    func token(name: String): Layout { token(name, ILLEGAL) }
    func token(name: String, usual: TokenKind): Layout { field("${name}: ", parts.tokenOr(name, usual)) }

    func field(label: String, token: Token): Layout {
        if (token.kind == ILLEGAL) { this } else { add(Labelled(label, token)) }
    }

    func run(name: String): Layout {
        let tokens = parts.run(name)
        for (i in 0..tokens.size) {
            field(indexed(name, i), tokens[i])
        }
        this
    }

    /** A token such as `a.b`, which stands for several. */
    func dotted(name: String): Layout {
        let whole = parts.token(name)
        let segments = whole.value.split(".")
        if (segments.size < 2) {
            return token(name)
        }
        for (i in 0..segments.size) {
            separator("", i, DOT).plain(Token(IDENTIFIER, segments[i], whole.pos, 1, false))
        }
        unwritten("${name}: ", whole)
    }

    func child(name: String): Layout {
        if (let Some(found) <- parts.find<Node>(name)) { node("${name}: ", found) } else { this }
    }

    /** In parentheses if it binds less tightly than `level`. */
    func operand(name: String, level: Int64): Layout {
        if (let Some(expr) <- parts.find<Expr>(name) && expr.precedence() < level) {
            return symbol(LPAREN).child(name).symbol(RPAREN)
        }
        child(name)
    }

    /** What comes before an item of a list. */
    func separator(name: String, item: Int64, usual: TokenKind): Layout {
        if (item == 0) { this } else { plain(parts.tokenAt(name, item - 1, usual)) }
    }

    func separated(name: String, separators: String, usual: TokenKind): Layout {
        let nodes = parts.nodes(name)
        for (i in 0..nodes.size) {
            separator(separators, i, usual).node(indexed(name, i), nodes[i])
        }
        this
    }

    func lines(name: String): Layout {
        let nodes = parts.nodes(name)
        for (i in 0..nodes.size) {
            node(indexed(name, i), nodes[i]).line()
        }
        this
    }

    func each(name: String): Layout { separated(name, "", ILLEGAL) }
    func list(name: String): Layout { separated(name, "commas", COMMA) }
    func parenthesized(name: String): Layout { mark("lParen", LPAREN).child(name).mark("rParen", RPAREN) }
    func parenthesizedList(name: String): Layout { mark("lParen", LPAREN).list(name).mark("rParen", RPAREN) }

    func typeArguments(): Layout {
        if (parts.has("typeArguments")) { mark("lAngle", LT).list("typeArguments").mark("rAngle", GT) } else { this }
    }

    /** The name of a type in a tuple or among parameters. */
    func label(): Layout {
        if (parts.has("typeParameterName")) { token("typeParameterName").token("colon", COLON) } else { this }
    }

    func head(decl: Decl): Layout {
        parts.putList("annotations", decl.annotations)
        parts.putList("modifiers", decl.modifiers)
        lines("annotations").each("modifiers").field("keyword: ", decl.keyword)
    }

    func name(decl: Decl): Layout { field("identifier: ", decl.identifier) }

    func declaredType(): Layout {
        if (parts.has("declType")) { mark("colon", COLON).child("declType") } else { this }
    }

    func initialValue(): Layout {
        if (parts.has("expr")) { token("assign", ASSIGN).child("expr") } else { this }
    }

    func signature(): Layout {
        mark("lParen", LPAREN).list("funcParams")
        if (parts.has("ellipsis")) {
            separator("commas", parts.nodes("funcParams").size, COMMA).mark("ellipsis")
        }
        mark("rParen", RPAREN).declaredType().constraints().child("block")
    }

    func supertypes(): Layout {
        if (parts.has("superTypes")) {
            token("upperBound", UPPERBOUND).separated("superTypes", "superTypeBitAnds", BITAND)
        }
        constraints()
    }

    private func constraints(): Layout {
        let nodes = parts.nodes("genericConstraint")
        if (nodes.size > 0 && !nodes[0].parts.has("keyword")) {
            symbol(WHERE)
        }
        separated("genericConstraint", "constraintCommas", COMMA)
    }
}
