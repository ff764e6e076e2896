// Where the `parse…` functions of std.ast start. This file is not part of the standard grammar: with it, the build makes
// the parser that programs carry. A rule here replaces the standard one, which it can call as `Standard…`.

Fragment
  = Gap tree:(
      &{ return options.fragment === 'Expr' || options.fragment === 'OptionalExpr'; } @Expression
      / &{ return options.fragment === 'Decl'; } @(TopLevel / !(Head Identifier) @Member)
      / &{ return options.fragment === 'PrimaryCtorDecl'; } @Member
      / &{ return options.fragment === 'PropMemberDecl'; } @Accessor
      / &{ return options.fragment === 'FuncParam'; } @Parameter
      / &{ return options.fragment === 'Pattern'; } @Pattern
      / &{ return options.fragment === 'CatchPattern'; } (Identifier / Underscore) __ ":" __ @Type|1.., __ "|" __|
      / &{ return options.fragment === 'Type'; } @Type
      / &{ return options.fragment === 'Annotation'; } @Annotation
      / &{ return options.fragment === 'ImportList'; } @Import
      / &{ return options.fragment === 'PackageHeader'; } @Package
      / &{ return options.fragment === 'FeaturesDirective'; } @Features
      / &{ return options.fragment === 'Program'; } features:(@Features End)? file:File { return { ...file, features }; }
    ) Gap end:("" { return offset(); }) Rest
    { return { tree, end }; }

// Other tokens may follow, unless the parser had begun to read them as more of the fragment.
Rest = !("?" / "::") &{ return peg$maxFailPos <= offset(); } .*

// The name keeps a failure inside from counting: in `a < b, c` the fragment ends at the comma.
ExplicitTypeArguments "type arguments" = StandardExplicitTypeArguments

Features
  = annotations:(@Annotation __)* "features" __ "{" __ (Identifier|1.., __ "." __|)|.., Comma| Comma? __ "}" { return annotations; }

// `a?` is a node, though it is no expression until something follows it.
Suffix = StandardSuffix / &{ return options.fragment === 'OptionalExpr'; } _ "?" &(Gap !.) { return node({ kind: 'unwrap' }); }
