// The packages that reach the operating system. Each program runs in a folder of its own.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cjts, compileText, errorsOf, folderWith } from '../support.js';

const programOf = (body) => `import std.{collection.*, env.*, fs.*, io.*, process.*, runtime.*}
func attempt(action: () -> Any): Unit {
    try { action(); println("no exception") } catch (e: Exception) { println(e.toString().split(":")[0]) }
}
main(): Unit {
${body}
}`;

async function run(body, { files = {}, input = '', ...options } = {}) {
  const cwd = folderWith({ ...files, 'main.mjs': await compileText(programOf(body), options) });
  const { stdout, stderr, status } = spawnSync(process.execPath, ['main.mjs'], { cwd, input, encoding: 'utf8' });
  return { lines: stdout.trimEnd().split('\n'), stderr, status, cwd };
}

/** The `//=` comments are the lines that the program must print. */
async function check(body, options) {
  const outcome = await run(body, options);
  const lines = Array.from(body.matchAll(/\/\/= (.*)$/gm), ([, line]) => line);
  expect(outcome).toMatchObject({ lines, stderr: '', status: 0 });
  return outcome.cwd;
}

describe('std.fs', () => {
  test('a file has a cursor', async () => {
    const cwd = await check(`
      try (file = File("仓.txt", ReadWrite)) {
          file.write("0123456789".toArray())
          file.seek(End(-3))
          file.write("x".toArray())
          println("\${file.position} \${file.remainLength} \${readString(file)}") //= 8 2 89
          attempt { file.seek(Current(-11)) } //= FSException
          file.setLength(9)
      }
      File.appendTo("仓.txt", "!".toArray())
      attempt { File.create("仓.txt") } //= FSException
      attempt { File("仓.txt", Read).write([1]) } //= FSException
      attempt { File("a\\0", Write) } //= IllegalArgumentException`);
    expect(fs.readFileSync(path.join(cwd, '仓.txt'), 'utf8')).toBe('0123456x8!');
  });

  test('paths are taken apart as text', () =>
    check(`
      let path = Path("/a/./b/../c.tar.gz//")
      println([path.parent, path.normalize(), Path("../x/../..").normalize(), Path("/..").normalize()]) //= [/a/./b/.., /a/c.tar.gz, ../.., /]
      println([path.fileName, path.fileNameWithoutExtension, path.extensionName]) //= [c.tar.gz, c.tar, gz]
      println(HashSet([Path("a/b"), Path("./a//b/")]).size) //= 1
      attempt { path.join("/x") } //= FSException`));

  test('copying, renaming and removing lose nothing that was not named', () =>
    check(
      `
      SymbolicLink.create("tree/link", to: "../kept")
      copy("tree", to: "twin")
      println(Directory.readFrom("twin").map { entry => "\${entry.name} \${entry.isSymbolicLink()}" }) //= [inner false, link true]
      attempt { copy("tree", to: "twin") } //= FSException
      attempt { copy("tree", to: "tree/inner/again") } //= FSException
      attempt { copy("kept/file", to: "./kept/file", overwrite: true) } //= FSException
      attempt { rename("tree/inner", to: "tree", overwrite: true) } //= FSException
      attempt { rename("missing", to: "tree", overwrite: true) } //= FSException
      attempt { remove("tree/link/", recursive: true) } //= FSException
      attempt { remove("tree") } //= FSException
      attempt { remove("tree/inner/..", recursive: true) } //= FSException
      rename("tree/inner", to: "twin", overwrite: true)
      remove("tree", recursive: true)
      println([FileInfo("kept").size, FileInfo("twin").size]) //= [4, 2]`,
      { files: { 'tree/inner/leaf': 'ab', 'kept/file': 'kept' } },
    ));

  test('a page cannot reach files, but can use paths', async () => {
    const codesOf = async (body) =>
      (await errorsOf(`import std.fs.*\nmain() { println(${body}) }`, { target: 'browser' })).map(({ code }) => code);
    expect(await codesOf('exists("a")')).toEqual(['needs-node']);
    expect(await codesOf('Path("a/b").parent')).toEqual([]);
  });
});

