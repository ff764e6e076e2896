// The sockets of std.net, on the loopback address. Each file of sockets/ is a program whose `//=` comments are the lines that it
// must print. packages/net.cj tests addresses.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import path from 'node:path';
import { text as textOf } from 'node:stream/consumers';
import { casesIn, compileText, errorsOf, folderWith, printed, root, runCode } from '../support.js';

const children = [];
afterEach(() => children.splice(0).forEach((child) => child.kill()));

function start(...args) {
  const child = spawn(process.execPath, args);
  children.push(child);
  return child;
}

const compiled = async (text) => path.join(folderWith({ 'main.mjs': await compileText(text) }), 'main.mjs');

function run(file, options) {
  return spawnSync(process.execPath, [file], {
    cwd: path.dirname(file),
    encoding: 'utf8',
    timeout: 50_000,
    ...options,
  });
}

test.each(casesIn('library/sockets'))('%s', async (_, text) => {
  const expected = Array.from(text.matchAll(/\/\/= ?(.*)$/gm), ([, line]) => `${line}\n`).join('');
  const { stdout, stderr, status } = run(await compiled(text));
  expect({ stdout, stderr, status }).toEqual({ stdout: expected, stderr: '', status: 0 });
});

const LISTEN = 'let server = TcpServerSocket(bindAt: IPSocketAddress("127.0.0.1", 0))\nserver.bind()';

test('a client that has stopped sending still gets its answer', async () => {
  const server = start(
    await compiled(`import std.io.*
      import std.net.*
      main() {
        ${LISTEN}
        println(server.localAddress)
        let socket = server.accept()
        let request = StringReader(socket).readToEnd()
        sleep(Duration.millisecond * 5)
        socket.write(request.toAsciiUpper().toArray())
      }`),
  );
  const port = Number((await printed(server, /\n/)).split(':')[1]);
  expect(await textOf(net.connect(port, '127.0.0.1').end('quiet'))).toBe('QUIET');
});

test('an export that uses a socket returns a Promise, and leaves the host free', async () => {
  const library = await compileText(
    `package probe
    import std.io.*
    import std.net.*
    public func fetchText(port: UInt16): String {
      let socket = TcpSocket("127.0.0.1", port)
      socket.connect()
      StringReader(socket).readToEnd()
    }`,
    { output: 'library' },
  );
  const host = `import net from 'node:net';
    import { fetchText } from './probe.mjs';
    const server = net.createServer((socket) => socket.unref().end('served'));
    server.listen(0, '127.0.0.1', () => fetchText(server.address().port).then(console.log).finally(() => server.close()));`;
  const { stdout, stderr, status } = run(path.join(folderWith({ 'probe.mjs': library, 'host.mjs': host }), 'host.mjs'));
  expect({ stdout, stderr, status }).toEqual({ stdout: 'served\n', stderr: '', status: 0 });
});

test('an idle socket hides no deadlock', async () => {
  const { stderr, status } = run(
    await compiled(`import std.net.*\nimport std.sync.*\nmain() {\n${LISTEN}\nSyncCounter(1).waitUntilZero()\n}`),
  );
  expect([stderr.split('\n')[0], status]).toEqual(['Deadlock: every thread is blocked.', 1]);
});

test('what Node cannot do is refused by name', async () => {
  const errors = await errorsOf(`import std.net.*
    main() {
      UnixDatagramSocket(bindAt: "a")
      RawSocket(SocketDomain.IPV4, SocketType.RAW, ProtocolType.ICMP)
      TcpServerSocket(bindAt: 0).bindToDevice = "lo"
    }`);
  expect(errors.map(({ line, code, message }) => [line, code, /std\.net\.\w+/.exec(message)?.[0]])).toEqual([
    [3, 'unsupported-library', 'std.net.UnixDatagramSocket'],
    [4, 'unsupported-library', 'std.net.RawSocket'],
    [5, 'unsupported-library', 'std.net.TcpServerSocket'],
  ]);
});

test('a page has addresses, and no sockets', async () => {
  const page = { target: 'browser' };
  const addresses = fs.readFileSync(path.join(root, 'test/library/packages/net.cj'), 'utf8');
  expect(runCode(await compileText(addresses, page)).stdout).toBe(runCode(await compileText(addresses)).stdout);
  const errors = await errorsOf(`import std.net.*\nmain() {\n${LISTEN}\n}`, page);
  expect([...new Set(errors.map(({ code }) => code))]).toEqual(['needs-node']);
});

describe('standard input', () => {
  const echo = `import std.env.*
    main() {
      spawn { println("running") }
      let first = getStdIn().read()
      println(first)
      while (let Some(line) <- getStdIn().readln()) { println("<\${line}>") }
      println(getStdIn().readln())
    }`;

  test.each([
    ['a compiled program', async () => [await compiled(echo)]],
    ['cjts run', () => [path.join(root, 'dist/cli.js'), 'run', path.join(folderWith({ 'a.cj': echo }), 'a.cj')]],
  ])('lets other threads run in %s', async (_, command) => {
    const child = start(...(await command()));
    await printed(child, /running/);
    child.stdin.write('é1\n2');
    expect(await printed(child, /<1>\n/)).toBe('Some(é)\n<1>\n');
    child.stdin.end('3\n\n4');
    expect(await textOf(child.stdout)).toBe('<23>\n<>\n<4>\nNone\n');
  });

  test('may be a file, or nothing', async () => {
    const file = await compiled(echo);
    const input = fs.openSync(path.join(folderWith({ input: 'ab\n' }), 'input'));
    expect(run(file, { stdio: [input] }).stdout).toContain('Some(a)\n<b>\nNone\n');
    fs.closeSync(input);
    expect(run(file, { stdio: ['ignore'] }).stdout).toContain('None\nNone\n');
  });

  test('does not keep the program from ending', async () => {
    const child = start(await compiled('main() {\nspawn { readln() }\nsleep(Duration.millisecond * 20)\n}'));
    expect(await once(child, 'exit')).toEqual([0, null]);
  });

  test('brings no scheduler into a program without threads', async () => {
    expect(await compileText('main() { println(readln()) }')).not.toMatch(/function\s*\*|waitForHost/);
  });
});

test('examples/chat', async () => {
  const example = (name) => compiled(fs.readFileSync(path.join(root, 'examples/chat', name), 'utf8'));
  const server = start(await example('server.cj'), '0');
  const port = (await printed(server, /\n/)).trim().split(':')[1];
  const client = await example('client.cj');
  const hears = (listeners, line) => Promise.all(listeners.map((each) => printed(each, line)));

  const ada = start(client, 'Ada', port);
  await printed(ada, /Ada has joined/);
  const bo = start(client, 'Bo', port);
  await hears([ada, bo], /Bo has joined/);
  ada.stdin.write('你好\n');
  expect(await hears([ada, bo], /\n/)).toEqual(['Ada: 你好\n', 'Ada: 你好\n']);
  bo.stdin.end();
  expect(await Promise.all([printed(ada, /\n/), once(bo, 'exit')])).toEqual(['* Bo has left\n', [0, null]]);
  // Ada is still waiting for input.
  server.kill();
  expect(await once(ada, 'exit')).toEqual([0, null]);
});
