// Finds the declarations of a file that std.unittest's macros mark, and expands each.
import type { Declaration, FunctionDecl } from '../../syntax/ast.ts';
import { at, type Part } from '../../syntax/edits.ts';
import { code, declare, joined, placed, replace, stringLiteral, type Expansion } from '../expansion.ts';
import { macroCallOf } from '../macro-input.ts';
import { isTypeNamed } from './cases.ts';
import { configurationOf, expandOption } from './configuration.ts';
import { refuseForm, requireBody, takeMarks, type Marks } from './marks.ts';
import { expandStrategy } from './strategies.ts';
import { expandTestClass, expandTestFunction, registration } from './suites.ts';

function expandBuilder(expansion: Expansion, node: FunctionDecl, marks: Marks): Part[] {
  requireBody(expansion, node, marks);
  if (!isTypeNamed(node.returnType, 'TestSuite') || node.params.length + node.typeParams.length > 0)
    refuseForm(expansion, node, "must be declared as '(): TestSuite' to be marked '@TestBuilder'");
  const suite = code`__test.TestSuite.builder(${node.name}()).configure(${configurationOf(expansion, marks)}).build()`;
  return placed(marks.role, registration(node.name.text, suite));
}

/** The context learns the names of the parameters, so that `arg` can find what was written for each. */
function expandCustomAssertion(expansion: Expansion, node: FunctionDecl, marks: Marks): void {
  const [context, ...rest] = node.params;
  if (!node.body || !isTypeNamed(context?.type, 'AssertionCtx'))
    return refuseForm(
      expansion,
      node,
      "needs a body, and an 'AssertionCtx' as its first parameter, to be marked '@CustomAssertion'",
    );
  if (context.name.text === '_') return;
  const names = rest.map(({ name }) => stringLiteral(name.text)).join(', ');
  replace(expansion, at(node.body.start + 1), placed(marks.role, code`${context.name}.setArgsAliases([${names}]);`));
}

function expandFunction(expansion: Expansion, node: FunctionDecl): Part[][] {
  const marks = takeMarks(expansion, node, ['CustomAssertion', 'TestBuilder', 'Strategy', 'Test']);
  if (marks?.role.name === 'Test') return [expandTestFunction(expansion, node, marks)];
  if (marks?.role.name === 'TestBuilder') return [expandBuilder(expansion, node, marks)];
  if (marks?.role.name === 'Strategy') expandStrategy(expansion, node, marks, false);
  else if (marks) expandCustomAssertion(expansion, node, marks);
  return [];
}

/** Gives the statements that register the declaration's suites. */
function expandDeclaration(expansion: Expansion, node: Declaration): Part[][] {
  if (node.kind === 'function' && node.form === 'func') return expandFunction(expansion, node);
  if (node.kind === 'macroDecl' && expansion.scope.get(node.name.text) === 'UnittestOption') {
    expansion.taken.add(node);
    expandOption(expansion, macroCallOf(expansion, node));
  }
  if (node.kind !== 'typeDecl' || node.form !== 'class') return [];
  for (const member of node.members) {
    if (member.kind !== 'function' || member.form !== 'func') continue;
    const strategy = takeMarks(expansion, member, ['Strategy']);
    if (strategy) expandStrategy(expansion, member, strategy, true);
  }
  const marks = takeMarks(expansion, node, ['Test', 'TestTemplate']);
  return marks ? expandTestClass(expansion, node, marks) : [];
}

/** If the file has tests, declares the function `registrar`, which adds them to a package, and returns true. */
export function expandTests(expansion: Expansion, registrar: string): boolean {
  const registrations = expansion.tree.declarations.flatMap((node) => expandDeclaration(expansion, node));
  if (registrations.length === 0) return false;
  declare(
    expansion,
    at(0),
    code`func ${registrar}(__tests: __test.TestPackage): Unit {\n${joined(registrations, '\n')}\n}`,
  );
  return true;
}
