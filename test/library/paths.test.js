import { compileText, runCode } from '../support.js';

test('paths are joined, taken apart and normalised as the manual says', async () => {
  const values = {
    'Path("x/y").join("z")': 'x/y/z',
    'Path("x/").join(Path("../z/"))': 'x/../z/',
    'Path("x").join("")': 'x/',
    'Path("x").join("").join(Path("")).join("y")': 'x/y',
    'Path("x").join("/y")': 'FSException',
    'Path("x").join("y\\0")': 'IllegalArgumentException',
    'Path("").join("y")': 'IllegalArgumentException',
    'Path("/x/y//").parent': '/x',
    'Path("/x").parent': '/',
    'Path("/").parent': '/',
    'Path("./").parent': '',
    'Path("").parent': 'IllegalArgumentException',
    'Path("/").fileName': '',
    'Path("x/y.tar.gz/").extensionName': 'gz',
    'Path("x.d/y").extensionName': '',
    'Path("x/.hidden").fileNameWithoutExtension': '',
    'Path("").isRelative()': 'IllegalArgumentException',
    'Path("").normalize()': '.',
    'Path("/../x/./y/..//").normalize()': '/x',
    'Path("../x/../../y").normalize()': '../../y',
    'Path("x/./y/") == Path("x//y")': 'true',
    'Path("x/./y/").hashCode() == Path("x//y").hashCode()': 'true',
  };
  const text = `import std.fs.*
func show(value: () -> ToString) {
    try { println(value()) } catch (e: Exception) { println(e.toString().split(":")[0]) }
}
main() {
${Object.keys(values)
  .map((expression) => `show({ => ${expression} })`)
  .join('\n')}
}`;
  const lines = runCode(await compileText(text)).stdout.split('\n');
  expect(Object.fromEntries(Object.keys(values).map((expression, i) => [expression, lines[i]]))).toEqual(values);
});
