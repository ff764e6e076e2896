// The `main` of a test program. It is a package of its own, since any package that it imports may import another.
import { Source } from '../../diagnostics/source.ts';
import { packageNameOf, type ParsedFile } from '../../syntax/parse.ts';
import { stringLiteral } from '../expansion.ts';
import { groupByPackage } from '../macro-scope.ts';

const SUPPORT = 'std.unittest.expansion as __test';

/** What a file with tests has in scope. */
export const TEST_IMPORTS = [SUPPORT, 'std.unittest.*'];

/** The package `a_test` tests the package `a` from outside. */
const moduleOf = (name: string): string => name.split('.')[0].replace(/_test$/, '');

/** Its path makes it part of the framework, whose frames a report leaves out. */
function packageSource(name: string, lines: string[]): Source {
  return new Source(`std/unittest/${name}.cj`, [`package ${name}`, `import ${SUPPORT}`, ...lines, ''].join('\n'));
}

/** `registrars` names the function that lists the tests of a file. Each package gets a subpackage, which can see those. */
export function entrySources(files: ParsedFile[], registrars: Map<ParsedFile, string>): Source[] {
  const entry = packageNameOf(files[0]);
  const tested = [...groupByPackage([...registrars.keys()])].filter(([name]) => moduleOf(name) === moduleOf(entry));
  const collectors = tested.map(([name, members]) =>
    packageSource(`${name}.__tests`, [
      ...members.map((file) => `import ${name}.${registrars.get(file)}`),
      'public func tests(): __test.TestPackage {',
      `let tests = __test.TestPackage(${stringLiteral(name)})`,
      ...members.map((file) => `${registrars.get(file)}(tests)`),
      'tests }',
    ]),
  );
  const main = packageSource(`${entry}.__main`, [
    ...tested.map(([name], i) => `import ${name}.__tests.tests as tests${i}`),
    `main(): Int64 { __test.runPackages([${tested.map((_, i) => `tests${i}()`).join(', ')}]) }`,
  ]);
  return [main, ...collectors];
}
