// Makes a symbol for each declaration. Nothing is looked up yet.
import { problems } from '../diagnostics/catalogue.ts';
import { withResultType } from '../expand/macro-definitions.ts';
import { addTo, report, type FileScope } from '../model/program.ts';
import {
  accessLevels,
  formOf,
  isConstructor,
  isStatic,
  isStaticInitializer,
  type Access,
  type AliasSymbol,
  type Container,
  type Extension,
  type FunctionSymbol,
  type PropertySymbol,
  type TopLevelSymbol,
  type TypeParam,
  type TypeScope,
  type TypeSymbol,
  type VariableSymbol,
} from '../model/symbols.ts';
import type * as ast from '../syntax/ast.ts';
import { membersOfForeignBlock } from '../syntax/foreign-blocks.ts';
import { addBrokenDeclaration } from './gaps.ts';

type Common<Node> = Omit<FunctionSymbol, 'kind' | 'node' | 'typeParams' | 'scope'> & { node: Node };

const NO_MODIFIERS: ReadonlySet<string> = new Set();

export function writtenAccess(node: ast.Head): Access | undefined {
  return accessLevels.find((level) => node.modifiers.some((modifier) => modifier.text === level));
}

function common<Node extends ast.Head>({ file, owner }: TypeScope, node: Node, name: ast.Name): Common<Node> {
  const modifiers = node.modifiers.length > 0 ? new Set(node.modifiers.map(({ text }) => text)) : NO_MODIFIERS;
  const implied = formOf(owner) === 'interface' || modifiers.has('sealed') ? 'public' : 'internal';
  const access = (modifiers.size > 0 && writtenAccess(node)) || implied;
  return { id: ++file.package.program.lastId, name: name.text, span: name, node, file, owner, access, modifiers };
}

function parameterize<T extends NonNullable<TypeParam['declaredBy']>>(
  partial: Omit<T, 'typeParams' | 'scope'>,
  outer: TypeScope,
): T {
  const symbol = partial as T;
  const { program } = outer.file.package;
  symbol.typeParams = symbol.node.typeParams.map((name) => ({
    id: ++program.lastId,
    name: name.text,
    span: name,
    declaredBy: symbol,
  }));
  const declared: NonNullable<TypeParam['declaredBy']> = symbol;
  const owner = declared.kind === 'type' || declared.kind === 'extension' ? declared : outer.owner;
  symbol.scope = { file: outer.file, owner, typeParams: outer.typeParams.concat(symbol.typeParams) };
  return symbol;
}

function declareFunction(scope: TypeScope, node: ast.FunctionDecl): FunctionSymbol {
  // Spelt out, since a spread is slow and every compilation declares thousands of the library's functions.
  const { id, name, span, file, owner, access, modifiers } = common(scope, node, node.name);
  return parameterize<FunctionSymbol>(
    { kind: 'function', id, name, span, node, file, owner, access, modifiers, parameters: undefined },
    scope,
  );
}

/** A local function sees the type around it, but is not a member of it. */
export function declareLocalFunction(scope: TypeScope, node: ast.FunctionDecl): FunctionSymbol {
  return Object.assign(declareFunction(scope, node), { owner: undefined });
}

function namesBoundBy(pattern: ast.Pattern): ast.Name[] {
  switch (pattern.kind) {
    case 'namePattern':
      return [pattern.name];
    case 'typePattern':
      return pattern.name ? [pattern.name] : [];
    case 'tuplePattern':
      return pattern.elements.flatMap(namesBoundBy);
    case 'enumPattern':
      return pattern.args.flatMap(namesBoundBy);
    case 'wildcardPattern':
    case 'constantPattern':
    case 'orPattern':
      return [];
  }
}

