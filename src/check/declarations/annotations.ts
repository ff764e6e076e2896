// Built-in annotations, and those that a class marked `@Annotation` defines.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Expr } from '../../ir/nodes.ts';
import { libraryType } from '../../model/library-names.ts';
import { report, type FileScope } from '../../model/program.ts';
import { annotationOf, isConst, isInheritable, type TypeSymbol } from '../../model/symbols.ts';
import { namedType } from '../../model/types.ts';
import { lookupTopLevel, packagesNamed, visibleExports } from '../../resolve/top-level.ts';
import type * as ast from '../../syntax/ast.ts';
import { contextFor } from '../bodies.ts';
import { checkCallingConvention } from '../c/declarations.ts';
import { callConstructor } from '../calls/calls.ts';
import { checkConstant } from '../constants/const-expressions.ts';
import { speculate, type Checker, type Context } from '../context.ts';
import { check } from '../expression.ts';
import { annotationKindsOf, caseNameOf } from './annotation-targets.ts';
import { checkDeprecatedArguments, mayBeDeprecated, reportDeprecatedUse } from './deprecation.ts';
import { checkJsArguments } from './foreign.ts';
import type { Site } from './sites.ts';

const isCallable = ({ role }: Site): boolean => ['function', 'constructor', 'finaliser'].includes(role);
const hasCode = (site: Site): boolean =>
  isCallable(site) || ['main', 'lambda', 'accessor', 'static initialiser'].includes(site.role);

const isForeign = ({ head }: Site): boolean => head.modifiers.some(({ text }) => text === 'foreign');

const isGlobal = (site: Site, role: Site['role']): boolean => site.place === 'file' && site.role === role;
const isInC = (site: Site): boolean => isForeign(site) || !!annotationOf(site.head, 'C');

/** Where each built-in annotation may stand. */
const builtInTargets = new Map<string, (site: Site) => boolean>([
  ['Annotation', ({ role }) => role === 'class'],
  ['Attribute', () => true],
  ['C', (site) => isGlobal(site, 'function') || isGlobal(site, 'struct')],
  ['CallingConv', (site) => isGlobal(site, 'function') && isInC(site)],
  ['Deprecated', mayBeDeprecated],
  ['FastNative', isForeign],
  ['Frozen', (site) => site.place !== 'block' && (isCallable(site) || site.role === 'property')],
  ['OverflowSaturating', hasCode],
  ['OverflowThrowing', hasCode],
  ['OverflowWrapping', hasCode],
  ['When', ({ role }) => role !== 'lambda'],
]);

const takesArguments = /^(Annotation|Attribute|Deprecated|When|Overflow\w+)$/;
const libraryOnly = /^(Runtime|Intrinsic|Factory|Unsupported)$/;
const unsupported = /^(Java\w*|ObjC\w*|EnsurePreparedToMock|IfAvailable)$/;

const hasConstConstructor = (symbol: TypeSymbol): boolean => symbol.constructors.some(isConst);

/** Arguments are evaluated apart from any instance, at the top level of the file. */
function argumentContext(checker: Checker, file: FileScope, definition: TypeSymbol): Context {
  return { ...contextFor(checker, definition.constructors[0]), where: { file, typeParams: [] }, self: undefined };
}

/** The checked `target:` of an annotation class. */
function targetList(checker: Checker, definition: TypeSymbol): Expr | undefined {
  const [argument] = annotationOf(definition.node, 'Annotation')?.args ?? [];
  const { core } = checker.program;
  const kind = libraryType(checker.program, 'AnnotationKind')!;
  const expected = namedType(core.Array, [namedType(kind)]);
  return argument && check(argumentContext(checker, definition.file, definition), argument.value, expected);
}

function allowsTarget(checker: Checker, definition: TypeSymbol, site: Site): boolean {
  const kinds = annotationKindsOf(site);
  const list = targetList(checker, definition);
  if (kinds.length === 0 || list?.kind !== 'array') return kinds.length > 0;
  return list.elements
    .map((target) => caseNameOf(checker, definition.file, target))
    .some((name) => !name || kinds.includes(name));
}

