package std.ast

@Runtime func floatTokenValue(value: Float64): String
@Runtime func runeTokenValue(value: Rune): String

public interface ToTokens {
    func toTokens(): Tokens
}

public interface ToBytes {
    func toBytes(): Array<UInt8>
}

extend Token <: ToTokens {
    public func toTokens(): Tokens {
        Tokens([this])
    }
}

extend Tokens <: ToTokens {
    public func toTokens(): Tokens {
        this
    }
}

extend Bool <: ToTokens {
    public func toTokens(): Tokens {
        Token(BOOL_LITERAL, toString()).toTokens()
    }
}

extend Float16 <: ToTokens {
    public func toTokens(): Tokens {
        Token(FLOAT_LITERAL, toString()).toTokens()
    }
}

extend Float32 <: ToTokens {
    public func toTokens(): Tokens {
        Token(FLOAT_LITERAL, toString()).toTokens()
    }
}

extend Float64 <: ToTokens {
    public func toTokens(): Tokens {
        Token(FLOAT_LITERAL, floatTokenValue(this)).toTokens()
    }
}

extend Rune <: ToTokens {
    public func toTokens(): Tokens {
        Token(RUNE_LITERAL, runeTokenValue(this)).toTokens()
    }
}

extend String <: ToTokens {
    public func toTokens(): Tokens {
        Token(STRING_LITERAL, this).toTokens()
    }
}

extend<T> Array<T> <: ToTokens {
    public func toTokens(): Tokens {
        let result = Token(LSQUARE).toTokens()
        for (i in 0..size) {
            if (i > 0) {
                result.append(Token(COMMA))
            }
            result.append(tokensOfElement(this[i]))
        }
        result.append(Token(RSQUARE))
    }
}

extend<T> ArrayList<T> <: ToTokens {
    /** Each class of node has the separator that its lists have in source code. */
    public func toTokens(): Tokens {
        let separator = match (this) {
            case _: ArrayList<Argument> | _: ArrayList<FuncParam> | _: ArrayList<GenericConstraint> => COMMA
            case _: ArrayList<Constructor> | _: ArrayList<Pattern> => BITOR
            case _: ArrayList<TypeNode> => BITAND
            case _: ArrayList<Modifier> | _: ArrayList<Token> | _: ArrayList<Tokens> => ILLEGAL
            case _ => NL
        }
        let result = Tokens()
        for (i in 0..size) {
            if (separator == NL) {
                endLine(result)
            } else if (i > 0 && separator != ILLEGAL) {
                result.append(Token(separator))
            }
            result.append(tokensOfElement(this[i]))
        }
        if (this is ArrayList<Decl> || this is ArrayList<ImportList>) { endLine(result) } else { result }
    }
}

func tokensOfElement<T>(element: T): Tokens {
    match (element) {
        case convertible: ToTokens => convertible.toTokens()
        case _ => throw ASTException("The elements do not implement ToTokens.")
    }
}
