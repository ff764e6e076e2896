// The library's macros and a program's own, one inside the other.
import { compileText, errorsOf, runCode } from '../support.js';

const macros = `macro package m
import std.ast.*
public macro Same(input: Tokens) { input }
public macro Reparsed(input: Tokens) { parseProgram(input).toTokens() }
public macro Relexed(input: Tokens) { cangjieLex(input.toString()) }
public macro Drops(_: Tokens) { quote() }
public macro Plain(input: Tokens) {
    for (token in input where token.kind == TokenKind.AT) { diagReport(ERROR, input, "a call is left", "") }
    input
}
public macro Widened(input: Tokens) {
    let (declaration, next) = parseDeclFragment(input)
    (declaration as StructDecl).getOrThrow().body.decls.add(parseDecl(quote(let extra = 9)))
    declaration.toTokens() + Token(TokenKind.NL) + input[next..]
}
public macro Announced(input: Tokens) {
    let function = FuncDecl(input)
    let name = function.identifier
    quote(func $name(): Unit { println("entering " + $(name.value)); func $name(): Unit $(function.block); $name() })
}
public macro Shown(input: Tokens) { quote(@Derive[ToString] $input) }
public macro Checks(input: Tokens) { quote(@Expect($input, 1)) }
public macro Inside(input: Tokens) { quote($(insideParentContext(input.toString()))) }
`;
const using = (text) => `import m.*\nimport std.deriving.*\n${text}\n// file: m.cj\n${macros}`;
const outputOf = async (text, options) => runCode(await compileText(using(text), options)).stdout;

test('@Derive takes its turn among the macros of a type', async () => {
  const output = await outputOf(`
    @Widened @Derive[ToString] struct Inner { let x = 1 }
    @Derive[ToString] @Widened struct Outer { let x = 1 }
    @Plain @Derive[ToString] @Widened struct Between { let x = 1 }
    @Widened @Shown struct Given { let x = 1 }
    @Plain(@DeriveOrder[y, x] @Derive[ToString] struct Ordered { let x = 1; let y = 2 })
    @Reparsed
    @Derive[ToString, Comparable, Hashable]
    enum Tree<T> { Leaf | Node(T) }
    @Relexed @Derive[Equatable] struct Pair<T> { Pair(let a: T, @DeriveExclude let b: T) {} }
    main() {
      println("\${Inner()} \${Outer()} \${Between()} \${Given()} \${Ordered()}")
      println("\${Tree.Node(1) < Tree.Node(2)} \${Pair(1, 2) == Pair(1, 3)}")
    }`);
  expect(output).toBe(
    'Inner(x: 1) Outer(x: 1, extra: 9) Between(x: 1, extra: 9) Given(x: 1) Ordered(y: 2, x: 1)\ntrue true\n',
  );
});

test('the marks of members are hidden from a macro, and still count', async () => {
  const output = await outputOf(`
    @Derive[ToString] struct A { let x = 1; @Plain @DeriveExclude public let y = 2 }
    @Derive[ToString] @Relexed @Plain struct B {
      @DeriveExclude
      let x = 1
      @DeriveInclude prop y: Int64 { get() { 2 } }
    }
    @Derive[ToString] @Plain @Derive[Equatable] struct C { C(let x: Int64, @DeriveExclude let y: Int64) {} }
    main() { print("\${A()} \${B()} \${C(1, 2)} \${C(1, 2) == C(1, 3)}") }`);
  expect(output).toBe('A(x: 1) B(y: 2) C(x: 1) true');
});

test('tests and assertions inside a macro run', async () => {
  const output = await outputOf(
    `@Plain @Test class Whole { @TestCase[n in [1, 2]] func positive(n: Int64) { @Assert(n > 0) } }
    @Test class Members {
      @Announced @TestCase func wrapped() { @AssertThrows[ArithmeticException](@Expect(1 / [0][0], 1)) }
      @Plain @TestCase @Skip func skipped() { @Fail("not skipped") }
      @TestCase func fails() { @Plain(@Expect(1 + 1, 3)) }
      @TestCase func given() { @Plain(@Checks(1)); @Relexed(@PowerAssert([1].size == 1)) }
    }
    @Drops @Test func dropped() {}`,
    { output: 'test' },
  );
  for (const name of ['positive', 'wrapped', 'given']) expect(output).toContain(`PASSED ] CASE: ${name}`);
  expect(output).toMatch(/SKIP +\] CASE: skipped/);
  expect(output).toMatch(/FAILED \] CASE: fails[^]*1 \+ 1 == 3[^]*main\.cj:7/);
  expect(output).toContain('entering wrapped');
  expect(output).not.toContain('dropped');
});

test("a library's macro is a parent of the calls in its input", async () => {
  const output = await outputOf(`
    @Derive[ToString] struct A { let x = @Inside(Derive) }
    @Same @Derive[ToString] struct B { let x = @Inside(Derive) }
    main() { print("\${A()} \${B()} "); print(@Inside(Derive)) }`);
  expect(output).toBe('A(x: true) B(x: true) false');
});

test('errors of an inner macro keep their place', async () => {
  const inLine = async (text) => errorsOf(using(`@Same\n${text}\nmain() {}`));
  expect(await inLine('@Derive[Iterable] struct S {}')).toMatchObject([{ line: 4, column: 9, length: 8 }]);
  expect(await inLine('@Derive[ToString] struct S { let x: Missing }')).toContainEqual(
    expect.objectContaining({ code: 'unknown-name', line: 4, column: 37 }),
  );
  expect(await inLine('@Derive[Hashable] struct S { let f = { => 1 } }')).toMatchObject([{ line: 4 }]);
  expect(await inLine('@Derive[ToString] func f() {}')).toMatchObject([{ code: 'misplaced-macro', line: 4 }]);
});
