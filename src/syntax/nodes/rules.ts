// Mistakes that cjc finds while it parses, so that std.ast refuses them. In a program, cjts leaves them to the checker.
import type { TokenRecord } from '../../../common/token-records.ts';
import { isBuiltIn } from './heads.ts';
import { childrenOf, type NodeRecord } from './node-record.ts';

interface Place {
  node: NodeRecord;
  /** The property of the parent that holds it. */
  name: string;
  parent?: Place;
}

const child = ({ parts }: NodeRecord, name: string): NodeRecord | undefined =>
  (parts[name] || undefined) as NodeRecord | undefined;
const list = ({ parts }: NodeRecord, name: string): NodeRecord[] => (parts[name] ?? []) as NodeRecord[];
const valueOf = (node: NodeRecord | undefined, name: string): string =>
  (node?.parts[name] as TokenRecord | undefined)?.value ?? '';
const modifiersOf = (node: NodeRecord): string[] =>
  list(node, 'modifiers').map((modifier) => valueOf(modifier, 'keyword'));
const isAccess = (modifier: string): boolean => /^(public|protected|internal|private)$/.test(modifier);

function isPlace(node: NodeRecord): boolean {
  return ['RefExpr', 'MemberAccess', 'SubscriptExpr', 'MacroExpandExpr'].includes(node.className);
}

function isAssignable(node: NodeRecord): boolean {
  if (node.className === 'TupleLiteral') return list(node, 'elements').every(isAssignable);
  return node.className === 'WildcardExpr' || isPlace(node);
}

function isInCondition({ name, parent }: Place): boolean {
  if (!parent) return false;
  const joins = parent.node.className === 'ParenExpr' || ['&&', '||'].includes(valueOf(parent.node, 'op'));
  return name === 'condition' || (joins && isInCondition(parent));
}

function isValidMacro(node: NodeRecord): boolean {
  const params = list(node, 'funcParams');
  const types = [...params.map((param) => child(param, 'paramType')), child(node, 'declType')];
  const takesTokens = types.every((type) => !type || valueOf(type, 'identifier') === 'Tokens');
  return takesTokens && (params.length === 1 || params.length === 2) && modifiersOf(node).join() === 'public';
}

/** For each class, what is wrong with one of its nodes. */
const rules: Record<string, (node: NodeRecord, place: Place) => string | false | undefined> = {
  AssignExpr: (node) => !isAssignable(child(node, 'leftExpr')!) && 'this cannot be assigned to',
  IncOrDecExpr: (node) =>
    !isPlace(child(node, 'expr')!) && `'${valueOf(node, 'op')}' needs a variable, a member or an element`,
  LetPatternExpr: (_, place) =>
    place.parent && !isInCondition(place) && "'let … <-' belongs in the condition of 'if' or 'while'",
  SpawnExpr: (node) =>
    list(child(node, 'lambdaExpr')!, 'funcParams').length > 0 && "the task of 'spawn' takes no parameters",
  ThisType: (_, { name, parent }) =>
    parent &&
    !(name === 'declType' && parent.node.className === 'FuncDecl') &&
    "'This' can only be the result of a function",
  ParenType: (_, { name }) => name === 'extendType' && 'an extended type cannot be in parentheses',
  VarDecl: (node) =>
    child(node, 'expr')
      ? child(node, 'expr')!.className === 'AssignExpr' && 'an initial value cannot be an assignment'
      : !child(node, 'declType') && 'a variable needs a type or an initial value',
  PropDecl: (node, { parent }) =>
    !node.parts.lBrace &&
    /^(Struct|Enum|Extend)Decl$/.test((parent?.parent ?? parent)?.node.className ?? '') &&
    'this property needs a body',
  FuncDecl: (node) => valueOf(node, 'keyword') === 'init' && !child(node, 'block') && 'a constructor needs a body',
  MainDecl: (node) => !child(node, 'block') && "'main' needs a body",
  MacroDecl: (node) => !isValidMacro(node) && "a macro is public, takes one or two 'Tokens' and returns 'Tokens'",
  FuncParam: (node) => !modifiersOf(node).every(isAccess) && 'a parameter takes no modifier but its access',
  Annotation: (node, { parent }) =>
    isBuiltIn(valueOf(node, 'identifier'))
      ? valueOf(node, 'at') === '@!' && "'@!' cannot come before a built-in annotation"
      : valueOf(node, 'at') === '@' && !parent && 'this is a call of a macro',
};

function modifierMistake({ node, parent }: Place): string | false {
  if (parent?.parent?.node.className === 'InterfaceDecl') return false;
  const modifiers = modifiersOf(node);
  const conflicts = new Set(modifiers).size < modifiers.length || modifiers.filter(isAccess).length > 1;
  return conflicts && `the modifiers '${modifiers.join(' ')}' do not go together`;
}

export function findMistake(root: NodeRecord): { node: NodeRecord; message: string } | undefined {
  const pending: Place[] = [{ node: root, name: '' }];
  for (let place; (place = pending.pop());) {
    const { node } = place;
    const message = rules[node.className]?.(node, place) || modifierMistake(place);
    if (message) return { node, message };
    for (const [name, inner] of childrenOf(node).reverse()) pending.push({ node: inner, name, parent: place });
  }
  return undefined;
}
