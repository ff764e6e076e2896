// Which members each kind of type may hold, and which of them need a body.
import { problems } from '../../diagnostics/catalogue.ts';
import { report } from '../../model/program.ts';
import {
  formOf,
  isAbstract,
  isFactory,
  isInheritable,
  isStatic,
  isStaticInitializer,
  type Container,
  type FunctionSymbol,
  type PropertySymbol,
  type TypeSymbol,
  type VariableSymbol,
} from '../../model/symbols.ts';
import { allMembersNamed } from '../../resolve/members.ts';
import { ownerType, superclassOf } from '../../resolve/signatures.ts';
import { roleOfFunction } from './sites.ts';

const holdsData = (owner: Container): boolean => formOf(owner) === 'class' || formOf(owner) === 'struct';

export function checkVariable(symbol: VariableSymbol): void {
  const { file, owner, node, span } = symbol;
  if (symbol !== symbol.siblings[0]) return;
  if (owner && !holdsData(owner)) return report(file, node, problems.misplacedMember('variable', formOf(owner)!));
  if (owner && node.pattern.kind !== 'namePattern') return report(file, node.pattern, problems.memberPattern());
  if (owner && node.keyword === 'const' && !isStatic(symbol))
    return report(file, span, problems.instanceConstant(symbol.name));
  if (!owner && symbol.modifiers.has('foreign')) return report(file, span, problems.misplacedForeign());
  if (node.value) return;
  if (!owner || !node.type) report(file, span, problems.missingValue(symbol.name, owner !== undefined));
}

export function checkBodyPresence(symbol: FunctionSymbol | PropertySymbol): void {
  const { file, owner, span, name } = symbol;
  const lacksBody = isAbstract(symbol) && (symbol.kind === 'function' || !symbol.node.accessors);
  const isMember = symbol.kind === 'property' || symbol.node.form === 'func';
  const mayBeAbstract =
    isMember && (formOf(owner) === 'interface' || (owner?.modifiers.has('abstract') === true && !isStatic(symbol)));
  if (lacksBody && !mayBeAbstract)
    return report(file, span, problems.missingBody(name, isMember && formOf(owner) === 'class' && !isStatic(symbol)));
  if (lacksBody && symbol.kind === 'function' && !symbol.node.returnType)
    report(file, span, problems.missingResultType(name));
  const isHidden = symbol.access === 'private' || symbol.access === 'internal';
  // In a class that cannot be inherited, `open` has no effect.
  const isOpen = symbol.modifiers.has('open') && owner?.kind === 'type' && isInheritable(owner);
  if (formOf(owner) === 'class' && isMember && isHidden && (lacksBody || isOpen))
    report(file, span, problems.hiddenOverridable(name, lacksBody ? 'abstract' : 'open'));
}

/** A property that overrides an implemented one keeps the accessor that it leaves out. */
function inheritsAccessors({ owner, name, file }: PropertySymbol): boolean {
  const parent = owner?.kind === 'type' && superclassOf(ownerType(owner));
  return !!parent && allMembersNamed(file.package.program, parent, name).some(({ symbol }) => !isAbstract(symbol));
}

export function checkAccessors(property: PropertySymbol): void {
  const { file, node, name, span, modifiers } = property;
  if (!node.accessors) return;
  const expected = modifiers.has('mut') ? ['get', 'set'] : ['get'];
  const seen = new Map<string, (typeof node.accessors)[number]>();
  for (const accessor of node.accessors) {
    const { text } = accessor.name;
    if (!expected.includes(text)) return report(file, accessor.name, problems.unexpectedAccessor(text, name));
    const earlier = seen.get(text);
    if (earlier) return report(file, accessor.name, problems.redefinition(text, { file, span: earlier.name }));
    seen.set(text, accessor);
    const count = text === 'set' ? 1 : 0;
    if (accessor.params.length !== count) report(file, accessor.name, problems.parameterCount(`'${text}'`, [count]));
  }
  const missing = expected.find((each) => !seen.has(each));
  if (missing && (seen.size === 0 || !inheritsAccessors(property)))
    report(file, span, problems.missingAccessor(missing, name));
}

/** Constructors, static initialisers and finalisers. */
export function checkSpecialMembers(owner: Container): void {
  const { file } = owner;
  const singles = new Map<string, FunctionSymbol>();
  for (const symbol of owner.functions) {
    const { node, span } = symbol;
    if (node.form === 'func' || symbol.property) continue;
    const role = node.form === 'primaryInit' ? 'primary constructor' : roleOfFunction(node);
    if (node.form === 'finalizer' ? formOf(owner) !== 'class' : !holdsData(owner)) {
      report(file, span, problems.misplacedMember(role, formOf(owner)!));
      continue;
    }
    if (node.form === 'primaryInit' && symbol.name !== owner.name) {
      report(file, span, problems.primaryConstructorName(symbol.name, owner.name));
      continue;
    }
    const earlier = singles.get(role);
    if (earlier) report(file, span, problems.duplicateMember(role, earlier));
    else if (role !== 'constructor') singles.set(role, symbol);

    if (node.returnType) report(file, node.returnType, problems.unexpectedSignaturePart(role, 'a result type'));
    if (node.typeParams.length > 0 && !isFactory(symbol))
      report(file, node.typeParams[0], problems.unexpectedSignaturePart(role, 'type parameters'));
    if ((node.form === 'finalizer' || isStaticInitializer(symbol)) && node.params.length > 0)
      report(file, node.params[0], problems.unexpectedSignaturePart(role, 'parameters'));
    if (node.form === 'finalizer' && owner.kind === 'type' && isInheritable(owner))
      report(file, span, problems.inheritableFinalizer(owner.name));
  }
}

export function checkSealed({ file, span, form, modifiers, name }: TypeSymbol): void {
  if (form === 'class' && modifiers.has('sealed') && !modifiers.has('abstract'))
    report(file, span, problems.sealedConcreteClass(name));
}
