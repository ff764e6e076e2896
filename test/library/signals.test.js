// The signal handlers of std.runtime. A signal goes only to the program that the test started.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { compileText, folderWith, printed, root, runCode } from '../support.js';

const programOf = (body) => `import std.{runtime.*, sync.*}
import std.posix
var seen = SyncCounter(1)
func first(signal: Int32): Bool { println("first \${signal}"); false }
func last(signal: Int32): Bool { println("last \${signal}"); seen.dec(); true }
func raise(signal: Int32): Unit {
    seen = SyncCounter(1)
    posix.kill(posix.getpid(), signal)
    seen.waitUntilZero()
}
main(): Unit {
${body}
}`;

async function run(body) {
  const { stdout, stderr, status, signal } = runCode(await compileText(programOf(body)));
  expect(stdout.split('\n').slice(0, -1)).toEqual(Array.from(body.matchAll(/\/\/= (.*)$/gm), ([, line]) => line));
  return { stderr, ending: signal ?? status };
}

test('handlers run in order until one returns true, and do not keep the program alive', async () => {
  const outcome = await run(`
    let never: SignalHandlerFunc = { _ => println("never"); true }
    for (handler in [first, first, last, never]) { registerSignalHandler(Signal.SIGTERM, handler) }
    registerSignalHandler(Signal(10, "user"), last)
    raise(15) //= first 15
              //= first 15
              //= last 15
    raise(10) //= last 10
    unregisterSignalHandler(Signal.SIGTERM, first)
    unregisterSignalHandler(Signal.SIGHUP, first)
    raise(15) //= first 15
              //= last 15`);
  expect(outcome).toEqual({ stderr: '', ending: 0 });
});

test.each([
  ['every handler returns false', 'resetSignalHandler(); registerSignalHandler(Signal.SIGHUP, first) //= first 1'],
  ['its handler is unregistered', 'unregisterSignalHandler(Signal.SIGHUP, last)'],
  ['it is reset', 'resetSignalHandler([Signal.SIGHUP])'],
  ['all are reset', 'resetSignalHandler()'],
])('a signal takes its default action once %s', async (_, change) => {
  const outcome = await run(`
    registerSignalHandler(Signal.SIGHUP, last)
    raise(1) //= last 1
    ${change}
    raise(1)`);
  expect(outcome).toEqual({ stderr: '', ending: 'SIGHUP' });
});

test('a signal that is harmless by default is caught again, and a handler may wait or throw', async () => {
  const { stderr, ending } = await run(`
    for (signal in [28i32, 13]) {
        registerSignalHandler(Signal(signal, "harmless")) { _ => sleep(Duration.millisecond); seen.dec(); false }
        for (_ in 0..3) { raise(signal) }
    }
    registerSignalHandler(Signal.SIGINT) { _ => seen.dec(); throw Exception("in a handler") }
    raise(2)
    raise(2)
    println("alive") //= alive`);
  expect(stderr.match(/in a handler/g)).toHaveLength(2);
  expect(ending).toBe(0);
});

test('a number outside 1 to 31 is refused, and a signal that cannot be caught is passed over', async () => {
  const { stderr, ending } = await run(`
    for (signal in [9i32, 11, 19]) { registerSignalHandler(Signal(signal, "uncatchable"), last) }
    let wrong = Signal(32, "real-time")
    for (call in [{ => registerSignalHandler(wrong, last) }, { => unregisterSignalHandler(wrong, last) }, { => resetSignalHandler(Signal(0, "none")) }]) {
        try { call() } catch (_: IllegalArgumentException) { print("refused ") }
    }
    println("all") //= refused refused refused all
    // With no handler left, nothing can end this wait.
    resetSignalHandler()
    seen.waitUntilZero()`);
  expect(stderr).toMatch(/^Deadlock/);
  expect(ending).toBe(1);
});

test.each(['node', 'cjts run'])('under %s, a signal from outside reaches a busy loop and a wait', async (runner) => {
  const text = programOf(`
    let stop = AtomicBool(false)
    registerSignalHandler(Signal.SIGINT) { _ => stop.store(true); true }
    registerSignalHandler(Signal.SIGTERM, first)
    println("busy")
    while (!stop.load()) {}
    println("waiting")
    seen.waitUntilZero()`);
  const cwd = folderWith({ 'main.cj': text, 'main.mjs': await compileText(text) });
  const args = runner === 'node' ? ['main.mjs'] : [path.join(root, 'dist/cli.js'), 'run', 'main.cj'];
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    let stdout = '';
    child.stdout.on('data', (chunk) => (stdout += chunk));
    const closed = once(child, 'close');
    await printed(child, /busy/);
    child.kill('SIGINT');
    await printed(child, /waiting/);
    child.kill('SIGTERM');
    expect([await closed, stdout]).toEqual([[null, 'SIGTERM'], 'busy\nwaiting\nfirst 15\n']);
  } finally {
    child.kill('SIGKILL');
  }
});