/** A pattern that binds nothing still gets a symbol, named `_`, to carry its initialiser. */
function declareVariables(scope: TypeScope, node: ast.VariableDecl, fromParameter = false): VariableSymbol[] {
  const names = namesBoundBy(node.pattern);
  const siblings: VariableSymbol[] = [];
  for (const name of names.length > 0 ? names : [{ ...node.pattern, text: '_' }]) {
    siblings.push({ kind: 'variable', ...common(scope, node, name), scope, siblings, fromParameter });
  }
  if (!scope.owner || isStatic(siblings[0])) scope.file.initializers.push(siblings[0]);
  return siblings;
}

function syntheticFunction(head: ast.Head, form: ast.FunctionDecl['form'], name: ast.Name): ast.FunctionDecl {
  const { annotations, modifiers, start, end } = head;
  const empty = { typeParams: [], constraints: [], params: [], returnType: null, body: null };
  return { kind: 'function', form, name, annotations, modifiers, start, end, ...empty };
}

/** A property that overrides only one of its accessors keeps the other: a read of the superclass's, or a write of `value`. */
function inheritedAccessor({ owner }: TypeScope, node: ast.PropertyDecl, value?: ast.Name): ast.Block | null {
  const [type] = formOf(owner) === 'class' ? owner!.node.supertypes : [];
  if (!type || !node.accessors?.length) return null;
  const { start, end } = node.name;
  const isStaticProperty = node.modifiers.some(({ text }) => text === 'static');
  const parent: ast.Expr = isStaticProperty ? { kind: 'typeExpr', type, start, end } : { kind: 'super', start, end };
  const target: ast.Expr = { kind: 'member', target: parent, name: node.name, typeArgs: [], start, end };
  const stored: ast.Expr | undefined = value && { kind: 'name', name: value, typeArgs: [], start, end };
  return {
    statements: [stored ? { kind: 'assign', operator: null, target, value: stored, start, end } : target],
    start,
    end,
  };
}

function declareProperty(scope: TypeScope, node: ast.PropertyDecl): PropertySymbol {
  const written = (name: string): NonNullable<ast.PropertyDecl['accessors']>[number] | undefined =>
    node.accessors?.find((accessor) => accessor.name.text === name);
  const getter = declareFunction(scope, {
    ...syntheticFunction(node, 'getter', node.name),
    returnType: node.type,
    body: written('get')?.body ?? inheritedAccessor(scope, node),
  });
  const property: PropertySymbol = { kind: 'property', ...common(scope, node, node.name), getter };
  getter.property = property;
  if (property.modifiers.has('mut')) {
    const name = written('set')?.params[0] ?? { ...node.name, text: 'value' };
    const plain = { annotations: [], modifiers: [], keyword: null, named: false, defaultValue: null };
    property.setter = declareFunction(scope, {
      ...syntheticFunction(node, 'setter', node.name),
      params: [{ ...plain, name, type: node.type, start: name.start, end: name.end }],
      body: written('set')?.body ?? inheritedAccessor(scope, node, name),
    });
    property.setter.property = property;
  }
  return property;
}

function addFields(owner: Container, variables: VariableSymbol[]): void {
  for (const variable of variables) {
    addTo(owner.members, variable.name, variable);
    if (owner.kind === 'type' && !isStatic(variable)) owner.fields.push(variable);
  }
}

function addFunction(owner: Container, node: ast.FunctionDecl): void {
  const symbol = declareFunction(owner.scope, node);
  owner.functions.push(symbol);
  if (node.form === 'func') addTo(owner.members, symbol.name, symbol);
  if (owner.kind === 'type' && isConstructor(symbol)) owner.constructors.push(symbol);
  if (node.form !== 'primaryInit') return;
  for (const param of node.params) {
    if (!param.keyword) continue;
    const pattern: ast.Pattern = {
      kind: 'namePattern',
      name: param.name,
      start: param.name.start,
      end: param.name.end,
    };
    const field: ast.VariableDecl = { kind: 'variable', ...param, keyword: param.keyword, pattern, value: null };
    addFields(owner, declareVariables(owner.scope, field, true));
  }
}

