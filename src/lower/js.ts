// Short builders for Babel nodes. Those of @babel/types validate every field, which costs more than the rest of lowering.
import type { RuntimeName } from '#generated/runtime-names';
import type * as t from '@babel/types';
import type { GlobalName } from './globals.ts';

export type { Expression, Identifier, Node, Statement } from '@babel/types';
type Expression = t.Expression;
type Statement = t.Statement;

/** For a name that the generated code declares. One from outside it must be reserved, which these two see to. */
export const id = (name: string): t.Identifier => ({ type: 'Identifier', name });
export const global = (name: GlobalName): t.Identifier => id(name);
export const runtime = (name: RuntimeName): t.Identifier => id(name);
export const string = (value: string): Expression => ({ type: 'StringLiteral', value });
export const boolean = (value: boolean): Expression => ({ type: 'BooleanLiteral', value });
export const undefinedValue = (): Expression => global('undefined');
export const nullValue = (): Expression => ({ type: 'NullLiteral' });
export const thisValue = (): Expression => ({ type: 'ThisExpression' });
export const array = (elements: Expression[]): Expression => ({ type: 'ArrayExpression', elements });

export function number(value: number): Expression {
  if (value < 0 || Object.is(value, -0)) return unary('-', number(-value));
  return Number.isFinite(value) ? { type: 'NumericLiteral', value } : global(Number.isNaN(value) ? 'NaN' : 'Infinity');
}

/** In the one form that the value has at run time. */
export function integer(value: bigint): Expression {
  if (Number.isSafeInteger(Number(value))) return number(Number(value));
  return value < 0n ? unary('-', integer(-value)) : { type: 'BigIntLiteral', value: String(value) };
}

const MOST_IN_ONE_LINE = 5;

/** Whether it holds no function, and does not nest deeply. */
function isShort(node: t.Node, depth = 3): boolean {
  const allShort = (parts: (t.Node | null)[]): boolean =>
    depth > 0 && parts.length <= MOST_IN_ONE_LINE && parts.every((part) => !part || isShort(part, depth - 1));
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression':
      return isShort(node.callee, depth) && allShort(node.arguments);
    case 'MemberExpression':
      return isShort(node.object, depth) && isShort(node.property, depth);
    case 'BinaryExpression':
    case 'LogicalExpression':
      return allShort([node.left, node.right]);
    case 'ArrayExpression':
      return allShort(node.elements);
    case 'ObjectExpression':
      return allShort(node.properties.map((each) => (each as t.ObjectProperty).value));
    case 'TemplateLiteral':
      return allShort(node.expressions);
    default:
      return isSimple(node as Expression);
  }
}

export function object(properties: [string, Expression][]): Expression {
  const property = ([key, value]: [string, Expression]): t.ObjectProperty => ({
    type: 'ObjectProperty',
    key: /^\d|^__proto__$/.test(key) ? string(key) : id(key),
    value,
    computed: key === '__proto__',
    shorthand: false,
  });
  // Babel would otherwise give each property a line.
  const _compact = properties.length <= MOST_IN_ONE_LINE && properties.every(([, value]) => isShort(value));
  return { type: 'ObjectExpression', properties: properties.map(property), _compact } as t.ObjectExpression;
}

/** An object literal of a class, made without its constructor. */
export function instanceOf(prototype: Expression, properties: [string, Expression][]): Expression {
  const literal = object(properties) as t.ObjectExpression;
  literal.properties.unshift({
    type: 'ObjectProperty',
    key: id('__proto__'),
    value: prototype,
    computed: false,
    shorthand: false,
  });
  return literal;
}

export function member(target: Expression | t.Super, name: string): t.MemberExpression {
  return { type: 'MemberExpression', object: target, property: id(name), computed: false };
}

export function index(target: Expression, property: Expression): t.MemberExpression {
  return { type: 'MemberExpression', object: target, property, computed: true };
}

export const call = (callee: Expression | t.Super, ...args: Expression[]): Expression => ({
  type: 'CallExpression',
  callee,
  arguments: args,
});
export const construct = (callee: Expression, ...args: Expression[]): Expression => ({
  type: 'NewExpression',
  callee,
  arguments: args,
  typeParameters: null,
});
export const method = (target: Expression | t.Super, name: string, ...args: Expression[]): Expression =>
  call(member(target, name), ...args);
export const optionalMethod = (target: Expression, name: string, ...args: Expression[]): Expression => ({
  type: 'OptionalCallExpression',
  callee: { type: 'OptionalMemberExpression', object: target, property: id(name), computed: false, optional: true },
  arguments: args,
  optional: false,
});
export const math = (name: string, ...args: Expression[]): Expression => method(global('Math'), name, ...args);

/** Calls an export of runtime/. */
export const helper = (name: RuntimeName, ...args: Expression[]): Expression => call(runtime(name), ...args);

export function unary(operator: t.UnaryExpression['operator'], argument: Expression): Expression {
  return { type: 'UnaryExpression', operator, argument, prefix: true };
}

export function binary(left: Expression, operator: string, right: Expression): Expression {
  return { type: 'BinaryExpression', operator: operator as t.BinaryExpression['operator'], left, right };
}

export function logical(left: Expression, operator: t.LogicalExpression['operator'], right: Expression): Expression {
  return { type: 'LogicalExpression', operator, left, right };
}

export const all = (tests: Expression[]): Expression =>
  tests.length > 0 ? tests.reduce((a, b) => logical(a, '&&', b)) : boolean(true);
export const any = (tests: Expression[]): Expression => tests.reduce((a, b) => logical(a, '||', b));

