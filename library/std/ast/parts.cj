// What a node holds, under the names of its properties. Keeping it by name lets the parser, `toTokens`, `dump` and
// `traverse` serve every class, so that a program carries only the properties that it uses.
package std.ast

enum Part {
    | OneToken(Token)
    | TokenRun(Tokens)
    | OneNode(Node)
    | NodeRun(NodeList)
    | NoPart
}

abstract class NodeList {
    public func nodes(): Array<Node>
}

/** A program changes the list that a property gives it, so the node keeps that very list. */
class ListOf<T> <: NodeList where T <: Node {
    ListOf(let items: ArrayList<T>) {}

    public func nodes(): Array<Node> {
        Array<Node>(items.size) {i => items[i]}
    }
}

func demandKind(token: Token, kind: TokenKind): Unit {
    if (token.kind != kind) {
        throw ASTException("Illegal TokenKind, TokenKind should be ${kind}")
    }
}

class Parts {
    private let names = ArrayList<String>()
    private let values = ArrayList<Part>()
    var beginPos = Position()
    var endPos = Position()

    Parts(var className: String) {}

    private func lookUp(name: String): Part {
        for (i in 0..names.size where names[i] == name) {
            return values[i]
        }
        NoPart
    }

    func store(name: String, part: Part): Unit {
        for (i in 0..names.size where names[i] == name) {
            values[i] = part
            return
        }
        names.add(name)
        values.add(part)
    }

    func remove(name: String): Unit {
        store(name, NoPart)
    }

    func has(name: String): Bool {
        match (lookUp(name)) {
            case OneToken(token) => token.kind != ILLEGAL
            case TokenRun(tokens) => tokens.size > 0
            case OneNode(_) => true
            case NodeRun(list) => list.nodes().size > 0
            case NoPart => false
        }
    }

    func findToken(name: String): ?Token {
        if (let OneToken(token) <- lookUp(name) && token.kind != ILLEGAL) { token } else { None }
    }

    func token(name: String): Token {
        tokenOr(name, ILLEGAL)
    }

    func tokenOr(name: String, usual: TokenKind): Token {
        findToken(name) ?? Token(usual)
    }

    func name(name: String): Token {
        let found = token(name)
        if (found.value.isEmpty()) { throw absent(name) } else { found }
    }

    func putName(name: String, token: Token): Unit {
        if (token.value.isEmpty()) {
            throw ASTException("The ${name} of ${className} cannot be empty.")
        }
        put(name, token, IDENTIFIER)
    }

    func put(name: String, token: Token): Unit {
        store(name, OneToken(token))
    }

    func put(name: String, token: Token, kind: TokenKind): Unit {
        demandKind(token, kind)
        put(name, token)
    }

    func putOptionalToken(name: String, token: ?Token, kind: TokenKind): Unit {
        if (let Some(given) <- token) { put(name, given, kind) } else { remove(name) }
    }

    func run(name: String): Tokens {
        if (let TokenRun(tokens) <- lookUp(name)) {
            return tokens
        }
        let empty = Tokens()
        putRun(name, empty)
        empty
    }

    func tokenAt(name: String, index: Int64, usual: TokenKind): Token {
        if (let TokenRun(tokens) <- lookUp(name) && index < tokens.size) { tokens[index] } else { Token(usual) }
    }

    func putRun(name: String, tokens: Tokens): Unit {
        store(name, TokenRun(tokens))
    }

    func putRun(name: String, tokens: Tokens, kind: TokenKind): Unit {
        for (token in tokens) {
            demandKind(token, kind)
        }
        putRun(name, tokens)
    }

    func find<T>(name: String): ?T where T <: Node {
        if (let OneNode(node) <- lookUp(name)) { node as T } else { None }
    }

    /** A child that the node may lack. */
    func demand<T>(name: String): T where T <: Node {
        find<T>(name) ?? throw absent(name)
    }

    /** A child that is empty until it is set. */
    func child<T>(name: String, empty: () -> T): T where T <: Node {
        if (!has(name)) {
            putChild(name, empty())
        }
        demand<T>(name)
    }

    func putChild(name: String, node: Node): Unit {
        store(name, OneNode(node))
    }

    func putOptional<T>(name: String, node: ?T): Unit where T <: Node {
        if (let Some(given) <- node) { putChild(name, given) } else { remove(name) }
    }

    func nodes(name: String): Array<Node> {
        if (let NodeRun(list) <- lookUp(name)) { list.nodes() } else { [] }
    }

    func list<T>(name: String): ArrayList<T> where T <: Node {
        if (let NodeRun(kept) <- lookUp(name) && let Some(typed) <- (kept as ListOf<T>)) {
            return typed.items
        }
        let items = ArrayList<T>()
        for (node in nodes(name)) {
            items.add((node as T).getOrThrow())
        }
        putList(name, items)
        items
    }

    func putList<T>(name: String, items: ArrayList<T>): Unit where T <: Node {
        store(name, NodeRun(ListOf<T>(items)))
    }

    private func absent(name: String): ASTException {
        ASTException("Current ${className} does not have ${name}.")
    }
}
