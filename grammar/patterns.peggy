Alternatives
  = options:Pattern|1.., __ "|" __| { return options.length === 1 ? options[0] : node({ kind: 'orPattern', options }); }

Pattern
  = name:(Identifier / Underscore) type:TypeAnnotation
    { return node({ kind: 'typePattern', name: name.text === '_' ? null : name, type }); }
  / UntypedPattern

// A declaration's `: Type` belongs to the declaration.
UntypedPattern
  = PatternStart Room &{ return nesting.enter('pattern', offset()); }
    @(@(ConstantPattern / WildcardPattern / TuplePattern / NamedPattern) Leave / Abandon)

PatternStart "a pattern" = &([-(`"'#.0-9] / Word)

ConstantPattern
  = literal:(Literal / UnitLiteral / "-" _ number:Number { return unaryNode('-', number, range().start); }) {
      if (literal.kind === 'interpolation') refuse(problems.interpolationInPattern(), literal);
      return node({ kind: 'constantPattern', literal });
    }

WildcardPattern = Underscore { return node({ kind: 'wildcardPattern' }); }
TuplePattern = "(" __ elements:Pattern|2.., Comma| Comma? __ ")" { return node({ kind: 'tuplePattern', elements }); }

NamedPattern
  = path:PatternSegment|1.., __ "." __| args:(_ "(" __ @Pattern|1.., Comma| Comma? __ ")")? {
      const { name, args: typeArgs } = path.pop();
      if (path.length === 0 && !args && typeArgs.length === 0) return node({ kind: 'namePattern', name });
      const owner = path.pop();
      const qualifier = owner ? { ...owner, kind: 'namedType', qualifier: path.map((part) => part.name) } : null;
      return node({ kind: 'enumPattern', qualifier, name, typeArgs, args: args ?? [] });
    }

PatternSegment = name:Identifier args:(_ @TypeArguments)? { return node({ name, args: args ?? [] }); }
