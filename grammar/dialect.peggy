// The Swift-like forms that articles write. This file is not part of the standard grammar: it makes a second parser, used
// only on a file that the first refuses. A rule here replaces the standard one, which it can call as `Standard…`.
// The tree is not compiled. Its `dialect` fields hold the marks of src/dialect/marks.ts, from which the text is rewritten.

{{
import { chainNode, conditionMarks, guardMarks, marked, matchMarks } from '../src/dialect/marks.ts';
}}

{
// Where the body after a condition starts, so that it is not read as a trailing lambda.
const bodyBraces = new Set();
}

File
  = Gap header:(@Package End)? imports:(@Import End)* items:(@(TopLevel / ScriptStatement) End)* EndOfFile
    { return marked({ header, imports, items }, items.some((item) => item.isScript) && { form: 'script', items, span: range() }); }

ScriptStatement = statement:Statement { return node({ isScript: true, statement }); }

// Declarations

FunctionRest
  = typeParams:TypeParameters __ list:Parameters throws:Throws? returnType:(TypeAnnotation / ArrowResult)?
    constraints:Constraints body:(__ @Block)?
    { return { kind: 'function', ...list, throws, returnType, body }; }

Throws = _ "throws" !Letter { return marked({}, { form: 'throws', span: range() }); }
ArrowResult = ([ \t]* [\r\n] __)? span:Arrow __ type:Type { return marked({ type }, { form: 'arrow', span }); }
Arrow = [ \t]* "->" { return range(); }

Supertypes = __ @ColonSupertypes / StandardSupertypes

ColonSupertypes
  = span:Colon __ types:Type|1.., __ [&,] __| { return [marked({ types }, { form: 'colon', span, types })]; }

Colon = ":" { return range(); }

Extend
  = StandardExtend
  / span:ExtensionKeyword TypeParameters __ Type supertypes:Supertypes Constraints __ "{" members:Members "}"
    { return marked({ kind: 'extend', supertypes, members }, { form: 'extension', span }); }

ExtensionKeyword = "extension" !Letter { return range(); }

// Statements

Statements = statements:StandardStatements { return guardMarks(statements, range()); }
Statement = GuardStatement / StandardStatement

GuardStatement
  = "guard" !Letter &(_ UpToElse) __ condition:Conditions __ "else" __ otherwise:Block
    { return node({ kind: 'guard', condition, otherwise }); }

Branch = "if" !Letter condition:BareConditions __ then:Block { return node({ condition, then }); }
While = "while" !Letter condition:BareConditions __ body:Block { return node({ kind: 'while', condition, body }); }

Match
  = "match" __ "{" __ cases:ConditionCase+ "}" { return node({ kind: 'conditionMatch', cases }); }
  / "match" !Letter &UpToBody __ subject:Enclosed __ "{" __ cases:MatchCase+ "}"
    { return marked(node({ kind: 'match', subject, cases }), subject.kind !== 'paren' && { form: 'bare', span: subject }, ...matchMarks(cases)); }

Guard = StandardGuard / __ keyword:IfKeyword __ condition:Conditions { return { keyword, condition }; }
IfKeyword = "if" !Letter { return range(); }

BareConditions
  = &UpToBody __ condition:Conditions { return marked({ condition }, !condition.isEnclosed && { form: 'bare', span: condition }); }

Conditions = items:Enclosed|1.., Comma| { return node(conditionMarks(items)); }

// These look ahead over tokens, and read no expression.
UpToBody = (Skipped / !"{" [^)\]}])* BodyBrace
UpToElse = (!("else" !Letter) (Skipped / [^{})\]\r\n;]))+ "else" !Letter
BodyBrace = "{" { bodyBraces.add(offset()); }

Skipped
  = Comment / Word / RawString / QuotedTokens / "(" Tokens ")" / "[" Tokens "]" / &("{" LambdaParameters) Braced

Braced = "{" (Skipped / Braced / [^{}])* "}"

// Expressions

Expression = first:Operand links:(!(_ [\r\n] __ "-" !"=") @Links)* choice:Choice? { return chainNode(first, links.flat(), choice, range()); }
Enclosed = first:Operand links:Links* choice:Choice? { return chainNode(first, links.flat(), choice, range()); }

// A `:` is a step after a range, and otherwise belongs to a `?`.
Links
  = &(__ "..") to:Link more:(!(__ (":" / "..")) @Link)* step:(&(__ ":") @Link)? { return [to, ...more, ...(step ? [step] : [])]; }
  / !(__ ":") link:Link { return [link]; }

Choice
  = __ question:Question __ then:Expression __ colon:Colon __ otherwise:Expression { return { question, then, colon, otherwise }; }

Question = "?" { return range(); }

Binder
  = "let" !Letter __ pattern:Alternatives __ equals:("<-" { return null; } / "=" { return range(); }) __ { return node({ pattern, equals }); }

Suffix = !([ \t]+ "?" [ \t]) @StandardSuffix
TrailingLambda = !{ return bodyBraces.has(offset()); } @StandardTrailingLambda

Primary = span:Dot name:Identifier { return marked(node({ kind: 'name', name }), { form: 'dotCase', span }); } / StandardPrimary
NamedPattern = span:Dot pattern:StandardNamedPattern { return marked(node({ pattern }), { form: 'dotCase', span }); } / StandardNamedPattern
Dot = "." { return range(); }

Escape = !"\\(" @StandardEscape

Interpolation
  = StandardInterpolation
  / "\\(" __ value:Enclosed __ ")" { return marked(node({ statements: [value] }), { form: 'interpolation', span: range() }); }
