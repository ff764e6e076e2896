import { compile, renderDiagnostic } from '../../dist/index.js';

async function errorsOf(body, imports = 'import std.collection.*') {
  const sources = [{ path: 'main.cj', text: `${imports}\nmain() {\n    ${body}\n    ()\n}\n` }];
  const { diagnostics } = await compile({ sources, checkOnly: true });
  return diagnostics.filter(({ severity }) => severity === 'error');
}

test.each([
  ['let count = 1; println(cuont)', "did you mean 'count'?"],
  ['"text".startWith("t")', "did you mean 'startsWith'?"],
  ['Random()', "add 'import std.random.Random'"],
  ['match ((Some(1), true)) { case (None, _) => () case (_, true) => () }', "add 'case (Some(_), false)'"],
  ['"a".indexOf(1.5)', 'indexOf(String, Int64)'],
  ['let n = 1; let f: Float64 = n', "write 'Float64(…)'"],
  ['let n = 1; n + 1.5', "write 'Int64(…)' or 'Float64(…)'"],
  ['let n: Int64 = [1].get(0)', "'?? fallback'"],
  ['[1].get(0) + 1', "'?? fallback'"],
  ['Some("a").size', "write '?.size'"],
  ['ArrayList<Int64>().append(1)', "this is 'add(element)'"],
  ['HashMap<Int64, Int64>().put(1, 2)', "this is 'add(…)'"],
  ['Array<Int64>(3, item: 0)', "this is 'repeat:'"],
  ['Array(3, item: 0)', "this is 'repeat:'"],
  ['ArrayList<Int64>().remove(0)', 'remove(at!: Int64)'],
  ['let n = 1; n = 2', "declare it with 'var'"],
])('%s gives one error, with a hint', async (body, hint) => {
  expect((await errorsOf(body)).map((error) => error.hint)).toEqual([expect.stringContaining(hint)]);
});

test('the mark stands under its span after wide characters and tabs', async () => {
  const [error] = await errorsOf('let 名字 = "仓颉";\t名字 = "a"', '');
  expect(renderDiagnostic(error, false)).toMatchSnapshot();
});
