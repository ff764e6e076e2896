import fs from 'node:fs';
import { node } from '../support.js';
import { library, manifest, program, sandbox } from './support.js';

const imports = (name, ...others) => `package ${name}\n${others.map((other) => `import ${other}.*\n`).join('')}`;

describe('init', () => {
  test('makes a module that runs, and a workspace of the modules that it finds', async () => {
    const { ok, read } = sandbox();
    expect((await ok('init --path my-app')).stdout).toBe('cjts init success\n');
    await ok('init --path libs/text --name words --type=static');
    expect(read('libs/text/src/words.cj')).toBe('package words\n');
    await ok('init --workspace');
    expect(read('cjpm.toml')).toContain('members = ["libs/text", "my-app"]');
    expect(await ok('run -m my_app')).toMatchObject({ stdout: 'hello world\n', stderr: '' });
  });

  test('never overwrites', async () => {
    const files = program('', 'println(1)');
    const { ok, read, filesUnder } = sandbox(files);
    expect((await ok('init --name other')).stderr).toContain('cjpm.toml exists, and is left as it is');
    expect(Object.fromEntries(filesUnder('.').map((name) => [name, read(name)]))).toEqual(files);
  });
});

describe('build', () => {
  test('does nothing if nothing changed, and parses only what did', async () => {
    const { ok, write, cwd, read } = sandbox({
      ...program('import app.words.*', 'println(word)'),
      'src/words/a.cj': 'package app.words\npublic let word = "one"\n',
      'src/main_test.cj': 'this is not built',
      // A launcher is not a .mjs file, so it has to work under either type.
      'package.json': '{ "type": "module" }',
    });
    await ok('build -i -j4');
    expect(read('cjpm.lock')).toBe('version = 0\n\n[requires]\n');
    expect((await ok('build -V')).stdout).toBe('up to date: target/release/bin/main\ncjts build success\n');
    write({ 'src/words/a.cj': 'package app.words\npublic let word = "two"\n' });
    expect((await ok('build -V')).stdout.match(/^parse .*/gm)).toEqual(['parse src/words/a.cj']);
    expect(node(cwd, 'target/release/bin/main').stdout).toBe('two\n');
  });

  test('a library is an npm package, with an entry for each of its own', async () => {
    const { ok, cwd, at, read } = sandbox({
      ...library('.', 'acme::greet', 'hello'),
      'src/loud/a.cj':
        'package acme::greet.loud\nimport acme::greet.greet\npublic func shout() { greet() + "!" }\npublic func same<T>(x: T) { x }\n',
      'use/main.mjs':
        "import { greet } from '@acme/greet';\nimport { shout } from '@acme/greet/loud';\nconsole.log(greet(), shout());",
    });
    expect((await ok('build')).stderr).toMatch(/^Warning: JavaScript cannot use 1 public declaration of acme::greet/);
    fs.cpSync(at('target/release/acme@greet'), at('use/node_modules/@acme/greet'), { recursive: true });
    expect(node(cwd, 'use/main.mjs').stdout).toBe('hello hello!\n');
    expect(read('target/release/acme@greet/all-packages.d.mts')).toContain('shout(): string');
  });

  test('several programs are named after their packages', async () => {
    const { ok, filesUnder } = sandbox({
      ...program('', 'println("root")', {
        rest: '[package.package-configuration."app.tool"]\noutput-type = "executable"',
      }),
      'src/tool/a.cj': 'package app.tool\nmain() { println("tool") }',
    });
    expect((await ok('run --name app.tool')).stdout).toBe('tool\n');
    expect(filesUnder('target/release/bin')).toEqual(['app', 'app.mjs', 'app.tool', 'app.tool.mjs']);
  });
});

test('run passes on options, arguments, the environment and the exit code, and names the frames', async () => {
  const body =
    'println("${mode} ${getCommandLine()[1..]} ${getVariable("GREETING")}")\n    if (getCommandLine().size > 1) { return 7 }\n    throw Exception("no")';
  const header = 'import std.env.*\n@When[debug]\nlet mode = "debug"\n@When[!debug]\nlet mode = "release"';
  const { start, has, fails } = sandbox(
    program(header, body, { rest: '[profile.run.env]\nGREETING = { value = "hi" }' }),
  );
  expect(await start(['run', '--build-args=-g -o demo', '--run-args', 'a "b c"', '--', 'd']).ended).toEqual({
    stdout: 'debug [a, b c, d] Some(hi)\n',
    stderr: '',
    status: 7,
  });
  expect(has('target/debug/bin/demo.mjs.map')).toBe(true);
  expect(await fails('run -g --name demo --skip-build')).toContain('at app::main()(src/main.cj:10)');
  expect(await fails('run --skip-build')).toContain('target/release/bin/main.mjs has not been built');
});

