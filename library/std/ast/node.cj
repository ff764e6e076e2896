package std.ast

public sealed abstract class Node <: ToTokens {
    let parts: Parts

    init(parts: Parts) {
        this.parts = parts
    }

    public mut prop beginPos: Position { get() { parts.beginPos } set(v) { parts.beginPos = v } }
    public mut prop endPos: Position { get() { parts.endPos } set(v) { parts.endPos = v } }

    protected open func layOut(_: Layout): Unit {}

    /** Visits the node as each of its classes, from `Node` down. */
    protected open func accept(v: Visitor): Unit { v.visit(this) }

    private func pieces(): Array<Piece> {
        let layout = Layout(parts)
        layOut(layout)
        layout.pieces.toArray()
    }

    public open func toTokens(): Tokens {
        let tokens = Tokens()
        for (piece in pieces()) {
            match (piece) {
                case Punctuation(token) => tokens.append(token)
                case Labelled(_, token) => appendSpelled(tokens, token)
                case Subtree(_, node) => tokens.append(node.toTokens())
                case EndLine => endLine(tokens)
                case JoinLine where endsLine(tokens) => tokens.remove(tokens.size - 1)
                case _ => ()
            }
        }
        tokens
    }

    public open func traverse(v: Visitor): Unit {
        accept(v)
        if (v.needBreakTraverse()) {
            return
        }
        for (piece in pieces()) {
            if (let Subtree(_, node) <- piece) {
                node.traverse(v)
            }
        }
    }

    public func dump(): Unit {
        print(dump(0))
    }

    protected open func dump(indent: UInt16): String {
        let margin = "  " * Int64(indent)
        let text = StringBuilder("${parts.className} {\n")
        for (piece in pieces()) {
            match (piece) {
                case Labelled(label, token) => text.append(dumpToken(margin, label, token))
                case Unwritten(label, token) => text.append(dumpToken(margin, label, token))
                case Subtree(label, node) => text.append("${margin}  -${label}${node.dump(indent + 1)}")
                case _ => ()
            }
        }
        "${text}${margin}}\n"
    }
}

func dumpToken(margin: String, label: String, token: Token): String {
    let fields = ["value: \"${token.value}\"", "kind: ${token.kind}", "pos: ${token.pos.line}: ${token.pos.column}"]
    "${margin}  -${label}Token {\n${margin}    ${String.join(fields, delimiter: "\n${margin}    ")}\n${margin}  }\n"
}

/** A node holds `()` as one token, which no text is read as. */
func appendSpelled(tokens: Tokens, token: Token): Tokens {
    if (token.kind != UNIT_LITERAL) {
        return tokens.append(token)
    }
    let pos = token.pos
    tokens.append(Token(LPAREN).addPosition(pos.fileID, pos.line, pos.column))
    tokens.append(Token(RPAREN).addPosition(pos.fileID, pos.line, pos.column + 1))
}

func endsLine(tokens: Tokens): Bool {
    tokens.size > 0 && tokens[tokens.size - 1].kind == NL
}

func endLine(tokens: Tokens): Tokens {
    if (tokens.size == 0 || endsLine(tokens)) { tokens } else { tokens.append(Token(NL)) }
}