function declareMembers(owner: Container): void {
  for (const node of owner.node.members) {
    if (node.kind === 'function') addFunction(owner, node);
    else if (node.kind === 'variable') addFields(owner, declareVariables(owner.scope, node));
    else if (node.kind === 'error') addBrokenDeclaration(owner.file, owner, node);
    else if (node.kind === 'macroDecl') report(owner.file, node, problems.unknownMacro(node.name.text));
    else {
      const property = declareProperty(owner.scope, node);
      addTo(owner.members, property.name, property);
      owner.functions.push(property.getter, ...(property.setter ? [property.setter] : []));
    }
  }
  owner.file.initializers.push(...owner.functions.filter(isStaticInitializer));
}

function addImplicitConstructor(symbol: TypeSymbol): void {
  const { start, end } = symbol.span;
  const head = { annotations: [], modifiers: [{ text: 'public', start, end }], start, end };
  const node = syntheticFunction(head, 'init', { text: 'init', start, end });
  addFunction(symbol, { ...node, body: { statements: [], start, end } });
}

function declareType(scope: TypeScope, node: ast.TypeDecl): TypeSymbol {
  const { form } = node;
  const contents = { members: new Map(), functions: [], constructors: [], fields: [], cases: [] };
  // Fields that came later, in any order, would give the engine many layouts to tell apart.
  const memos = {
    self: undefined,
    supertypes: undefined,
    target: undefined,
    plainType: undefined,
    isChangeable: undefined,
  };
  const symbol = parameterize<TypeSymbol>(
    { kind: 'type', ...common(scope, node, node.name), form, ...contents, ...memos },
    scope,
  );
  if (form === 'interface' || form === 'class') {
    symbol.self = { id: ++scope.file.package.program.lastId, name: symbol.name, span: symbol.span, declaredBy: symbol };
  }
  for (const each of node.cases) {
    symbol.cases.push({ kind: 'case', ...common(symbol.scope, each, each.name), owner: symbol, access: 'public' });
  }
  declareMembers(symbol);
  if ((form === 'class' || form === 'struct') && symbol.constructors.length === 0) addImplicitConstructor(symbol);
  return symbol;
}

function declareExtension(scope: TypeScope, node: ast.ExtendDecl): Extension {
  const name = { text: 'extend', start: node.target.start, end: node.target.end };
  const contents = { members: new Map(), functions: [] };
  const symbol = parameterize<Extension>({ kind: 'extension', ...common(scope, node, name), ...contents }, scope);
  declareMembers(symbol);
  return symbol;
}

function symbolsOf(scope: TypeScope, node: ast.Declaration): (TopLevelSymbol | Extension)[] {
  switch (node.kind) {
    case 'function':
      return [declareFunction(scope, node.form === 'macro' ? withResultType(node) : node)];
    case 'variable':
      return declareVariables(scope, node);
    case 'typeDecl':
      return [declareType(scope, node)];
    case 'extend':
      return [declareExtension(scope, node)];
    case 'alias':
      return [parameterize<AliasSymbol>({ kind: 'alias', ...common(scope, node, node.name) }, scope)];
    case 'foreignBlock':
      return membersOfForeignBlock(node).flatMap((member) => {
        const isMisplaced = member.kind === 'property' || (member.kind === 'function' && member.form !== 'func');
        if (isMisplaced) report(scope.file, member, problems.misplacedForeign());
        return isMisplaced ? [] : symbolsOf(scope, member);
      });
    case 'macroDecl':
      report(scope.file, node, problems.unknownMacro(node.name.text));
      return [];
    case 'error':
      addBrokenDeclaration(scope.file, undefined, node);
      return [];
    case 'property':
      throw new Error('the grammar has no properties at the top level');
  }
}

export function declareFile(file: FileScope): void {
  const scope: TypeScope = { file, typeParams: [] };
  file.symbols = file.tree.declarations.flatMap((node) => symbolsOf(scope, node));
  for (const symbol of file.symbols) {
    if (symbol.kind === 'function' && symbol.node.form === 'main') file.package.mains.push(symbol);
    else if (symbol.kind !== 'extension' && symbol.name !== '_') addTo(file.package.declarations, symbol.name, symbol);
  }
}
