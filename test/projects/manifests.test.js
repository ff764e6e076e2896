import { library, manifest, program, sandbox } from './support.js';

const when = (condition, name, value) => `@When[${condition}]\nlet ${name} = "${value}"\n`;
const triple = 'aarch64-apple-darwin';

test('an untidy manifest builds, with a warning for each unknown key', async () => {
  const text = `# 配置
[dependencies]
  dep = { path = "\${DEPS}\\\\dep", output-type = "static", version = "1.0.0" }

[package]
\tcjc-version = "0.53.4"
\tcompile-option = "-O2 --static -L \${UNSET_FOLDER} -lfoo -Woff unused -Woff interpreter --lto=thin"
\tdescription = ""
\tlink-option = "-z relro"
\tname = "app"
\toutput-type = "executable"
\toverride-compile-option = ""
\tsrc-dir = ""
\ttarget-dir = ""
\tversoin = "1.0.0"
\tversion = "1.0.0"
\tpackage-configuration = {}

[ffi.c]
  clib1.path = "xxx"
[profile]
  build = {}
  customized-option = {}
[editor]
  theme = "dark"
[target.x86_64-w64-mingw32.dependencies]
  windows = { path = "\${ONLY_ON_WINDOWS}" }
[target.${triple}.bin-dependencies]
  path-option = ["\${CANGJIE_STDX_PATH}"]
`;
  const { ok, at } = sandbox({
    ...program('import dep.dep\nimport std.math.*', 'println(dep())'),
    ...library('deps/dep', 'dep'),
    'cjpm.toml': `\ufeff${text.replaceAll('\n', '\r\n')}`,
  });
  const { stdout, stderr } = await ok(`run --target ${triple}`, { env: { DEPS: at('deps') } });
  expect(stdout).toBe('dep\n');
  expect(stderr.match(/^warning.*|cjpm.toml:\d+|did you mean.*/gm)).toEqual([
    "warning[doubtful-configuration]: the table 'editor' is unknown, and is ignored",
    'cjpm.toml:24',
    "warning[doubtful-configuration]: the key 'versoin' is unknown, and is ignored",
    'cjpm.toml:15',
    "did you mean 'version'?",
    'warning[doubtful-configuration]: the environment variable UNSET_FOLDER is not set',
    'cjpm.toml:7',
  ]);
});

test.each([
  ['[package]\nname = demo', '2:8', 'a string needs quotes'],
  ['[package]\nversion = "1.0.0"', '1:2', "[package] has no 'name'"],
  [manifest('a', { version: '1.00.0' }), '6:1', "'1.00.0' is not a version"],
  [manifest('a', { rest: '[workspace]' }), '9:2', 'not both'],
  [manifest('a', { rest: '[dependencies]\n"org::b" = "^1.0"' }), '10:1', "'^1.0' is not a version requirement"],
  [
    manifest('a', { rest: '[dependencies]\nb = { version = "1.0.0", path = "absent" }' }),
    '10:26',
    'there is no folder absent',
  ],
  [manifest('a', { rest: '[dependencies.b]\npath = "other"' }), '9:2', "leads to a module that is named 'other'"],
  [manifest('a', { own: 'compile-option = "--cfg=a=1 --cfg a=2"' }), '8:1', "the cfg variable 'a' is set twice"],
  [
    '[workspace]\nmembers = []\nbuild-members = [\n  "other",\n]',
    '3:1',
    "'other' is in build-members, but not in members",
  ],
])('a wrong manifest gets its line and the cause: %#', async (text, place, cause) => {
  const complaint = await sandbox({ 'cjpm.toml': text, 'src/a.cj': 'package a', ...library('other', 'other') }).fails(
    'build',
  );
  expect(complaint).toContain(`cjpm.toml:${place}\n`);
  expect(complaint).toContain(cause);
});

