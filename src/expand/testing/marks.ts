// The macros that mark a declaration as part of a test, and the rules for combining them.
import { problems } from '../../diagnostics/catalogue.ts';
import type { FunctionDecl, Head, Name } from '../../syntax/ast.ts';
import { hookMacros } from '../built-in-macros.ts';
import { refuse, refuseRepeats, takeMacros, type Expansion, type MacroUse } from '../expansion.ts';

const caseOptions = ['Configure', 'Measure', 'Skip', 'Tag', 'Timeout', 'Types'];

/** For each macro that gives a declaration its role, the others that may stand beside it. */
const companions: Record<string, string[]> = {
  Test: [...caseOptions, 'Bench', 'Parallel'],
  TestTemplate: ['Configure', 'Measure', 'Skip', 'Tag', 'Timeout'],
  TestBuilder: ['Configure', 'Timeout', 'Parallel'],
  TestCase: [...caseOptions, 'Bench'],
  Bench: caseOptions,
  Strategy: [],
  CustomAssertion: [],
  ...Object.fromEntries(hookMacros.map((name) => [name, hookMacros])),
};

const markNames = [...new Set([...Object.keys(companions), ...Object.values(companions).flat()])];

export function testTarget(name: string): string {
  if (name === 'TestCase' || name === 'Bench' || hookMacros.includes(name))
    return "a function of a class that is marked '@Test' or '@TestTemplate'";
  if (caseOptions.includes(name)) return 'a test class or a test case';
  const targets: Record<string, string> = {
    Test: 'a top-level class or function',
    TestTemplate: 'an abstract class',
    TestBuilder: 'a top-level function',
    CustomAssertion: 'a top-level function',
    Strategy: 'a function at the top level or in a class',
    Parallel: 'a test class',
    UnittestOption: 'the top level, with the name of the option in parentheses',
  };
  return targets[name] ?? 'code in a function, with its arguments in parentheses';
}

export interface Marks {
  role: MacroUse;
  all: MacroUse[];
}

export const markNamed = ({ all }: Marks, name: string): MacroUse | undefined => all.find((use) => use.name === name);

/** Takes the marks of a declaration, if one of them gives it one of these roles. */
export function takeMarks(expansion: Expansion, head: Head, roles: string[]): Marks | undefined {
  const written = head.annotations.map(({ name }) => expansion.scope.get(name.text));
  const name = roles.find((each) => written.includes(each));
  if (!name) return undefined;
  const all = takeMacros(expansion, head, markNames);
  refuseRepeats(expansion, all, ['Configure', 'Tag']);
  for (const use of all) {
    if (use.name !== name && !companions[name].includes(use.name))
      refuse(expansion, use, problems.conflictingMacros(use.name, name));
  }
  return { role: all.find((use) => use.name === name)!, all };
}

export function refuseForm(expansion: Expansion, { name }: { name: Name }, rule: string): undefined {
  return refuse(expansion, name, problems.invalidTest(name.text, rule));
}

export function requireBody(expansion: Expansion, node: FunctionDecl, { role }: Marks): void {
  if (!node.body) refuseForm(expansion, node, `needs a body to be marked '@${role.name}'`);
}