describe('std.env', () => {
  test('the readers of standard input share one buffer', () =>
    check(
      `
      let rune = getStdIn().read()
      println(rune) //= Some(仓)
      println(readln()) //= rest
      println(getStdIn().readUntil(r',')) //= Some(a,)
      getStdOut().writeln(getStdIn().readToEnd()) //= Some(b)
      println(getStdIn().readln()) //= None
      println(getVariable("toString")) //= None`,
      { input: '仓rest\na,b' },
    ));

  test.each([
    ['', 0],
    ['exit(3)', 3],
    ['throw Exception()', 1],
  ])('exit callbacks run, the latest first, after "%s"', async (ending, status) => {
    const body = `atExit { println("first") }; atExit { println("second"); throw Exception() }; ${ending}`;
    expect(await run(body)).toMatchObject({ lines: ['second', 'first'], status });
  });
});

describe('std.process', () => {
  test('a child answers through pipes while it runs', () =>
    check(
      `
      let child = launch("cat", stdIn: Pipe, stdOut: Pipe)
      let answers = StringReader(child.stdOutPipe)
      child.stdInPipe.write("one\\n".toArray())
      println(answers.readln()) //= Some(one)
      attempt { child.wait(timeout: Duration.millisecond) } //= TimeoutException
      println(findProcess(child.pid).name) //= cat
      child.terminate()
      println(child.wait()) //= 15
      println(answers.readln()) //= None
      attempt { child.stdInPipe.write([1]) } //= ProcessException
      attempt { child.terminate() } //= ProcessException`,
      { minify: true },
    ));

  test('a child gets its surroundings, and all that it prints is collected', () =>
    check(
      `
      let script = "head -c 500000 /dev/zero >&2; echo $WORD *; exit 4"
      let (status, out, errors) = executeWithOutput("sh", "-c", script, workingDirectory: Path("in"),
          environment: HashMap([("WORD", "仓"), ("PATH", getVariable("PATH") ?? "")]))
      print("\${status} \${errors.size} \${String.fromUtf8(out)}") //= 4 500000 仓 file
      let file = File("in/file", Read)
      file.seek(Begin(2))
      execute("cat", stdIn: FromFile(file)) //= cd
      file.close()
      attempt { launch("cat", stdIn: FromFile(file)) } //= ProcessException
      println(launch("true").stdOutPipe.read([0])) //= 0
      try { launch("") } catch (e: ProcessException) { println(e.message) } //= Created process failed, errMessage: "No such file or directory".
      attempt { launch("./missing") } //= ProcessException
      attempt { launch("sh", workingDirectory: Path("missing")) } //= IllegalArgumentException
      attempt { execute("sleep", "60", timeout: Duration.millisecond) } //= ProcessException`,
      { files: { 'in/file': 'abcd\n' } },
    ));

  test('other threads run while one waits for a child, and an exit callback may wait', () =>
    check(`
      let child = launch("cat", stdIn: Pipe, stdOut: Pipe)
      let writer = spawn {
          println(getThreadCount()) //= 2
          child.stdInPipe.write(Array<Byte>(1000000, repeat: 1))
          (child.stdInPipe as Resource)?.close()
      }
      println(child.waitOutput()[1].size) //= 1000000
      atExit { sleep(Duration.millisecond); println("last") } //= last`));

  test('children, variables and exit callbacks work under cjts run', () => {
    const body = 'atExit { println("last") }; setVariable("WORD", "set"); execute("sh", "-c", "echo $WORD"); exit(2)';
    const cwd = folderWith({ 'main.cj': programOf(body) });
    expect(cjts(['run', 'main.cj'], { cwd })).toMatchObject({ stdout: 'set\nlast\n', status: 2 });
  });
});

test('std.runtime writes a CPU profile', async () => {
  const cwd = await check(`
      attempt { stopCPUProfiling(Path("cpu")) } //= ProfilingInfoException
      startCPUProfiling()
      stopCPUProfiling(Path("cpu"))`);
  expect(JSON.parse(fs.readFileSync(path.join(cwd, 'cpu'), 'utf8'))).toHaveProperty('nodes');
});
