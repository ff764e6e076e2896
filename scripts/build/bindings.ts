// Checks the library's functions that have no body against what implements them. A wrong name, or a type that has no fixed
// form in JavaScript, fails the build. The types themselves are left to tsc, for which each binding becomes a line of
// generated/bindings.ts:
//
//   @Runtime func bigFromDigits(digits: String, radix: Int64): ?HostValue
//   widened(runtime.bigFromDigits) satisfies (_0: string, _1: number) => unknown | undefined;
import fs from 'node:fs';
import { isIntrinsicName } from '../../src/ir/intrinsics.ts';
import { isWaitingPrimitive } from '../../src/link/threads/primitives.ts';
import { TYPED_ARRAYS } from '../../src/lower/globals.ts';
import type * as ast from '../../src/syntax/ast.ts';
import type { LibraryFile } from './library.ts';

/** A function may list the strings that it takes, which Cangjie cannot. */
const PREAMBLE = `import * as runtime from './runtime-exports.ts';
type Widened<Params> = { [Key in keyof Params]: Params[Key] extends string ? string : Params[Key] };
declare function widened<Params extends unknown[], Result>(f: (...args: Params) => Result): (...args: Widened<Params>) => Result;`;

type Bodiless = ast.FunctionDecl | ast.PropertyDecl;
type Owner = ast.TypeDecl | ast.ExtendDecl;

interface Scope {
  /** The type parameters, and the types that the runtime makes by itself: classes without fields, and plain enums. */
  opaque: Set<string>;
  /** Whether the runtime gets the value, rather than gives it. */
  isGiven: boolean;
  /** A function value is not wrapped, so nothing in its signature can be converted. */
  inCallback?: boolean;
}

const nameOf = (type: ast.TypeNode): string | undefined =>
  type.kind === 'primitiveType'
    ? type.name
    : type.kind === 'namedType'
      ? type.name.text.replace(/^Byte$/, 'UInt8')
      : undefined;

function payloadOf(type: ast.TypeNode): ast.TypeNode | undefined {
  return type.kind === 'optionType'
    ? type.inner
    : type.kind === 'namedType' && type.name.text === 'Option'
      ? type.args[0]
      : undefined;
}

function primitiveType(name: string, { isGiven }: Scope): string {
  if (name === 'Unit') return 'void | undefined';
  if (name === 'Nothing') return 'never';
  if (name === 'Bool') return 'boolean';
  // Many parameters are sizes and positions that the library has checked, so a function may say that it takes no bigint.
  return /^U?Int(64|Native)$/.test(name) && !isGiven ? 'number | bigint' : 'number';
}

function arrayType(element: ast.TypeNode, scope: Scope, typeParams: string[]): string {
  const name = nameOf(element) ?? '';
  if (Object.hasOwn(TYPED_ARRAYS, name)) return TYPED_ARRAYS[name];
  if (typeParams.includes(name)) throw new Error(`the layout of Array<${name}> depends on ${name}`);
  if (scope.inCallback) throw new Error('only a typed array can be in the signature of a function value');
  return `(${typeScriptType(element, scope, typeParams)})[]`;
}

function signature(
  params: ast.TypeNode[],
  result: ast.TypeNode | null,
  scope: Scope,
  typeParams: string[],
): [string, string] {
  const listed = params.map(
    (param, i) => `_${i}: ${typeScriptType(param, { ...scope, isGiven: !scope.isGiven }, typeParams)}`,
  );
  return [`(${listed.join(', ')})`, result ? typeScriptType(result, scope, typeParams) : 'void | undefined'];
}

