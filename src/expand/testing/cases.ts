// What a function adds to its suite: test cases and benchmarks, or a hook.
import type { FunctionDecl, TypeNode } from '../../syntax/ast.ts';
import { textOf, type Part } from '../../syntax/edits.ts';
import { angled, code, stringLiteral, type Expansion } from '../expansion.ts';
import { configurationOf } from './configuration.ts';
import { titleOf, typeChoicesOf } from './listings.ts';
import { markNamed, refuseForm, requireBody, type Marks } from './marks.ts';
import { inputsOf, valueListings } from './parameters.ts';

export function isTypeNamed(type: TypeNode | null | undefined, name: string): boolean {
  return type?.kind === 'namedType' ? type.name.text === name : type?.kind === 'primitiveType' && type.name === name;
}

/** New text, and not a copy, so that in a stack trace the call belongs to the suite and not to the function itself. */
const calleeName = ({ source }: Expansion, { name }: FunctionDecl): string => textOf(source, name);

/** Statements that add the function's cases to `__suite`, one for each choice of types. */
export function casesOf(expansion: Expansion, node: FunctionDecl, marks: Marks): Part[][] {
  const { role } = marks;
  const bench = markNamed(marks, 'Bench');
  requireBody(expansion, node, marks);
  if (role.name === 'TestCase' && !bench && node.returnType && !isTypeNamed(node.returnType, 'Unit'))
    refuseForm(expansion, node, "must return 'Unit' to be a test case");
  const listings = valueListings(expansion, node, bench?.attribute ? bench : role);
  const configuration = configurationOf(expansion, marks);
  const isTest = role.name === 'TestCase' || !bench;
  if (!listings) return [];

  return typeChoicesOf(expansion, node, marks).flatMap((choice) => {
    const title = stringLiteral(titleOf(expansion, node.name, choice));
    const callee = code`${calleeName(expansion, node)}${angled([...choice.values()])}`;
    const added: Part[][] = [];
    if (isTest && listings.length === 0) {
      added.push(
        code`__test.UnitTestCase.create(${title}, configuration: ${configuration}, body: { => ${callee}(); () })`,
      );
    } else if (isTest) {
      const { processor, args } = inputsOf(expansion, node, listings, choice, false);
      added.push(
        code`${processor}.intoUnitTestCase(caseName: ${title}, configuration: ${configuration}, doRun: { __input => ${callee}(${args}); () })`,
      );
    }
    if (bench) {
      const { processor, args, providers } = inputsOf(expansion, node, listings, choice, true);
      const resets = providers.map((provider) => `${provider}.reset(__size); `).join('');
      const run = code`{ __input, __index => __test.consume(${callee}(${args})) }`;
      added.push(
        code`__test.benchmark(${title}, ${configuration}, ${processor}, { __input, __size => ${resets}() }, ${run})`,
      );
    }
    return added.map((each) => code`__suite.add(${each})`);
  });
}

/** A statement that makes the function a hook of `__suite`. `hook` is the name of its macro. */
export function hookOf(expansion: Expansion, node: FunctionDecl, hook: string): Part[] {
  const { params, typeParams } = node;
  const takesName = hook.endsWith('Each');
  if (typeParams.length > 0) refuseForm(expansion, node, `cannot be generic to be marked '@${hook}'`);
  else if (params.length > Number(takesName) || params.some(({ type }) => !isTypeNamed(type, 'String')))
    refuseForm(
      expansion,
      node,
      `can take ${takesName ? "only a 'String', the name of the case," : 'no parameter'} to be marked '@${hook}'`,
    );
  const [param] = params;
  const argument = param ? code`${param.named ? code`${param.name}: ` : ''}__name` : '';
  return code`__suite.${hook[0].toLowerCase() + hook.slice(1)}({ ${param ? '__name: String ' : ''}=> ${calleeName(expansion, node)}(${argument}); () })`;
}
