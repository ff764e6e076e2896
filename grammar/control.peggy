Block = "{" statements:Statements "}" { return node({ statements }); }
Body = statements:Statements { return node({ statements }); }

// A statement that is not properly ended stays in the list, so that no enclosing rule reads it a second time.
Statements = Gap @Statement|.., End| Gap

Statement
  = ExpressionStart @(
      !((SkimmedAnnotation __)+ "{") head:Head declaration:(Variable / LocalFunction) { return declared(head, declaration); }
      / Expression
    )
  / NoStatement

// Never matches: it lets a failure tell the start of a statement from the middle of one.
NoStatement "a statement" = []

LocalFunction
  = &"func" Room &{ return nesting.enter('function', offset()); } @(@Function Leave / Abandon)

Control = If / Match / Jump / For / While / DoWhile / Try / Unsafe / Spawn / Synchronized

Condition = __ "(" __ @Enclosed __ ")"

If
  = branches:Branch|1.., Else| otherwise:(Else @Block)?
    { limitChain(branches, (branch) => branch.condition); return foldBranches(branches, otherwise); }

Branch = "if" condition:Condition __ then:Block { return node({ condition, then }); }
Else = __ "else" !Letter __

Match
  = "match" subject:Condition __ "{" __ cases:MatchCase+ "}" { return node({ kind: 'match', subject, cases }); }
  / "match" __ "{" __ cases:ConditionCase+ "}" { return node({ kind: 'conditionMatch', cases }); }

MatchCase = "case" !Letter __ pattern:Alternatives guard:Guard? body:CaseBody { return node({ pattern, guard, body }); }
ConditionCase = "case" !Letter __ condition:Expression body:CaseBody { return node({ condition, body }); }
Guard = __ "where" !Letter __ @Expression

CaseBody
  = __ "=>" body:Body &(&{ return body.statements.length > 0; } / "case" / "}")
    { return body.statements.length > 0 ? body : refuse(problems.emptyCase(), { start: body.start - 2, end: body.start }); }

Jump
  = "return" !Letter value:(__ @Expression)? { return node({ kind: 'return', value }); }
  / "throw" !Letter __ value:Expression { return node({ kind: 'throw', value }); }

For
  = "for" __ "(" __ pattern:Pattern __ "in" !Letter __ iterable:Expression guard:Guard? __ ")" __ body:Block
    { return node({ kind: 'for', pattern, iterable, guard, body }); }

While = "while" condition:Condition __ body:Block { return node({ kind: 'while', condition, body }); }
DoWhile = "do" __ body:Block __ "while" condition:Condition { return node({ kind: 'doWhile', body, condition }); }

Try
  = "try" resources:(__ "(" __ @Resource|1.., Comma| Comma? __ ")")? __ body:Block
    catches:(__ @Catch)* finalizer:(__ "finally" __ @Block)? !(__ ("catch" / "finally") !Letter) {
      if (!resources && catches.length === 0 && !finalizer) refuse(problems.bareTry(), range());
      return node({ kind: 'try', resources: resources ?? [], body, catches, finalizer });
    }

Resource = name:(Identifier / Underscore) type:TypeAnnotation? __ "=" __ value:Expression { return { name, type, value }; }

Catch
  = "catch" __ "(" __ name:(Identifier / Underscore) types:(__ ":" __ @Type|1.., __ "|" __|)? __ ")" __ body:Block {
      if (!types && name.text !== '_') refuse(problems.untypedCatch(name.text), name);
      return node({ name: name.text === '_' ? null : name, types: types ?? [], body });
    }

Unsafe = "unsafe" __ body:Block { return node({ kind: 'unsafe', body }); }
Spawn = "spawn" context:Condition? __ task:TrailingLambda { return node({ kind: 'spawn', context, task }); }
Synchronized = "synchronized" lock:Condition __ body:Block { return node({ kind: 'synchronized', lock, body }); }
