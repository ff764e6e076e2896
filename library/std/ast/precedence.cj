// How tightly each operator binds, which decides where `toTokens` must add parentheses.
package std.ast

const ASSIGNMENT_LEVEL = 0
const EQUALITY_LEVEL = 8
const COMPARISON_LEVEL = 9
const RANGE_LEVEL = 10
const PREFIX_LEVEL = 15
const POSTFIX_LEVEL = 16

func levelOf(binary: TokenKind): Int64 {
    match (binary) {
        case PIPELINE | COMPOSITION => 1
        case COALESCING => 2
        case OR => 3
        case AND => 4
        case BITOR => 5
        case BITXOR => 6
        case BITAND => 7
        case EQUAL | NOTEQ => EQUALITY_LEVEL
        case TokenKind.LT | TokenKind.GT | LE | GE => COMPARISON_LEVEL
        case LSHIFT | RSHIFT => 11
        case ADD | SUB => 12
        case MUL | DIV | MOD => 13
        case EXP => 14
        case _ => ASSIGNMENT_LEVEL
    }
}

func isAssignment(kind: TokenKind): Bool {
    tokenKindName(kind).endsWith("ASSIGN")
}