/** The type of the value in JavaScript. What is opaque fits any parameter, and any result fits it. */
function typeScriptType(type: ast.TypeNode, scope: Scope, typeParams: string[]): string {
  const payload = payloadOf(type);
  if (payload) {
    const inner = typeScriptType(payload, scope, typeParams);
    if (inner === 'never') return inner;
    return `${payloadOf(payload) || nameOf(payload) === 'Unit' ? `{ value: ${inner} }` : inner} | undefined`;
  }
  if (type.kind === 'tupleType')
    return `[${type.elements.map((part) => typeScriptType(part, scope, typeParams)).join(', ')}]`;
  if (type.kind === 'functionType')
    return `(${signature(type.params, type.result, { ...scope, inCallback: true }, typeParams).join(' => ')})`;
  const name = nameOf(type) ?? type.kind;
  if (type.kind === 'primitiveType' || name === 'UInt8') return primitiveType(name, scope);
  if (type.kind === 'namedType' && name === 'Array') return arrayType(type.args[0], scope, typeParams);
  if (name === 'String') return 'string';
  if (scope.opaque.has(name) || typeParams.includes(name)) return scope.isGiven ? 'never' : 'unknown';
  throw new Error(`the runtime cannot know the form of ${name}`);
}

function receiverOf(node: Bodiless, owner: Owner | undefined): ast.TypeNode[] {
  if (!owner || node.modifiers.some(({ text }) => text === 'static')) return [];
  return [
    owner.kind === 'extend'
      ? owner.target
      : { ...owner.name, kind: 'namedType', qualifier: [], name: owner.name, args: [] },
  ];
}

function checkLine(name: string, node: Bodiless, owner: Owner | undefined, opaque: Set<string>): string {
  const generics = [...(owner?.typeParams ?? []), ...(node.kind === 'function' ? node.typeParams : [])];
  const [params, result] = signature(
    [...receiverOf(node, owner), ...(node.kind === 'function' ? node.params.map(({ type }) => type) : [])],
    node.kind === 'function' ? node.returnType : node.type,
    { opaque, isGiven: false },
    generics.map(({ text }) => text),
  );
  return `widened(runtime.${name}) satisfies ${params} => ${isWaitingPrimitive(name) ? `Generator<unknown, ${result}, never>` : result};`;
}

function boundName(node: Bodiless, annotation: string): string | undefined {
  const found = node.annotations.find(({ name }) => name.text === annotation);
  const argument = found?.args?.[0]?.value;
  return found && (argument?.kind === 'string' ? argument.value : node.name.text);
}

function isOpaque(node: ast.Declaration): node is ast.TypeDecl {
  if (node.kind !== 'typeDecl') return false;
  const hasFields = node.members.some(
    (member) => member.kind === 'variable' || ('form' in member && member.form === 'primaryInit'),
  );
  return node.form === 'enum'
    ? node.cases.every(({ payload }) => payload.length === 0)
    : node.form === 'class' && !hasFields;
}

export function checkBindings(files: LibraryFile[], runtimeExports: string[]): void {
  const opaque = new Set(files.flatMap(({ tree }) => tree.declarations.filter(isOpaque)).map(({ name }) => name.text));
  const lines = new Set<string>();
  const check = (path: string, node: ast.Declaration | ast.Member, owner?: Owner): void => {
    if (node.kind === 'typeDecl' || node.kind === 'extend') node.members.forEach((member) => check(path, member, node));
    if (node.kind !== 'function' && node.kind !== 'property') return;
    const [intrinsic, name] = [boundName(node, 'Intrinsic'), boundName(node, 'Runtime')];
    try {
      if (intrinsic && !isIntrinsicName(intrinsic)) throw new Error(`there is no intrinsic '${intrinsic}'`);
      if (name && !runtimeExports.includes(name)) throw new Error(`the runtime does not export '${name}'`);
      if (name) lines.add(`${checkLine(name, node, owner, opaque)} // ${path}`);
    } catch (error) {
      throw new Error(`library/${path}: ${node.name.text}: ${(error as Error).message}`, { cause: error });
    }
  };
  for (const { path, tree } of files) for (const node of tree.declarations) check(path, node);
  fs.writeFileSync('generated/bindings.ts', `${PREAMBLE}\n${[...lines].join('\n')}\n`);
}
