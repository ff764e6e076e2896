package std.ast

public struct Token <: ToBytes {
    public let kind: TokenKind
    public let value: String
    public let pos: Position
    public var delimiterNum: UInt16 = 1
    private var singleQuote: Bool

    public init() {
        this(ILLEGAL)
    }

    public init(kind: TokenKind) {
        this(kind, tokenKindSpelling(kind))
    }

    public init(kind: TokenKind, value: String) {
        this(kind, value, Position(), 1, kind == SINGLE_QUOTED_STRING_LITERAL)
        let spelling = tokenKindSpelling(kind)
        if (!spelling.isEmpty() && value != spelling && kind != SENTINEL && !(kind == NL && value == "\r\n")) {
            throw IllegalArgumentException("TokenKind(${tokenKindDescription(kind)}) and Value(${value}) not matched.")
        }
    }

    init(kind: TokenKind, value: String, pos: Position, delimiterNum: UInt16, isSingleQuote: Bool) {
        this.kind = kind
        this.value = value
        this.pos = pos
        this.delimiterNum = delimiterNum
        singleQuote = isSingleQuote
    }

    public mut prop isSingleQuote: Bool {
        get() { singleQuote }
        set(value) { singleQuote = value }
    }

    public func addPosition(fileID: UInt32, line: Int32, colum: Int32): Token {
        Token(kind, value, Position(fileID, line, colum), delimiterNum, singleQuote)
    }

    public func dump(): Unit {
        let shown = if (kind == NL) { value.replace("\r", "\\r").replace("\n", "\\n") } else { value }
        print("description: ${tokenKindDescription(kind)}, token_id: ${tokenKindNumber(kind)}, ")
        print("token_literal_value: ${shown}, ")
        pos.dump()
    }

    public func toBytes(): Array<UInt8> {
        let head = littleEndian(Int64(tokenKindNumber(kind)), 2).concat(littleEndian(value.size, 4))
        let quoting = littleEndian(if (singleQuote) { 1 } else { 0 }, 2)
        let bytes = head.concat(value.toArray()).concat(pos.toBytes()).concat(quoting)
        if (kind == MULTILINE_RAW_STRING) { bytes.concat(littleEndian(Int64(delimiterNum), 2)) } else { bytes }
    }

    public operator func ==(r: Token): Bool {
        kind == r.kind && value == r.value && pos == r.pos
    }

    public operator func !=(r: Token): Bool {
        !(this == r)
    }

    public operator func +(r: Token): Tokens {
        Tokens([this, r])
    }

    public operator func +(r: Tokens): Tokens {
        Tokens([this]).append(r)
    }
}
