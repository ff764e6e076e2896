// What std.reflect keeps of a program, and how it goes with the other ways to build one.
import { compile, createCompiler } from '../../dist/index.js';
import { compileText, errorsOf, runCode } from '../support.js';

const declarations = `
@Annotation
class Note { const Note(let text: String) {} }
@Note["noted text"]
class Account {
    public var balanceField = 1
    public init() {}
    public init(_: Bool) { println("constructor body") }
    public func withdraw() { println("function body") }
    public prop summary: String { get() { "getter body" } }
}
class Unmade {}
`;
const using = (statement) =>
  `import std.reflect.*\n${declarations}\nmain() {\nlet account = Account()\n${statement}\n()\n}`;
const traces = [
  '"withdraw"',
  '"balanceField"',
  'noted text',
  'constructor body',
  'function body',
  'getter body',
  'Unmade',
];

test.each([
  ['println(TypeInfo.of(account))', []],
  ['println(TypeInfo.get("default.Account"))', ['Unmade']],
  ['println(TypeInfo.of(account).annotations.size)', ['noted text']],
  ['println(TypeInfo.of(account).instanceFunctions.toArray())', ['"withdraw"']],
  ['TypeInfo.of(account).instanceFunctions.toArray()[0].apply(account)', ['"withdraw"', 'function body']],
  ['TypeInfo.of(account).instanceVariables.toArray()[0].getValue(account)', ['"balanceField"']],
  ['TypeInfo.of(account).instanceProperties.toArray()[0].getValue(account)', ['getter body']],
  ['TypeInfo.of(account).construct()', ['constructor body']],
])('%s keeps only %j', async (statement, kept) => {
  const code = await compileText(using(statement));
  expect(traces.filter((trace) => code.includes(trace))).toEqual(kept);
});

test('an import that is not used changes nothing', async () => {
  const text = using('account.withdraw()');
  expect(await compileText(text)).toBe(await compileText(text.replace('import std.reflect.*', '')));
});

test('loading a package is refused by name', async () => {
  const errors = await errorsOf(using('PackageInfo.load("plugin")'));
  expect(errors).toMatchObject([{ code: 'unsupported-library', message: expect.stringContaining('PackageInfo.load') }]);
});

test('packages know their relatives, and show only what is public', async () => {
  const code = await compileText(`package acme::shop
import std.reflect.*
import acme::shop.till.*
main() {
    let till = PackageInfo.get("acme::shop").getSubPackage("till")
    println([till.name, till.organizationName, "\${till.parentPackage}", "\${till.rootPackage.subPackages.toArray()}"])
    println("\${till.typeInfos.toArray()} \${till.variables.toArray()} \${till.getVariable("drawer").getValue() as Int64}")
}
// file: till/till.cj
package acme::shop.till
public class Receipt {}
class Roll {}
public const drawer = 3
let key = 4
`);
  expect(runCode(code).stdout).toBe(
    '[till, acme, acme::shop, [acme::shop.till]]\n[acme::shop.till.Receipt] [drawer: Int64] Some(3)\n',
  );
});

test('a library for the browser reflects on what JavaScript gives it', async () => {
  const text = `import std.reflect.*
public class Badge { public var level = 2 }
public func promote(badge: Badge): String {
    let info = ClassTypeInfo.of(badge)
    info.getInstanceVariable("level").setValue(badge, 3)
    info.name
}`;
  const code = await compileText(text, { output: 'library', target: 'browser' });
  const { Badge, promote } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const badge = new Badge();
  expect([promote(badge), badge.level]).toEqual(['Badge', 3]);
});

test('a watcher adds and drops rows as a body starts and stops asking', async () => {
  const rebuild = createCompiler();
  const statements = ['', 'println(TypeInfo.of<Unmade>())', 'ClassTypeInfo.get("default.Account").construct(true)', ''];
  for (const statement of statements) {
    const options = { sources: [{ path: 'main.cj', text: using(statement) }] };
    const expected = await compile(options);
    expect(expected.code).toBeDefined();
    expect(await rebuild(options)).toEqual(expected);
  }
});
