// A `-` that starts a line starts a new statement, except within brackets.
Expression
  = first:Operand links:(!(_ [\r\n] __ "-" !"=") @Link)*
    { return links.length > 0 || first.binder ? foldOperators(first, links) : first.value; }

Enclosed = first:Operand links:Link* { return links.length > 0 || first.binder ? foldOperators(first, links) : first.value; }

Operand = binder:Binder? value:Unary { return { binder, value }; }
Binder = "let" !Letter __ pattern:Alternatives __ "<-" __ { return node({ pattern }); }

Link
  = __ operator:Operator __ rest:(
      &{ return operator.text === 'is' || operator.text === 'as'; } type:Type { return { type }; }
      / &{ return operator.text === '..' || operator.text === '..='; } &[\]:] { return {}; }
      / !{ return operator.text === 'is' || operator.text === 'as'; } operand:Operand { return { operand }; }
    ) { rest.operator = operator; return rest; }

Operator "an operator"
  = &[-+*/%<>=!&|^~?.:ia] (
      "|>" / "~>" / "??" / "..=" / ".." / "==" / "!=" / "=" !">" / ":"
      / ("**" / "<<" / ">>" / "&&" / "||" / "+" !"+" / "-" !"-" / [*/%<>&|^]) "="?
      / ("is" / "as") !Letter
    ) { return node({ text: text() }); }

Unary
  = ExpressionStart Room &{ return nesting.enter('expression', offset()); }
    @(@(Prefixed / Postfix / NoExpression) Leave / Abandon)

Prefixed
  = operator:$("!" / "-" !"-") _ lineEnd:[\r\n]? __ operand:Unary {
      if (lineEnd && operator === '-') refuse(problems.detachedOperator(operator), range());
      return unaryNode(operator, operand, range().start);
    }

ExpressionStart "an expression" = &[^)\]},;:=*/%<>&|^?+]
NoExpression "an expression" = []

Postfix
  = head:Primary suffixes:Suffix* increment:(_ @Increment)?
    { return suffixes.length > 0 || increment ? foldSuffixes(head, suffixes, increment) : head; }

Increment = ("++" / "--") { return node({ text: text() }); }

Suffix
  = __ "." !"." __ name:Identifier typeArgs:ExplicitTypeArguments { return node({ kind: 'member', name, typeArgs }); }
  / _ @(
      "(" args:Arguments ")" { return node({ kind: 'call', args }); }
      / "[" __ indices:Index|1.., Comma| Comma? __ "]" { return node({ kind: 'index', indices }); }
      / lambda:TrailingLambda { return node({ kind: 'trailing', lambda }); }
      / "?" &(_ [.([{]) { return node({ kind: 'unwrap' }); }
    )

// In `f(a < b, c > d)` an operand follows the `>`, which tells it from `f(a<b, c>(d))`.
ExplicitTypeArguments = args:(_ @TypeArguments !(_ OperandAfterAngle))? { return args ?? []; }
OperandAfterAngle "an operand" = [0-9"'`>] / "=" ![=>] / [-!] !"=" / !(("is" / "as" / "where") !Letter) Word

Arguments = __ @Argument|.., Comma| Comma? __

Argument
  = label:(@Identifier __ ":" __)? inout:("inout" !Letter __)? value:Enclosed
    { return node({ label, inout: inout !== null, value }); }

Index
  = operator:("..=" / "..") __ to:Expression?
    { return node({ kind: 'range', from: null, to, step: null, closed: operator === '..=' }); }
  / Enclosed

Primary
  = &[rb] @CharacterLiteral
  / name:Identifier typeArgs:ExplicitTypeArguments { return node({ kind: 'name', name, typeArgs }); }
  / Literal
  / UnitLiteral
  / Parenthesized
  / "[" __ elements:Enclosed|.., Comma| Comma? __ "]" { return node({ kind: 'array', elements }); }
  / MacroExpression
  / Lambda
  / kind:("this" / "super" / "break" / "continue") !Letter { return node({ kind }); }
  / Control
  / type:KeywordType { return node({ kind: 'typeExpr', type }); }
  / Underscore { return node({ kind: 'wildcard' }); }
  / Quote

UnitLiteral = "(" __ ")" { return node({ kind: 'unit' }); }

Parenthesized
  = "(" __ elements:Enclosed|1.., Comma| comma:Comma? __ ")" !{ return comma && elements.length === 1; }
    { return node(elements.length === 1 ? { kind: 'paren', inner: elements[0] } : { kind: 'tuple', elements }); }

Lambda
  = annotations:(@Annotation __)* "{" params:LambdaParameters body:Body "}"
    { return node({ kind: 'lambda', annotations, params, body }); }

TrailingLambda
  = annotations:(@Annotation _)* "{" params:LambdaParameters? body:Body "}"
    { return node({ kind: 'lambda', annotations, params: params ?? [], body }); }

LambdaParameters = __ @LambdaParameter|.., Comma| Comma? __ "=>"
LambdaParameter = name:(Identifier / Underscore) type:TypeAnnotation? { return node({ name, type }); }

QualifiedName = (Word / "`" Word "`")|1.., "."| { return node({ text: normalizeName(text().replaceAll('`', '')) }); }
