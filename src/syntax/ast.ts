// The syntax tree. It is plain JSON, so the library's can be built ahead of time, and nothing changes it after parsing.
import type { Span } from '../diagnostics/source.ts';
import type { TokenContent } from '../../common/token-records.ts';

export interface Name extends Span {
  /** Empty for the member that is missing after a dot. */
  text: string;
}

/** Stands for a statement or a declaration that does not parse, or for a missing expression or type. */
export interface ErrorNode extends Head {
  kind: 'error';
  /** Every word in it. It may declare, assign or read any of them. */
  words: string[];
  /** The names that it plainly declares. */
  declares: string[];
}

export type TypeNode = Span &
  (
    | ErrorNode
    | { kind: 'primitiveType'; name: string }
    | { kind: 'namedType'; qualifier: Name[]; name: Name; args: TypeNode[] }
    | { kind: 'optionType'; inner: TypeNode }
    | { kind: 'tupleType'; elements: TypeNode[] }
    | { kind: 'functionType'; params: TypeNode[]; result: TypeNode }
    | { kind: 'varrayType'; element: TypeNode; size: number }
    | { kind: 'thisType' }
  );

export type Literal = Span &
  (
    | { kind: 'integer'; digits: string; negative: boolean; suffixType: string | null }
    | { kind: 'float'; digits: string; negative: boolean; suffixType: string | null }
    | { kind: 'bool'; value: boolean }
    | { kind: 'unit' }
    | { kind: 'rune'; value: number }
    | { kind: 'string'; value: string }
  );

export type Pattern = Span &
  (
    | { kind: 'wildcardPattern' }
    | { kind: 'constantPattern'; literal: Literal }
    /** A binding, unless an enum case of that name is in scope. */
    | { kind: 'namePattern'; name: Name }
    | { kind: 'tuplePattern'; elements: Pattern[] }
    | { kind: 'typePattern'; name: Name | null; type: TypeNode }
    | { kind: 'enumPattern'; qualifier: TypeNode | null; name: Name; typeArgs: TypeNode[]; args: Pattern[] }
    | { kind: 'orPattern'; options: Pattern[] }
  );

export type Lexeme = Span & TokenContent;

/** `$name` or `$(value)` in a quote. */
export interface Splice extends Span {
  kind: 'splice';
  value: Expr;
}

export interface Block extends Span {
  statements: Statement[];
}

export interface Argument extends Span {
  label: Name | null;
  inout: boolean;
  value: Expr;
}

export interface MatchCase extends Span {
  pattern: Pattern;
  guard: Expr | null;
  body: Block;
}

export interface CatchClause extends Span {
  name: Name | null;
  types: TypeNode[];
  body: Block;
}

export type Expr =
  | Literal
  | ErrorNode
  | (Span &
      (
        | { kind: 'interpolation'; parts: (string | Block)[] }
        | { kind: 'name'; name: Name; typeArgs: TypeNode[] }
        | { kind: 'typeExpr'; type: TypeNode }
        | { kind: 'this' }
        | { kind: 'super' }
        | { kind: 'wildcard' }
        | { kind: 'paren'; inner: Expr }
        | { kind: 'tuple'; elements: Expr[] }
        | { kind: 'array'; elements: Expr[] }
        | { kind: 'member'; target: Expr; name: Name; typeArgs: TypeNode[] }
        | { kind: 'call'; callee: Expr; args: Argument[]; trailing: Expr | null }
        | { kind: 'index'; target: Expr; indices: Expr[] }
        /** `a?.b.c` is a chain around `.c` of `.b` of the `unwrap` of `a`. */
        | { kind: 'optionalChain'; inner: Expr }
        | { kind: 'unwrap'; target: Expr }
        | { kind: 'unary'; operator: '-' | '!'; operand: Expr }
        /** `isBare` records the answer of `isMadeOfBareNumbers`, so that a long chain is searched once. */
        | { kind: 'binary'; operator: string; operatorSpan: Span; left: Expr; right: Expr; isBare?: true }
        | { kind: 'range'; from: Expr | null; to: Expr | null; step: Expr | null; closed: boolean }
        | { kind: 'typeTest'; operator: 'is' | 'as'; operand: Expr; type: TypeNode }
        /** `operator` is that of a compound assignment, without its `=`. */
        | { kind: 'assign'; operator: string | null; target: Expr; value: Expr }
        | { kind: 'increment'; operator: '+' | '-'; target: Expr }
        | { kind: 'letCondition'; pattern: Pattern; value: Expr }
        | {
            kind: 'lambda';
            annotations: Annotation[];
            params: (Span & { name: Name; type: TypeNode | null })[];
            body: Block;
          }
        | { kind: 'if'; condition: Expr; then: Block; otherwise: Block | null }
        | { kind: 'match'; subject: Expr; cases: MatchCase[] }
        | { kind: 'conditionMatch'; cases: (Span & { condition: Expr; body: Block })[] }
        | { kind: 'while'; condition: Expr; body: Block }
        | { kind: 'doWhile'; body: Block; condition: Expr }
        | { kind: 'for'; pattern: Pattern; iterable: Expr; guard: Expr | null; body: Block }
        | {
            kind: 'try';
            resources: { name: Name; type: TypeNode | null; value: Expr }[];
            body: Block;
            catches: CatchClause[];
            finalizer: Block | null;
          }
        | { kind: 'throw'; value: Expr }
        | { kind: 'return'; value: Expr | null }
        | { kind: 'break' }
        | { kind: 'continue' }
        | { kind: 'unsafe'; body: Block }
        | { kind: 'spawn'; context: Expr | null; task: Expr }
        | { kind: 'synchronized'; lock: Expr; body: Block }
        | { kind: 'quote'; parts: (Lexeme | Splice)[] }
        | { kind: 'macroCall'; name: Name; input: string }
        /** Macros without parentheses, on what is not otherwise an expression or cannot take annotations. */
        | { kind: 'annotated'; annotations: Annotation[]; target: Statement }
      ));

