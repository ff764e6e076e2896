// Test classes, templates and test functions. Each gets a method `asTestSuite`, which describes it to the framework.
import { problems } from '../../diagnostics/catalogue.ts';
import type { FunctionDecl, TypeDecl } from '../../syntax/ast.ts';
import { at, type Part } from '../../syntax/edits.ts';
import { hookMacros } from '../built-in-macros.ts';
import {
  angled,
  code,
  declare,
  extending,
  joined,
  modifierOf,
  placed,
  refuse,
  replace,
  stringLiteral,
  type Code,
  type Expansion,
  type MacroUse,
} from '../expansion.ts';
import { tokensIn } from '../macro-input.ts';
import { casesOf, hookOf } from './cases.ts';
import { configurationOf } from './configuration.ts';
import { titleOf, typeChoicesOf } from './listings.ts';
import { markNamed, requireBody, takeMarks, type Marks } from './marks.ts';

function suiteMethod(head: string, name: string, statements: Part[][]): Part[] {
  return code`\n${head}(): __test.TestSuite {
    let __suite = __test.TestSuite.builder(${stringLiteral(name)})
    ${joined(statements, '\n')}
    __suite.build()
  }\n`;
}

/** A statement that adds a suite to `__tests`. The suite is made when its turn comes. */
export function registration(title: string, suite: Code): Part[] {
  return code`__test.register(__tests, ${stringLiteral(title)}, { => ${suite} })`;
}

/** Before there were macros for hooks, a test overrode a method of the hook's name. */
function overriddenHook(expansion: Expansion, node: FunctionDecl, owner: TypeDecl): Part[][] {
  const hook = hookMacros.find((name) => name[0].toLowerCase() + name.slice(1) === node.name.text);
  const override = modifierOf(node, 'override');
  if (!hook || node.params.length > 0 || !node.body || owner.supertypes.length > 0) return [];
  if (override) replace(expansion, override, []);
  return [hookOf(expansion, node, hook)];
}

function memberStatements(expansion: Expansion, owner: TypeDecl, isParallel: boolean): Part[][] {
  return owner.members.flatMap((node) => {
    if (node.kind !== 'function' || node.form !== 'func') return [];
    const marks = takeMarks(expansion, node, ['TestCase', 'Bench', ...hookMacros]);
    if (!marks) return overriddenHook(expansion, node, owner);
    const bench = markNamed(marks, 'Bench');
    if (bench && isParallel) refuse(expansion, bench, problems.conflictingMacros('Bench', 'Parallel'));
    if (!hookMacros.includes(marks.role.name)) return casesOf(expansion, node, marks);
    requireBody(expansion, node, marks);
    const override = owner.supertypes.length === 0 && modifierOf(node, 'override');
    if (override) replace(expansion, override, []);
    return marks.all.map((use) => hookOf(expansion, node, use.name));
  });
}

function checkClass(expansion: Expansion, node: TypeDecl, role: MacroUse): void {
  const wrong = (rule: string): void => refuse(expansion, role, problems.invalidTest(node.name.text, rule));
  const constructors = node.members.flatMap((each) =>
    each.kind === 'function' && ['init', 'primaryInit'].includes(each.form) && !modifierOf(each, 'static') ? each : [],
  );
  const [parent, second] = node.supertypes;
  const declared = parent?.kind === 'namedType' ? expansion.types.get(parent.name.text) : undefined;
  const isTemplateClass = ({ annotations }: TypeDecl): boolean =>
    annotations.some(({ name }) => name.text.endsWith('TestTemplate'));
  if (second || (declared && !declared.some(isTemplateClass)))
    wrong("can inherit only from one class that is marked '@TestTemplate'");
  if (role.name === 'TestTemplate') {
    if (!modifierOf(node, 'abstract')) wrong("must be abstract to be marked '@TestTemplate'");
  } else if (modifierOf(node, 'open', 'abstract', 'sealed')) {
    wrong("cannot be open, abstract or sealed to be marked '@Test'");
  } else if (
    constructors.length > 0 &&
    !constructors.some(({ params }) => params.every(({ defaultValue }) => defaultValue))
  ) {
    wrong("needs a constructor without parameters to be marked '@Test'");
  }
}

/** Gives the registrations of the class. */
export function expandTestClass(expansion: Expansion, node: TypeDecl, marks: Marks): Part[][] {
  const { role } = marks;
  const isTemplate = role.name === 'TestTemplate';
  checkClass(expansion, node, role);
  const bench = markNamed(marks, 'Bench');
  if (bench) refuse(expansion, bench, problems.misplacedMacro('Bench', 'a function'));
  if (role.attribute && tokensIn(expansion, role.attribute).length > 0)
    refuse(expansion, role, problems.macroArguments(role.name, 'nothing in brackets on a class', ''));
  const statements = [
    ...node.supertypes.map((parent) => placed(parent, code`__suite.template(super.__testTemplate())`)),
    code`__suite.configure(${configurationOf(expansion, marks)})`,
    ...memberStatements(expansion, node, markNamed(marks, 'Parallel') !== undefined),
  ];
  const head = isTemplate ? 'public open func __testTemplate' : 'public func asTestSuite';
  replace(expansion, at(node.end - 1), placed(role, suiteMethod(head, node.name.text, statements)));
  if (isTemplate) return [];
  declare(expansion, role, code`${extending(node)} <: __test.TestClass {}`);
  return typeChoicesOf(expansion, node, marks).map((choice) => {
    const title = titleOf(expansion, node.name, choice);
    const suite = code`${node.name}${angled([...choice.values()])}().asTestSuite()`;
    return placed(
      role,
      registration(
        title,
        choice.size > 0 ? code`__test.TestSuite.builder(${suite}).setName(${stringLiteral(title)}).build()` : suite,
      ),
    );
  });
}

/** The function stays as it is, and a class beside it calls it. */
export function expandTestFunction(expansion: Expansion, node: FunctionDecl, marks: Marks): Part[] {
  for (const local of node.body?.statements.filter((each) => each.kind === 'function') ?? []) {
    if (takeMarks(expansion, local, ['TestCase']))
      refuse(expansion, local.name, problems.localTestCase(local.name.text));
  }
  const name = `TestCase_${node.name.text}`;
  const method = suiteMethod('public func asTestSuite', name, casesOf(expansion, node, marks));
  declare(
    expansion,
    marks.role,
    code`${modifierOf(node, 'private') ?? ''} class ${name} <: __test.TestClass {${method}}`,
  );
  return placed(marks.role, registration(name, `${name}().asTestSuite()`));
}
