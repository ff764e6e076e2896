package std.ast

public import std.collection.ArrayList

public open class Tokens <: ToString & Iterable<Token> & ToBytes {
    protected var tokens: ArrayList<Token> = ArrayList<Token>(0)

    public init() {}

    public init(tokArray: Array<Token>) {
        for (token in tokArray) {
            tokens.add(token)
        }
    }

    public init(tokArrayList: ArrayList<Token>) {
        tokens = tokArrayList.clone()
    }

    public open prop size: Int64 {
        get() { tokens.size }
    }

    public open func get(index: Int64): Token {
        tokens[index]
    }

    public open operator func [](index: Int64): Token {
        tokens[index]
    }

    public open operator func [](range: Range<Int64>): Tokens {
        Tokens(tokens[range])
    }

    public func iterator(): TokensIterator {
        TokensIterator(this)
    }

    public open func append(token: Token): Tokens {
        tokens.add(token)
        this
    }

    public open func append(tokens: Tokens): Tokens {
        for (i in 0..tokens.size) {
            this.tokens.add(tokens[i])
        }
        this
    }

    public func append(node: Node): Tokens {
        append(node.toTokens())
    }

    public func concat(tokens: Tokens): Tokens {
        Tokens().append(this).append(tokens)
    }

    public operator func +(r: Tokens): Tokens {
        concat(r)
    }

    public operator func +(r: Token): Tokens {
        Tokens().append(this).append(r)
    }

    public func remove(index: Int64): Tokens {
        tokens.remove(at: index)
        this
    }

    public func dump(): Unit {
        for (token in this) {
            token.dump()
        }
    }

    public func toBytes(): Array<UInt8> {
        let bytes = ArrayList<UInt8>(littleEndian(size, 4))
        for (token in this) {
            bytes.add(all: token.toBytes())
        }
        bytes.toArray()
    }

    public func toString(): String {
        tokenRecordsText(recordsOf(this))
    }
}

public class TokensIterator <: Iterator<Token> {
    private let tokens: Tokens
    /** The place of the token that `next` gave last. */
    private var index = -1

    public init(tokens: Tokens) {
        this.tokens = tokens
    }

    public func next(): Option<Token> {
        index++
        peek()
    }

    public func peek(): Option<Token> {
        if (index >= 0 && index < tokens.size) { tokens[index] } else { None }
    }

    public func seeing(kind: TokenKind): Bool {
        match (peek()) {
            case Some(token) => token.kind == kind
            case None => false
        }
    }
}

func withoutLineEnds(tokens: Tokens): Tokens {
    let kept = Tokens()
    for (token in tokens where token.kind != NL && token.kind != END) {
        kept.append(token)
    }
    kept
}

public func compareTokens(tokens1: Tokens, tokens2: Tokens): Bool {
    let (left, right) = (withoutLineEnds(tokens1), withoutLineEnds(tokens2))
    if (left.size != right.size) {
        return false
    }
    for (i in 0..left.size where left[i].kind != right[i].kind || left[i].value != right[i].value) {
        return false
    }
    true
}

@Runtime func lexTokenRecords(code: String): (Array<TokenRecord>, String)

public func cangjieLex(code: String): Tokens {
    cangjieLex(code, true)
}

public func cangjieLex(code: String, truncated: Bool): Tokens {
    let (records, failure) = lexTokenRecords(code)
    if (!failure.isEmpty()) {
        throw IllegalArgumentException(failure)
    }
    let tokens = tokensOf(records)
    if (truncated) { tokens.remove(tokens.size - 1) } else { tokens }
}