describe('check and tree', () => {
  const diamond = {
    'cjpm.toml': manifest('a'),
    'src/a.cj': imports('a', 'a.aoo', 'a.boo'),
    'src/aoo/a.cj': imports('a.aoo', 'a.coo'),
    'src/boo/a.cj': imports('a.boo', 'a.coo'),
    'src/coo/a.cj': `${imports('a.coo')}@When[os == "iOS"]\nimport absent.*\n`,
    'src/doo/a.cj': imports('a.doo', 'a.coo'),
    'src/gap/inner/a.cj': 'not scanned',
  };

  test('tree', async () => {
    const { ok } = sandbox(diamond);
    expect(await ok('tree')).toMatchObject({
      stdout:
        '|-- a\n    └── a.aoo\n        └── a.coo\n    └── a.boo\n        └── a.coo\n|-- a.doo\n    └── a.coo\ncjts tree success\n',
      stderr:
        "Warning: there is no '.cj' file in directory 'src/gap', and its subdirectories will not be scanned as source code\n",
    });
    expect((await ok('tree --invert a.aoo -V')).stdout).toContain('|-- a.aoo 1.0.0 (src/aoo)\n    └── a 1.0.0 (src)\n');
    expect((await ok('tree --depth 1 -p a')).stdout).toContain('|-- a\n    └── a.aoo\n    └── a.boo\ncjts');
  });

  test('check gives the order, and then the type errors', async () => {
    const { start, has } = sandbox({ ...diamond, 'src/doo/b.cj': 'package a.doo\nlet n: Int64 = "one"\n' });
    expect(await start('check -Woff all').ended).toEqual({
      stdout: 'The valid serial compilation order is:\n    a.coo -> a.aoo -> a.boo -> a -> a.doo\n',
      stderr: expect.stringMatching(/src\/doo\/b.cj:2:16[^]*Error: cjts check failed\n$/),
      status: 1,
    });
    expect(has('target')).toBe(false);
  });

  test.each([
    ['a cycle', imports('a.coo', 'a.aoo'), 'Error: cyclic dependency\na.aoo -> a.coo\na.coo -> a.aoo\n'],
    [
      'a missing dependency',
      imports('a.coo', 'pro1.xoo', 'a.zoo'),
      'Error: can not find the following dependencies\n    pro1.xoo\n    a.zoo\nNote: src/coo/a.cj:2 imports',
    ],
    ['a wrong package line', imports('coo'), "the package of this folder is 'a.coo', not 'coo'"],
  ])('check shows %s', async (_, text, complaint) => {
    expect(await sandbox({ ...diamond, 'src/coo/a.cj': text }).fails('check')).toContain(complaint);
  });
});

describe('build scripts', () => {
  const script = (header, body) =>
    `import std.fs.*\n${header}\nmain(args: Array<String>): Int64 {\n    println(args[0])\n    ${body}\n}\n`;

  test('run around a command, with their own dependencies, and may write sources', async () => {
    const generate =
      'if (args[0] == "pre-build") { File.writeTo("src/made.cj", "package app\\nlet made = \\"${tool()}\\"".toArray()) }\n    0';
    const { ok, read, has } = sandbox({
      ...program('', 'println(made)', {
        rest: '[script-dependencies]\ntool = { path = "tool" }\n[dependencies]\ndep = { path = "dep" }',
      }),
      ...library('tool', 'tool', 'generated'),
      ...library('dep', 'dep'),
      'build.cj': script('import tool.tool', generate),
      'dep/build.cj': 'main(args: Array<String>) { println(args[0]) }',
    });
    expect((await ok('run')).stdout).toBe('generated\n');
    expect(read('build-script-cache/release/app/bin/script-log')).toBe('pre-run\npre-build\npost-build\npost-run\n');
    expect(read('build-script-cache/release/dep/bin/script-log')).toBe('pre-build\npost-build\n');
    await ok('clean');
    expect([has('build-script-cache'), has('target')]).toEqual([false, false]);
  });

  test('one that fails stops the command, unless it is skipped', async () => {
    const { ok, fails } = sandbox({
      ...library('.', 'lib'),
      'build.cj': 'main(): Int64 {\n    println("no tools")\n    3\n}',
    });
    expect(await fails('tree')).toMatch(/build.cj failed at pre-tree with the exit code 3.*\n {4}no tools\n/);
    await ok('tree --skip-script');
  });
});

test('install and uninstall, from a folder and from git', async () => {
  const { ok, fails, commit, home, at, cwd, write, filesUnder } = sandbox();
  commit('.', program('', 'println("installed")'));
  await ok('install');
  expect(node(cwd, `${home}/.cjpm/bin/app`).stdout).toBe('installed\n');
  await ok(['install', '--git', cwd, '--branch', 'main', '--name', 'other'], { cwd: '..' });
  expect((await ok('install --list')).stdout).toBe('app\nother\ncjts install success\n');

  write({ [`${home}/.cjpm/bin/native`]: 'of cjpm' });
  expect(await fails('install --skip-build --name native')).toContain('is in the way, and cjts did not write it');
  expect(await fails('uninstall native')).toContain("cjts has not installed 'native'");
  expect(await fails('install --skip-build --name ../escape')).toContain('give a name, not a path');
  await ok('uninstall app other');
  expect([...filesUnder(`${home}/.cjpm/bin`), ...filesUnder(`${home}/.cjpm/libs`)]).toEqual(['native']);
  expect(fs.readFileSync(at(`${home}/.cjpm/bin/native`), 'utf8')).toBe('of cjpm');
});

test('outside a project, a command says what is missing', async () => {
  expect(await sandbox().fails('build')).toMatch(/there is no cjpm.toml in .* or above it; 'cjts init' makes one/);
});