test('each package gets its own options', async () => {
  const rest = `[dependencies]
dep = { path = "dep" }
[package.package-configuration.app.inner]
compile-option = "--int-overflow saturating"
[profile.customized-option]
cfg = '--cfg="pet=lion, size=big"'
[target.${triple}.release]
compile-option = "--cfg=mode=fast"
override-compile-option = "-Oz"
[target.${triple}.debug]
compile-option = "--cfg=mode=slow"`;
  const bump = (name) => `public func ${name}(n: Int8) { n + 1 }\n`;
  const header = `import dep.*\nimport app.inner.*\n${when('pet == "lion" && mode == "fast" && os == "macOS"', 'chosen', 'lion')}${bump('own')}`;
  const { ok, read } = sandbox({
    ...program(
      header,
      'println("${chosen} ${colour} ${own(127)} ${inner(127)} ${try { outer(127) } catch (_) { 0i8 }}")',
      {
        own: 'compile-option = "--int-overflow=wrapping"',
        rest,
      },
    ),
    'src/inner/a.cj': `package app.inner\n${bump('inner')}`,
    'dep/cjpm.toml': manifest('dep'),
    'dep/src/cfg.toml': '# the default\r\ncolour = "red" # not blue\r\n',
    'dep/src/a.cj': `package dep\n@When[colour == "red"]\npublic let colour = "red"\n${bump('outer')}`,
  });
  expect(await ok(`run --cfg --target ${triple}`)).toMatchObject({ stdout: 'lion red -128 127 0\n', stderr: '' });
  expect(read(`target/${triple}/release/bin/main.mjs`)).not.toContain('\n  ');
});

test('a workspace gives its members dependencies and options, and builds only its build-members', async () => {
  const { ok, fails, filesUnder } = sandbox({
    'cjpm.toml':
      '[workspace]\nmembers = ["./a/", "broken"]\nbuild-members = ["a"]\ntarget-dir = "out"\ncompile-option = "--cfg=k=v"\n[dependencies]\nshared = { path = "shared" }',
    ...library('shared', 'shared'),
    'a/cjpm.toml': manifest('a', { type: 'executable' }),
    'a/src/a.cj': `package a\nimport shared.shared\n${when('k == "v"', 'text', 'from ')}main() { println(text + shared()) }`,
    'broken/cjpm.toml': manifest('broken'),
    'broken/src/a.cj': 'package broken\nlet n: Int64 = ""',
  });
  expect((await ok('run')).stdout).toBe('from shared\n');
  expect(filesUnder('out/release')).toEqual(['bin/main', 'bin/main.mjs']);
  expect(await fails('build -m broken')).toContain('broken/src/a.cj:2');
  expect(await fails('build --typo')).toContain("unknown option '--typo'");
});

test('a binary dependency is an error where it is imported', async () => {
  const rest = `[target.${triple}.bin-dependencies]\npath-option = ["bin"]`;
  const { fails } = sandbox({ ...program('import pro0.xoo.*', '', { rest }), 'bin/pro0.xoo.cjo': '' });
  expect(await fails(`build --target ${triple}`)).toContain(
    'src/main.cj:2 imports pro0.xoo: it is among the bin-dependencies',
  );
});

test('for files, --cfg, cfg.toml and -g decide @When', async () => {
  const text = `${when('pet == "lion" && debug', 'a', 'yes')}${when('pet != "lion" || !debug', 'a', 'no')}main() { println(a) }`;
  const { ok, fails } = sandbox({ 'a.cj': text, 'cfg.toml': 'pet = "cat"', 'bad/cfg.toml': '\npet = lion' });
  expect((await ok(['run', 'a.cj', '-g', '--cfg', 'pet = lion, other = 1'])).stdout).toBe('yes\n');
  await ok('check a.cj');
  expect(await fails('check a.cj --cfg bad')).toContain('bad/cfg.toml:2:1');
  expect(await fails('check a.cj --strcit')).toContain('Did you mean --strict?');
});
