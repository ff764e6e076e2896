// The kinds of token that std.ast names.

/** In the order of their numbers, each with its spelling if it has only one. */
// prettier-ignore
export const spellings = {
  DOT: '.', COMMA: ',', LPAREN: '(', RPAREN: ')', LSQUARE: '[', RSQUARE: ']', LCURL: '{', RCURL: '}', EXP: '**',
  MUL: '*', MOD: '%', DIV: '/', ADD: '+', SUB: '-', INCR: '++', DECR: '--', AND: '&&', OR: '||', COALESCING: '??',
  PIPELINE: '|>', COMPOSITION: '~>', NOT: '!', BITAND: '&', BITOR: '|', BITXOR: '^', BITNOT: '~', LSHIFT: '<<',
  RSHIFT: '>>', COLON: ':', SEMI: ';', ASSIGN: '=', ADD_ASSIGN: '+=', SUB_ASSIGN: '-=', MUL_ASSIGN: '*=',
  EXP_ASSIGN: '**=', DIV_ASSIGN: '/=', MOD_ASSIGN: '%=', AND_ASSIGN: '&&=', OR_ASSIGN: '||=', BITAND_ASSIGN: '&=',
  BITOR_ASSIGN: '|=', BITXOR_ASSIGN: '^=', LSHIFT_ASSIGN: '<<=', RSHIFT_ASSIGN: '>>=', ARROW: '->', BACKARROW: '<-',
  DOUBLE_ARROW: '=>', RANGEOP: '..', CLOSEDRANGEOP: '..=', ELLIPSIS: '...', HASH: '#', AT: '@', QUEST: '?', LT: '<',
  GT: '>', LE: '<=', GE: '>=', IS: 'is', AS: 'as', NOTEQ: '!=', EQUAL: '==', WILDCARD: '_', INT8: 'Int8',
  INT16: 'Int16', INT32: 'Int32', INT64: 'Int64', INTNATIVE: 'IntNative', UINT8: 'UInt8', UINT16: 'UInt16',
  UINT32: 'UInt32', UINT64: 'UInt64', UINTNATIVE: 'UIntNative', FLOAT16: 'Float16', FLOAT32: 'Float32',
  FLOAT64: 'Float64', RUNE: 'Rune', BOOLEAN: 'Bool', NOTHING: 'Nothing', UNIT: 'Unit', STRUCT: 'struct', ENUM: 'enum',
  VARRAY: 'VArray', THISTYPE: 'This', PACKAGE: 'package', IMPORT: 'import', CLASS: 'class', INTERFACE: 'interface',
  FUNC: 'func', MACRO: 'macro', QUOTE: 'quote', DOLLAR: '$', LET: 'let', VAR: 'var', CONST: 'const', TYPE: 'type',
  INIT: 'init', THIS: 'this', SUPER: 'super', IF: 'if', ELSE: 'else', CASE: 'case', TRY: 'try', CATCH: 'catch',
  FINALLY: 'finally', FOR: 'for', DO: 'do', WHILE: 'while', THROW: 'throw', RETURN: 'return', CONTINUE: 'continue',
  BREAK: 'break', IN: 'in', NOT_IN: '!in', MATCH: 'match', WHERE: 'where', EXTEND: 'extend', WITH: 'with',
  PROP: 'prop', STATIC: 'static', PUBLIC: 'public', PRIVATE: 'private', INTERNAL: 'internal', PROTECTED: 'protected',
  OVERRIDE: 'override', REDEF: 'redef', ABSTRACT: 'abstract', SEALED: 'sealed', OPEN: 'open', FOREIGN: 'foreign',
  INOUT: 'inout', MUT: 'mut', UNSAFE: 'unsafe', OPERATOR: 'operator', SPAWN: 'spawn', SYNCHRONIZED: 'synchronized',
  UPPERBOUND: '<:', MAIN: 'main', IDENTIFIER: '', PACKAGE_IDENTIFIER: '', INTEGER_LITERAL: '', RUNE_BYTE_LITERAL: '',
  FLOAT_LITERAL: '', COMMENT: '', NL: '\n', END: '', SENTINEL: ';', RUNE_LITERAL: '', STRING_LITERAL: '',
  JSTRING_LITERAL: '', MULTILINE_STRING: '', MULTILINE_RAW_STRING: '', BOOL_LITERAL: '', UNIT_LITERAL: '()',
  DOLLAR_IDENTIFIER: '', ANNOTATION: '', AT_EXCL: '@!', COMMON: 'common', SPECIFIC: 'specific', PERFORM: 'perform',
  RESUME: 'resume', THROWING: 'throwing', HANDLE: 'handle', ILLEGAL: '', DOUBLE_COLON: '::', FEATURES: 'features',
  SINGLE_QUOTED_STRING_LITERAL: '',
};

export type TokenKind = keyof typeof spellings;

export const tokenKinds = Object.keys(spellings) as TokenKind[];

// prettier-ignore
const descriptions: Partial<Record<TokenKind, string>> = {
  LPAREN: 'l_paren', RPAREN: 'r_paren', LSQUARE: 'l_square', RSQUARE: 'r_square', LCURL: 'l_curl', RCURL: 'r_curl',
  BITAND: 'bit_and', BITOR: 'bit_or', BITXOR: 'bit_xor', BITNOT: 'bit_not', BITAND_ASSIGN: 'bit_and_assign',
  BITOR_ASSIGN: 'bit_or_assign', BITXOR_ASSIGN: 'bit_xor_assign', RANGEOP: 'range_op',
  CLOSEDRANGEOP: 'closed_range_op', LT: 'less', GT: 'greater', LE: 'less_equal', GE: 'greater_equal',
  NOTEQ: 'not_equal', NL: 'newline', RUNE_LITERAL: 'char_literal', STRING_LITERAL: 'double_quoted_string_literal',
  AT_EXCL: 'at_exclamation',
};

/** What `dump` calls a kind. */
export function describeKind(kind: TokenKind): string {
  return descriptions[kind] ?? (/^[A-Z]/.test(spellings[kind]) ? spellings[kind] : kind.toLowerCase());
}

/** These have a spelling, but no text is read as one of them. */
const unread: TokenKind[] = ['NOT_IN', 'WITH', 'SENTINEL', 'UNIT_LITERAL', 'PERFORM', 'RESUME', 'THROWING', 'HANDLE'];
const kindsBySpelling = new Map(
  tokenKinds.filter((kind) => spellings[kind] && !unread.includes(kind)).map((kind) => [spellings[kind], kind]),
);

/** The kind of a word or a symbol. */
export function kindOfText(text: string): TokenKind {
  return text === 'true' || text === 'false' ? 'BOOL_LITERAL' : (kindsBySpelling.get(text) ?? 'IDENTIFIER');
}
