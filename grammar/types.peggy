Type = TypeStart @(NamedType / CompoundType)
TypeStart "a type" = &([?(`] / Word)

CompoundType
  = RoomForType &{ return nesting.enter('type', offset()); }
    @(@(OptionType / ParenthesizedType / KeywordType) Leave / Abandon)

OptionType = "?" _ inner:Type { return node({ kind: 'optionType', inner }); }

ParenthesizedType
  = "(" __ items:LabelledType|.., Comma| Comma? __ ")" result:(__ "->" __ @Type)? &{ return result || items.length > 0; } {
      const labels = items.flatMap((item) => item.label ?? []).map((label) => label.text);
      if (labels.length > 0 && labels.length < items.length) refuse(problems.invalidTypeLabels('partial'), range());
      if (labels.some((label, i) => label !== '_' && labels.indexOf(label) < i)) refuse(problems.invalidTypeLabels('repeated'), range());
      const types = items.map((item) => item.type);
      if (result) return node({ kind: 'functionType', params: types, result });
      if (labels.length === 1) refuse(problems.invalidTypeLabels('single'), range());
      return types.length === 1 ? types[0] : node({ kind: 'tupleType', elements: types });
    }

LabelledType = label:(@(Identifier / Underscore) __ ":" __)? type:Type { return { label, type }; }

NamedType
  = path:Identifier|1.., __ "." __| args:(__ @TypeArguments)?
    { return node({ kind: 'namedType', qualifier: path.slice(0, -1), name: path.at(-1), args: args ?? [] }); }

KeywordType
  = name:Word &{ return primitiveNames.has(name); } { return node({ kind: 'primitiveType', name }); }
  / "This" !Letter { return node({ kind: 'thisType' }); }
  / "VArray" __ "<" __ element:Type Comma "$" _ size:Integer Comma? __ ">"
    { return node({ kind: 'varrayType', element, size: Number(size.digits) }); }

TypeArguments
  = &"<" RoomForType &{ return nesting.enter('typeArguments', offset()); }
    @("<" __ @Type|1.., Comma| Comma? __ ">" Leave / Abandon)

TypeParameters = names:(__ "<" __ @Identifier|1.., Comma| Comma? __ ">")? { return names ?? []; }
TypeAnnotation = __ ":" __ @Type
Supertypes = types:(__ "<:" __ @Bounds)? { return types ?? []; }
Bounds = Type|1.., __ "&" __|

Constraints
  = list:(__ "where" !Letter __ @Constraint|1.., Comma|)? {
      const repeated = list?.find(({ name }, i) => list.findIndex((other) => other.name.text === name.text) < i);
      return repeated ? refuse(problems.repeatedConstraint(repeated.name.text), repeated.name) : list ?? [];
    }

Constraint = name:Identifier __ "<:" __ bounds:Bounds { return node({ name, bounds }); }
