// Single tokens, as `quote`, `cangjieLex` and macros see them. Nothing else divides a text into tokens.

{{
import { kindOfText } from '../common/token-kinds.ts';

const depthChange = ({ kind }) => (kind === 'LPAREN' ? 1 : kind === 'RPAREN' ? -1 : 0);
}}

// Within a quote, an escaped token keeps its backslash, so that the tokens can be parsed.
Lexemes
  = quote:("" { return { depth: 0 }; }) Blank @(@(
      &{ return quote.depth > 0; } escaped:QuoteEscape { return { ...escaped, value: text() }; }
      / lexeme:Lexeme {
          if (quote.depth > 0 || quote.isNext) quote.depth = Math.max(0, quote.depth + depthChange(lexeme));
          quote.isNext = lexeme.kind === 'QUOTE';
          return lexeme;
        }
      / Stray
    ) Blank)*

Blank "space" = [ \t\f]*
Stray = character:. { refuse(problems.strayCharacter(character, undefined), range()); }

Lexeme
  = ("\r"? "\n" / "\r") { return node({ kind: 'NL', value: '\n' }); }
  / Comment { return node({ kind: 'COMMENT', value: text() }); }
  / &[rb] literal:CharacterLiteral
    { return node(literal.kind === 'rune' ? { kind: 'RUNE_LITERAL', value: text().slice(2, -1) } : { kind: 'RUNE_BYTE_LITERAL', value: text() }); }
  / number:Number { return node({ kind: number.kind === 'float' ? 'FLOAT_LITERAL' : 'INTEGER_LITERAL', value: text() }); }
  / StringLexeme
  / "$" Identifier { return node({ kind: 'DOLLAR_IDENTIFIER', value: text() }); }
  / (Word / Identifier / Symbol) { return node({ kind: kindOfText(text()), value: text() }); }

Symbol "a symbol"
  = "..." / "..=" / ".." / "++" / "--" / "??" / "|>" / "~>" / "->" / "<-" / "=>" / "<:" / "::" / "@!"
  / ("**" / "<<" / ">>" / "&&" / "||" / [-+*/%<>&|^=!]) "="?
  / [.,()[\]{}~:;@?$]

// An interpolation is part of its string, and is not read until the tokens are parsed.
StringLexeme
  = open:TripleQuote [ \t]* lineEnd:LineEnd? value:$(StringPart / !{ return input.startsWith(open, offset()); } !"${" .)* closed:TripleQuote? {
      if (!lineEnd) refuse(problems.textAfterTripleQuote(), range());
      if (!closed) refuse(problems.unclosedString('multi-line'), range());
      return node({ kind: 'MULTILINE_STRING', value, isSingleQuote: open === "'''" });
    }
  / open:["'] value:$(StringPart / !{ return input[offset()] === open; } !"${" [^\r\n])* closed:["']? {
      if (!closed) refuse(problems.unclosedString('line'), range());
      return node({ kind: open === '"' ? 'STRING_LITERAL' : 'SINGLE_QUOTED_STRING_LITERAL', value });
    }
  / raw:RawString {
      const delimiterNum = text().search(/["']/);
      return node({ kind: 'MULTILINE_RAW_STRING', value: raw.value, delimiterNum, isSingleQuote: text()[delimiterNum] === "'" });
    }

StringPart = Escape / "$" BracedTokens

// Parentheses are counted, which takes no stack however deep they go.
Quote
  = "quote" _ open:("(" { return { depth: 1 }; }) Blank
    parts:(
      !(")" &{ return open.depth === 1; })
      @(QuoteEscape / Splice / lexeme:Lexeme { open.depth += depthChange(lexeme); return lexeme; } / Stray)
      Blank
    )* ")"
    { return node({ kind: 'quote', parts: parts.filter((part) => part.kind !== 'COMMENT') }); }

QuoteEscape
  = "\\" value:$("@!" / [()$@[\]]) { return node({ kind: kindOfText(value), value }); }
  / "\\" character:.? { refuse(problems.invalidQuoteEscape(character?.trim() ?? ''), range()); }

Splice
  = "$" name:Identifier { return node({ kind: 'splice', value: { kind: 'name', name, typeArgs: [], start: name.start, end: name.end } }); }
  / "$" Blank "(" __ value:Enclosed __ ")" { return node({ kind: 'splice', value }); }
  / "$" { refuse(problems.invalidSplice(), range()); }
