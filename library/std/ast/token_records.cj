// Tokens as the compiler has them, and the functions that it calls for a `quote`.
package std.ast

/** A `TokenRecord` of common/token-records.ts. */
protected class TokenRecord {
    @Runtime["tokenRecordKind"] prop kind: TokenKind
    @Runtime["tokenRecordValue"] prop value: String
    @Runtime["tokenRecordFile"] prop fileID: UInt32
    @Runtime["tokenRecordLine"] prop line: Int32
    @Runtime["tokenRecordColumn"] prop column: Int32
    @Runtime["tokenRecordDelimiters"] prop delimiterNum: UInt16
    @Runtime["tokenRecordIsSingleQuote"] prop isSingleQuote: Bool
}

@Runtime
func tokenRecord(kind: TokenKind, value: String, fileID: UInt32, line: Int32, column: Int32, delimiterNum: UInt16,
    isSingleQuote: Bool): TokenRecord

@Runtime func tokenRecordsText(records: Array<TokenRecord>): String
@Runtime func tokenRecordsUnpacked(packed: String): Array<TokenRecord>

func tokenOf(record: TokenRecord): Token {
    let position = Position(record.fileID, record.line, record.column)
    Token(record.kind, record.value, position, record.delimiterNum, record.isSingleQuote)
}

protected func tokensOf(records: Array<TokenRecord>): Tokens {
    let tokens = Tokens()
    for (record in records) {
        tokens.append(tokenOf(record))
    }
    tokens
}

protected func recordsOf(tokens: Tokens): Array<TokenRecord> {
    Array(tokens.size) { i =>
        let token = tokens[i]
        let pos = token.pos
        tokenRecord(token.kind, token.value, pos.fileID, pos.line, pos.column, token.delimiterNum, token.isSingleQuote)
    }
}

func quotedTokens(packed: String): Tokens {
    tokensOf(tokenRecordsUnpacked(packed))
}

func joinedTokens(parts: Array<Tokens>): Tokens {
    let joined = Tokens()
    for (part in parts) {
        joined.append(part)
    }
    joined
}

func placedToken(token: Token, fileID: UInt32, line: Int32, column: Int32): Token {
    token.addPosition(fileID, line, column)
}
