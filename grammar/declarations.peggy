Head = annotations:(@Annotation __)* modifiers:(@Modifier __)* { return { annotations, modifiers }; }

Annotation
  = &(SkimmedAnnotation !(_ "(")) "@" "!"? name:QualifiedName args:(_ @AnnotationArguments)?
    { return node({ name, args: args ? args.list : [] }); }

// Finds what follows an annotation without reading its arguments as expressions.
SkimmedAnnotation = "@" "!"? QualifiedName (_ "[" AttributeTokens "]")?

AnnotationArguments = "[" list:Arguments "]" { return { list }; } / "[" AttributeTokens "]" { return { list: null }; }

// Most modifiers are also ordinary names, and `const` also declares a variable.
Modifier "a modifier"
  = &[afimoprsu] word:Word &{ return modifierNames.has(word); } &(__ (Word / [`~])) { return node({ text: word }); }
  / "const" !Letter &(__ AfterConstModifier) { return node({ text: 'const' }); }

AfterConstModifier
  = ("func" / "init") !Letter
  / word:Word &{ return modifierNames.has(word); } __ Word
  / Identifier __ "(" Tokens ")" __ "{"

// Never matches: it tells a failure that a declaration could have started here.
NoDeclaration "a declaration" = []

TopLevel
  = head:Head declaration:(
      Function / Variable / TypeDeclaration / Enum / Extend / Alias / Main / Macro / ForeignBlock / MacroDeclaration
      / NoDeclaration
    ) { return declared(head, declaration); }

Members = Gap @Member|.., End| Gap

Member
  = head:Head declaration:(Function / Variable / Property / Initializer / MacroDeclaration / NoDeclaration)
    { return declared(head, declaration); }

Variable
  = keyword:("let" / "var" / "const") !Letter __ pattern:UntypedPattern type:TypeAnnotation? value:Initial?
    { return { kind: 'variable', keyword, pattern, type, value }; }

Initial = __ "=" __ @Expression

Function = "func" !Letter __ name:(Identifier / OperatorName) rest:FunctionRest { return Object.assign(rest, { form: 'func', name }); }
Main = name:MainName rest:FunctionRest { return Object.assign(rest, { form: 'main', name }); }
Macro = "macro" !Letter __ name:Identifier rest:FunctionRest { return Object.assign(rest, { form: 'macro', name }); }

Initializer
  = name:InitName rest:FunctionRest { return Object.assign(rest, { form: name.text === 'init' ? 'init' : 'finalizer', name }); }
  / name:Identifier &(__ "(") rest:FunctionRest { return Object.assign(rest, { form: 'primaryInit', name }); }

MainName = "main" !Letter { return node({ text: 'main' }); }
InitName = tilde:("~" __)? "init" !Letter { return node({ text: tilde ? '~init' : 'init' }); }

OperatorName
  = ("[" _ "]" / "(" _ ")" &(__ [(<]) / "**" / "<<" / ">>" / "<=" / ">=" / "==" / "!=" / [-+*/%<>&|^!])
    { return node({ text: text().replace(/\s/g, '') }); }

FunctionRest
  = typeParams:TypeParameters __ list:Parameters returnType:TypeAnnotation? constraints:Constraints body:(__ @Block)?
    { return { kind: 'function', typeParams, ...list, returnType, constraints, body }; }

// Only a foreign function takes `...`.
Parameters
  = "(" __ !"," params:Parameter|.., Comma| ellipsis:(Comma @Ellipsis?)? __ ")"
    { return ellipsis ? { params, ellipsis } : { params }; }

Ellipsis = "..." { return node({}); }

Parameter
  = MacroParameter
  / head:Head keyword:(@("let" / "var") !Letter __)? name:(Identifier / Underscore) named:(__ "!")? type:TypeAnnotation
    defaultValue:Initial?
    { return declared(head, { keyword, name, named: named !== null, type, defaultValue }); }

Property
  = "prop" !Letter __ name:Identifier type:TypeAnnotation accessors:(__ "{" Gap @(@Accessor Gap)* "}")?
    { return { kind: 'property', name, type, accessors }; }

Accessor
  = head:Head name:Identifier __ "(" __ params:(Identifier / Underscore)|.., Comma| Comma? __ ")" __ body:Block
    { return node({ ...head, name, params, body }); }

TypeHeader
  = __ name:Identifier typeParams:TypeParameters supertypes:Supertypes constraints:Constraints __
    { return { kind: 'typeDecl', name, typeParams, supertypes, constraints }; }

TypeDeclaration
  = form:("class" / "struct" / "interface") !Letter header:TypeHeader "{" members:Members "}"
    { return Object.assign(header, { form, cases: [], nonExhaustive: false, members }); }

Enum
  = "enum" !Letter header:TypeHeader "{" __ ("|" __)? cases:EnumCase|1.., Gap "|" __| more:(Gap "|" __ "...")? members:Members "}"
    { return Object.assign(header, { form: 'enum', cases, nonExhaustive: more !== null, members }); }

EnumCase
  = MacroCase
  / annotations:(@Annotation __)* name:Identifier payload:(__ "(" __ @Type|1.., Comma| Comma? __ ")")?
    { return node({ annotations, modifiers: [], name, payload: payload ?? [] }); }

Extend
  = "extend" !Letter typeParams:TypeParameters __ target:Type supertypes:Supertypes constraints:Constraints __
    "{" members:Members "}"
    { return { kind: 'extend', typeParams, target, supertypes, constraints, members }; }

Alias
  = "type" !Letter __ name:Identifier typeParams:TypeParameters __ "=" __ type:Type
    { return { kind: 'alias', name, typeParams, type }; }

ForeignBlock = "foreign" __ "{" members:Members "}" { return { kind: 'foreignBlock', members }; }