export function checkAnnotationClass(checker: Checker, symbol: TypeSymbol): void {
  const { file, name, node } = symbol;
  const marker = annotationOf(node, 'Annotation');
  if (!marker || symbol.form !== 'class') return;
  if (isInheritable(symbol)) report(file, marker, problems.invalidAnnotationClass(name, 'cannot be open or abstract'));
  else if (!hasConstConstructor(symbol))
    report(file, symbol.span, problems.invalidAnnotationClass(name, "needs a 'const' constructor"));
  const [first, ...rest] = marker.args ?? [];
  const isList = first?.label?.text === 'target' && first.value.kind === 'array' && rest.length === 0;
  const list = isList ? targetList(checker, symbol) : undefined;
  for (const target of list?.kind === 'array' ? list.elements : []) checkConstant(symbol.constructors[0], file, target);
  if (!isList && (first || !marker.args))
    report(file, marker, problems.annotationArguments('Annotation', "only 'target: [...]'"));
}

function findDefinition(file: FileScope, { name }: ast.Annotation): TypeSymbol | undefined {
  const dot = name.text.lastIndexOf('.');
  const last = name.text.slice(dot + 1);
  const candidates =
    dot < 0
      ? lookupTopLevel(file, last).flat()
      : packagesNamed(file, name.text.slice(0, dot)).flatMap((from) => visibleExports(from, last, file.package));
  return candidates.find(
    (symbol): symbol is TypeSymbol =>
      symbol.kind === 'type' && symbol.form === 'class' && annotationOf(symbol.node, 'Annotation') !== undefined,
  );
}

function instanceOf(cx: Context, definition: TypeSymbol, annotation: ast.Annotation): Expr {
  const receiver = { value: null, type: namedType(definition), open: definition.typeParams };
  const args = annotation.args ?? [];
  return callConstructor(cx, receiver, { name: annotation.name.text, span: annotation, args, typeArgs: [] });
}

function checkCustom(checker: Checker, file: FileScope, site: Site, annotation: ast.Annotation): void {
  const { args } = annotation;
  const name = annotation.name.text;
  const definition = findDefinition(file, annotation);
  if (!definition) {
    const problem = unsupported.test(name) ? problems.unsupportedFeature(`@${name}`) : problems.unknownAnnotation(name);
    return report(file, annotation, problem);
  }
  if (!allowsTarget(checker, definition, site))
    return report(file, annotation, problems.misplacedAnnotation(name, site.role, site.place));
  if (!args) return report(file, annotation, problems.annotationArguments(name, 'the arguments of a constructor'));
  reportDeprecatedUse(file, annotation, definition, [site.head]);
  const cx = argumentContext(checker, file, definition);
  const instance = instanceOf(cx, definition, annotation);
  if (hasConstConstructor(definition)) checkConstant(cx.declaration, file, instance);
}

/** The constructor calls that the custom annotations of a declaration stand for. Their findings are already reported. */
export function annotationInstances(checker: Checker, file: FileScope, { annotations }: ast.Head): Expr[] {
  return annotations.flatMap((annotation) => {
    const definition = builtInTargets.has(annotation.name.text) ? undefined : findDefinition(file, annotation);
    if (!definition) return [];
    return speculate(argumentContext(checker, file, definition), (cx) => instanceOf(cx, definition, annotation)).expr;
  });
}

export function checkAnnotations(checker: Checker, file: FileScope, site: Site): void {
  const seen = new Set<string>();
  for (const annotation of site.head.annotations) {
    const name = annotation.name.text;
    const mayStandAt = builtInTargets.get(name);
    if (name === 'Js' && isForeign(site)) checkJsArguments(file, annotation);
    else if (!mayStandAt) {
      if (!file.package.isPrivileged || !libraryOnly.test(name)) checkCustom(checker, file, site, annotation);
    } else if (!mayStandAt(site)) report(file, annotation, problems.misplacedAnnotation(name, site.role, site.place));
    else if (seen.has(name) && name !== 'Attribute') report(file, annotation, problems.duplicateAnnotation(name));
    else if (name === 'CallingConv') checkCallingConvention(file, annotation);
    else if (name === 'Deprecated') checkDeprecatedArguments(file, annotation);
    else if (annotation.args?.length !== 0 && !takesArguments.test(name))
      report(file, annotation, problems.annotationArguments(name, 'no arguments'));
    seen.add(name);
  }
}
