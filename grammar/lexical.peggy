_ "space" = ([ \t\f] / Comment)*
__ "space" = ([ \t\f\r\n] / Comment)*
Gap "space" = ([ \t\f\r\n;] / Comment)*

Comment = &"/" @("//" [^\r\n]* / BlockComment)

// Comments nest. Counting takes no stack, however deep they go.
BlockComment
  = open:("/*" { return { depth: 1 }; })
    (&{ return open.depth > 0; } ("/*" { open.depth++; } / "*/" { open.depth--; } / [^*/]+ / .))*
    { if (open.depth > 0) refuse(problems.unclosedComment(), range()); }

End = _ Terminator Gap
Terminator "the end of the line" = [;\r\n] / &"}" / !.
EndOfFile "the end of the file" = !.
Comma = __ "," __

Letter "a letter" = [a-zA-Z0-9_] / &[^\0-\x7f] [\p{XID_Continue}]
Word "a word" = $([a-zA-Z_] [a-zA-Z0-9_]* ![^\0-\x7f]) / &[^\0-@] @$([_\p{XID_Start}] Letter*)

Identifier "a name"
  = word:Word !{ return keywords.has(word); } { return node({ text: normalizeName(word) }); }
  / "`" word:Word "`" !{ return word === '_'; } { return node({ text: normalizeName(word) }); }

Underscore = "_" !Letter { return node({ text: '_' }); }

Literal
  = Number
  / ("true" / "false") !Letter { return node({ kind: 'bool', value: text() === 'true' }); }
  / String
  / CharacterLiteral

CharacterLiteral
  = "r" pieces:LineString { return node({ kind: 'rune', value: runeValue(pieces, range()) }); }
  / "b" &"'" pieces:LineString
    { return node({ kind: 'integer', digits: byteDigits(pieces, text(), range()), negative: false, suffixType: 'UInt8' }); }

Number "a number"
  = &[0-9.] number:(Float / Integer) junk:$([eEpP] "+" Digits / Letter*)
    { return junk ? refuse(problems.invalidNumber(junk), range()) : number; }

Float
  = digits:$("0" [xX] (HexDigits ("." HexDigits)? / "." HexDigits) [pP] "-"? Digits)
    { return node({ kind: 'float', digits: digits.replaceAll('_', ''), negative: false, suffixType: null }); }
  / digits:$(Decimal? "." Digits Exponent? / Decimal Exponent) suffix:$("f" ("16" / "32" / "64"))?
    { return node({ kind: 'float', digits: digits.replaceAll('_', ''), negative: false, suffixType: suffixType(suffix || null) }); }

Integer
  = digits:$("0" [xX] HexDigits / "0" [oO] [0-7] [0-7_]* / "0" [bB] [01] [01_]* / Decimal)
    suffix:$([iu] ("8" / "16" / "32" / "64"))?
    { return node({ kind: 'integer', digits: digits.replaceAll('_', ''), negative: false, suffixType: suffixType(suffix || null) }); }

Decimal = [1-9] [0-9_]* / "0" "_"*
Digits = [0-9] [0-9_]*
HexDigits = [0-9a-fA-F] [0-9a-fA-F_]*
Exponent = [eE] "-"? Digits

String
  = pieces:(BlockString / LineString) { return stringNode(pieces, range()); }
  / RawString

LineString
  = open:["'] pieces:(Escape / Interpolation / $[^"'\\$\r\n]+ / !"${" @other:["'$] !{ return other === open; })*
    !"${" closed:["']? { return closed ? pieces : refuse(problems.unclosedString('line'), range()); }

BlockString
  = open:TripleQuote [ \t]* lineEnd:LineEnd?
    pieces:(Escape / Interpolation / LineEnd / $[^"'\\$\r]+ / !("${" / close:TripleQuote &{ return close === open; }) @.)*
    !"${" closed:TripleQuote? {
      if (!lineEnd) refuse(problems.textAfterTripleQuote(), range());
      return closed ? pieces : refuse(problems.unclosedString('multi-line'), range());
    }

TripleQuote = '"""' / "'''"
LineEnd = "\r"? @"\n"

RawString
  = hashes:$"#"+ quote:["'] value:$([^"']+ / !{ return input.startsWith(quote + hashes, offset()); } .)*
    closed:(["'] "#"|{ return hashes.length; }|)? {
      if (!closed) refuse(problems.unclosedString('raw'), range());
      return node({ kind: 'string', value: value.replaceAll('\r\n', '\n') });
    }

Escape
  = "\\u{" digits:$[0-9a-fA-F]+ "}" { return unicodeEscape(digits, range()); }
  / "\\" character:. { return simpleEscape(character, range()); }

Interpolation
  = "${" statements:Statements "}"
    { return statements.length > 0 ? node({ statements }) : refuse(problems.emptyInterpolation(), range()); }

// The input of a macro or a quote: any tokens, with balanced brackets.
Tokens = (Comment / "\\" . / Word / RawString / QuotedTokens / BracketedTokens / [^()[\]])*

BracketedTokens
  = &[([] Room &{ return nesting.enter('tokens', offset()); }
    (("(" Tokens ")" / "[" Tokens "]") Leave / Abandon)

QuotedTokens
  = quote:(TripleQuote / ["']) ("\\" . / "$" BracedTokens / !{ return input.startsWith(quote, offset()); } !"${" .)*
    ["']|{ return quote.length; }|

// An interpolation may hold strings in the same quotes.
BracedTokens
  = &"{" Room &{ return nesting.enter('tokens', offset()); }
    ("{" (RawString / QuotedTokens / BracedTokens / [^{}"'])* "}" Leave / Abandon)