export function not(test: Expression): Expression {
  if (test.type === 'UnaryExpression' && test.operator === '!') return test.argument;
  const isEquality = test.type === 'BinaryExpression' && (test.operator === '===' || test.operator === '!==');
  return isEquality ? { ...test, operator: test.operator === '===' ? '!==' : '===' } : unary('!', test);
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  return { type: 'ConditionalExpression', test, consequent, alternate };
}

export function assign(target: Expression, right: Expression, operator = '='): Expression {
  return { type: 'AssignmentExpression', operator, left: target as t.LVal, right };
}

export function update(operator: '++' | '--', argument: Expression): Expression {
  return { type: 'UpdateExpression', operator, argument, prefix: false };
}

export function arrow(params: t.Identifier[], body: Statement[] | Expression): Expression {
  const [only] = Array.isArray(body) && body.length === 1 ? body : [];
  const value = !Array.isArray(body) ? body : only?.type === 'ReturnStatement' ? only.argument : undefined;
  return {
    type: 'ArrowFunctionExpression',
    params,
    body: value ?? block(body as Statement[]),
    async: false,
    expression: !!value,
  };
}

export function generator(params: t.Identifier[], body: Statement[]): Expression {
  return { type: 'FunctionExpression', params, body: block(body), generator: true, async: false };
}

export const yieldAll = (argument: Expression): Expression => ({ type: 'YieldExpression', argument, delegate: true });

export const block = (body: Statement[]): t.BlockStatement => ({ type: 'BlockStatement', body, directives: [] });
export const statement = (expression: Expression): Statement => ({ type: 'ExpressionStatement', expression });
export const returns = (argument?: Expression): Statement => ({ type: 'ReturnStatement', argument });
export const throws = (argument: Expression): Statement => ({ type: 'ThrowStatement', argument });
export const breaks = (label?: t.Identifier): Statement => ({ type: 'BreakStatement', label });
export const labelled = (label: t.Identifier, body: Statement): Statement => ({
  type: 'LabeledStatement',
  label,
  body,
});

export function declare(kind: 'let' | 'const', name: t.Identifier, init?: Expression): t.VariableDeclaration {
  return { type: 'VariableDeclaration', kind, declarations: [{ type: 'VariableDeclarator', id: name, init }] };
}

export function ifElse(test: Expression, then: Statement[], otherwise: Statement[] = []): Statement {
  if (then.length === 0 && otherwise.length > 0) return ifElse(not(test), otherwise);
  const alternate =
    otherwise.length === 1 && otherwise[0].type === 'IfStatement'
      ? otherwise[0]
      : otherwise.length > 0
        ? block(otherwise)
        : null;
  return { type: 'IfStatement', test, consequent: block(then), alternate };
}

export const guard = (test: Expression, consequent: Statement): Statement => ({
  type: 'IfStatement',
  test,
  consequent,
});

export function func(name: t.Identifier, params: t.Identifier[], body: Statement[], generator = false): Statement {
  return { type: 'FunctionDeclaration', id: name, params, body: block(body), generator, async: false };
}

export function classMethod(
  kind: t.ClassMethod['kind'],
  name: string,
  params: t.ClassMethod['params'],
  body: Statement[],
  generator = false,
): t.ClassMethod {
  return {
    type: 'ClassMethod',
    kind,
    key: id(name),
    params,
    body: block(body),
    computed: false,
    static: false,
    generator,
    async: false,
  };
}

/** Marks a call as one that can be dropped if its value is not used. */
export function pure(call: Expression): Expression {
  return { ...call, leadingComments: [{ type: 'CommentBlock', value: ' @__PURE__ ' }] };
}

export const headingLine = (heading: string): string => ` ---- ${heading}`;

export function headed(heading: string, node: Statement): Statement {
  return { ...node, leadingComments: [{ type: 'CommentLine', value: headingLine(heading) }] };
}

const NOWHERE = { start: {}, end: {} } as t.SourceLocation;

/** Keeps a statement out of the source map. Babel would give it the place of whatever it printed before. */
export const unmapped = (node: Statement): Statement => ({ ...node, loc: NOWHERE });

export function importAll(local: t.Identifier, specifier: string): Statement {
  const source: t.StringLiteral = { type: 'StringLiteral', value: specifier };
  return { type: 'ImportDeclaration', specifiers: [{ type: 'ImportNamespaceSpecifier', local }], source };
}

export function exportAs(names: [local: t.Identifier, exported: string][]): Statement {
  const specifiers = names.map(([local, name]): t.ExportSpecifier => ({
    type: 'ExportSpecifier',
    local,
    exported: id(name),
  }));
  return { type: 'ExportNamedDeclaration', specifiers };
}

/** Whether evaluating it has no effect and costs next to nothing. */
export function isSimple(expression: Expression): boolean {
  const { type } = expression;
  if (type === 'Identifier' || type === 'ThisExpression') return true;
  return isLiteral(type === 'UnaryExpression' ? expression.argument : expression);
}

function isLiteral({ type }: Expression): boolean {
  return (
    type === 'NumericLiteral' ||
    type === 'StringLiteral' ||
    type === 'BooleanLiteral' ||
    type === 'BigIntLiteral' ||
    type === 'NullLiteral'
  );
}

/** A simple expression, or a chain of properties on one. */
export function isPath(expression: Expression): boolean {
  if (expression.type !== 'MemberExpression') return isSimple(expression);
  return (
    isPath(expression.object as Expression) && (!expression.computed || expression.property.type === 'NumericLiteral')
  );
}

/** Whether control never reaches the end of the statements. */
export function exits(statements: Statement[]): boolean {
  const last = statements.at(-1);
  switch (last?.type) {
    case 'BlockStatement':
      return exits(last.body);
    case 'IfStatement':
      return !!last.alternate && exits([last.consequent]) && exits([last.alternate]);
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return true;
    default:
      return false;
  }
}
