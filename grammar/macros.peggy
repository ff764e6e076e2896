// Calls of macros. Their input stays text, and src/expand/user/ reads it as tokens.
// A call without parentheses in front of a declaration is an `Annotation`: only its name tells the two apart.

MacroCall
  = "@" name:QualifiedName (_ "[" AttributeTokens "]")? _ "(" input:$InputTokens ")"
    { return node({ kind: 'macroCall', name, input }); }

MacroDeclaration = call:MacroCall { return { kind: 'macroDecl', name: call.name }; }

// Calls without parentheses, where an expression stands.
MacroExpression
  = &"@" @(
      MacroCall
      / annotations:(@MacroPrefix __)+ target:(MacroCall / LocalDeclaration)
        { return node({ kind: 'annotated', annotations, target }); }
    )

MacroPrefix = "@" name:QualifiedName (_ "[" AttributeTokens "]")? !(_ "(") { return node({ name, args: null }); }
LocalDeclaration = head:Head declaration:(Variable / LocalFunction) { return declared(head, declaration); }

// In place of a parameter or a case, a call is the last annotation of one that has no name.
MacroParameter
  = item:MacroItem
    { return { ...item, keyword: null, named: false, type: node({ kind: 'primitiveType', name: 'Unit' }), defaultValue: null }; }

MacroCase = item:MacroItem { return { ...item, payload: [] }; }

MacroItem
  = &"@" prefixes:(@MacroPrefix __)* call:MacroCall {
      const annotations = [...prefixes, { name: call.name, args: null, start: call.start, end: call.end }];
      return node({ annotations, modifiers: [], name: { ...call.name, text: '_' } });
    }

// Only the kind of bracket that encloses them must be balanced.
InputTokens = (WholeToken / InputGroup / [^()])*
AttributeTokens = (WholeToken / AttributeGroup / [^[\]])*
WholeToken = Comment / "\\" . / Word / RawString / QuotedTokens
InputGroup = &"(" Room &{ return nesting.enter('tokens', offset()); } ("(" InputTokens ")" Leave / Abandon)
AttributeGroup = &"[" Room &{ return nesting.enter('tokens', offset()); } ("[" AttributeTokens "]" Leave / Abandon)

// What a macro gives for each kind of place, and what the expander reads of a call; see src/expand/user/parts.ts.
MacroPart
  = &{ return options.part === 'file'; } Gap @(@TopLevel End)* EndOfFile
  / &{ return options.part === 'members'; } @Members EndOfFile
  / &{ return options.part === 'statements'; } @Statements EndOfFile
  / &{ return options.part === 'expression'; } __ @Enclosed|1| __ EndOfFile
  / &{ return options.part === 'parameters'; } __ @Parameter|1.., Comma| __ EndOfFile
  / &{ return options.part === 'case'; } __ @EnumCase|1| __ EndOfFile
  / &{ return options.part === 'tokens'; } Blank @(@(EscapedLexeme / Lexeme / Stray) Blank)*
  / &{ return options.part === 'target'; } target:MacroTarget { options.found(target); }

MacroTarget = Parameter / TopLevel / Member / @EnumCase &(_ ([|};\r\n] / Letter / !.))
EscapedLexeme = "\\" &("@!" / [()$@[\]]) value:$("@!" / .) { return node({ kind: kindOfText(value), value, isEscaped: true }); }