export type ExprOf<Kind extends Expr['kind']> = Expr & { kind: Kind };

export interface Annotation extends Span {
  name: Name;
  /** Null when the brackets hold tokens for a macro instead of arguments. */
  args: Argument[] | null;
}

export interface Head extends Span {
  annotations: Annotation[];
  modifiers: Name[];
}

export interface Constraint extends Span {
  name: Name;
  bounds: TypeNode[];
}

export interface Generic {
  typeParams: Name[];
  constraints: Constraint[];
}

export interface Parameter extends Head {
  /** Set where a parameter of a primary constructor declares a field. */
  keyword: 'let' | 'var' | null;
  name: Name;
  named: boolean;
  type: TypeNode;
  defaultValue: Expr | null;
}

export interface FunctionDecl extends Head, Generic {
  kind: 'function';
  form: 'func' | 'main' | 'init' | 'primaryInit' | 'finalizer' | 'macro' | 'getter' | 'setter';
  name: Name;
  params: Parameter[];
  /** The `...` after the parameters. */
  ellipsis?: Span;
  returnType: TypeNode | null;
  body: Block | null;
}

export interface VariableDecl extends Head {
  kind: 'variable';
  keyword: 'let' | 'var' | 'const';
  pattern: Pattern;
  type: TypeNode | null;
  value: Expr | null;
}

export interface PropertyDecl extends Head {
  kind: 'property';
  name: Name;
  type: TypeNode;
  accessors: (Head & { name: Name; params: Name[]; body: Block })[] | null;
}

export interface EnumCaseDecl extends Head {
  name: Name;
  payload: TypeNode[];
}

export interface TypeDecl extends Head, Generic {
  kind: 'typeDecl';
  form: 'class' | 'struct' | 'interface' | 'enum';
  name: Name;
  supertypes: TypeNode[];
  cases: EnumCaseDecl[];
  nonExhaustive: boolean;
  members: Member[];
}

export interface ExtendDecl extends Head, Generic {
  kind: 'extend';
  target: TypeNode;
  supertypes: TypeNode[];
  members: Member[];
}

export interface AliasDecl extends Head {
  kind: 'alias';
  name: Name;
  typeParams: Name[];
  type: TypeNode;
}

export interface ForeignBlock extends Head {
  kind: 'foreignBlock';
  members: Member[];
}

export interface MacroDecl extends Head {
  kind: 'macroDecl';
  name: Name;
}

export type Member = FunctionDecl | VariableDecl | PropertyDecl | MacroDecl | ErrorNode;
export type Declaration = Member | TypeDecl | ExtendDecl | AliasDecl | ForeignBlock;
export type Statement = Expr | FunctionDecl | VariableDecl;

export interface ImportItem extends Span {
  /** An organisation is part of the first segment: `org::pkg`. */
  path: Name[];
  all: boolean;
  alias: Name | null;
}

export interface Import extends Head {
  items: ImportItem[];
}

export interface File {
  package: (Head & { path: Name[]; macro: boolean }) | null;
  imports: Import[];
  declarations: Declaration[];
  /** Only for a file with syntax errors: the places where the tree is a guess. */
  damage?: Span[];
}

/** The last text that was parsed for each path. Nothing changes a tree, so compilations can share it. */
export type ParseCache = Map<string, { text: string; tree: File }>;
