import { compileText, errorsOf, runCode } from '../support.js';

const asTests = { output: 'test' };

test('empty brackets after a test macro set nothing', async () => {
  const text = `@TestTemplate[]
@Configure[]
abstract class Shared {
    @BeforeEach[]
    func prepare() {}
}
@Test[]
@Parallel[]
@Configure[ /* none yet */ ]
class Suite <: Shared {
    @Configure[]
    @TestCase[]
    @Configure[generationSteps: 1,]
    func runs() {}

    @TestCase
    @Skip[]
    func skipped() {}
}
@Test[]
@Configure[
]
func alone() {}`;
  expect(runCode(await compileText(text, asTests)).stdout).toMatch(/PASSED: 2, SKIPPED: 1, ERROR: 0/);
});

test('brackets after the input of @ExpectThrows do not index its result', async () => {
  const text = `@Test
func throws() {
    let why = Exception("unused")
    let caught = @ExpectThrows(throw Exception("thrown"))[why]
    @Expect(caught?.message, "thrown")
}`;
  expect(runCode(await compileText(text, asTests)).stdout).toMatch(/PASSED: 1,/);
});

test.each(['@Configure[1]', '@Configure[a:]', '@Timeout[]'])('%s is refused', async (macro) => {
  expect(await errorsOf(`@Test\n${macro}\nfunc f() {}`, asTests)).toMatchObject([{ line: 2 }]);
});
