package std.ast

@Runtime func tokenKindName(kind: TokenKind): String
@Runtime func tokenKindNumber(kind: TokenKind): UInt16
@Runtime func tokenKindSpelling(kind: TokenKind): String
@Runtime func tokenKindDescription(kind: TokenKind): String

@Runtime["tokenKindNumbered"]
public func getTokenKind(no: UInt16): TokenKind

public enum TokenKind <: ToString {
    | DOT | COMMA | LPAREN | RPAREN | LSQUARE | RSQUARE | LCURL | RCURL | EXP | MUL | MOD | DIV | ADD | SUB | INCR
    | DECR | AND | OR | COALESCING | PIPELINE | COMPOSITION | NOT | BITAND | BITOR | BITXOR | BITNOT | LSHIFT | RSHIFT
    | COLON | SEMI | ASSIGN | ADD_ASSIGN | SUB_ASSIGN | MUL_ASSIGN | EXP_ASSIGN | DIV_ASSIGN | MOD_ASSIGN | AND_ASSIGN
    | OR_ASSIGN | BITAND_ASSIGN | BITOR_ASSIGN | BITXOR_ASSIGN | LSHIFT_ASSIGN | RSHIFT_ASSIGN | ARROW | BACKARROW
    | DOUBLE_ARROW | RANGEOP | CLOSEDRANGEOP | ELLIPSIS | HASH | AT | QUEST | LT | GT | LE | GE | IS | AS | NOTEQ
    | EQUAL | WILDCARD | INT8 | INT16 | INT32 | INT64 | INTNATIVE | UINT8 | UINT16 | UINT32 | UINT64 | UINTNATIVE
    | FLOAT16 | FLOAT32 | FLOAT64 | RUNE | BOOLEAN | NOTHING | UNIT | STRUCT | ENUM | VARRAY | THISTYPE | PACKAGE
    | IMPORT | CLASS | INTERFACE | FUNC | MACRO | QUOTE | DOLLAR | LET | VAR | CONST | TYPE | INIT | THIS | SUPER | IF
    | ELSE | CASE | TRY | CATCH | FINALLY | FOR | DO | WHILE | THROW | RETURN | CONTINUE | BREAK | IN | NOT_IN | MATCH
    | WHERE | EXTEND | WITH | PROP | STATIC | PUBLIC | PRIVATE | INTERNAL | PROTECTED | OVERRIDE | REDEF | ABSTRACT
    | SEALED | OPEN | FOREIGN | INOUT | MUT | UNSAFE | OPERATOR | SPAWN | SYNCHRONIZED | UPPERBOUND | MAIN
    | IDENTIFIER | PACKAGE_IDENTIFIER | INTEGER_LITERAL | RUNE_BYTE_LITERAL | FLOAT_LITERAL | COMMENT | NL | END
    | SENTINEL | RUNE_LITERAL | STRING_LITERAL | JSTRING_LITERAL | MULTILINE_STRING | MULTILINE_RAW_STRING
    | BOOL_LITERAL | UNIT_LITERAL | DOLLAR_IDENTIFIER | ANNOTATION | AT_EXCL | COMMON | SPECIFIC | PERFORM | RESUME
    | THROWING | HANDLE | ILLEGAL | DOUBLE_COLON | FEATURES | SINGLE_QUOTED_STRING_LITERAL | ...

    public operator func ==(right: TokenKind): Bool {
        tokenKindName(this) == tokenKindName(right)
    }

    public operator func !=(right: TokenKind): Bool {
        !(this == right)
    }

    public func toString(): String {
        match (this) {
            case AT_EXCL => "AT_EXCLAMATION"
            case _ => tokenKindName(this)
        }
    }
}
