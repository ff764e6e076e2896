import fs from 'node:fs';
import path from 'node:path';
import { cjts, compileText, folderWith, node, runCode } from '../support.js';

test('a program without spawn has no generator or scheduler, though it locks and sleeps', async () => {
  const code = await compileText(`import std.sync.*
    main() { synchronized(Mutex()) { sleep(Duration.millisecond); println(Thread.currentThread.id) } }`);
  expect(code).not.toMatch(/function\*|yield|runThreads/);
  expect(runCode(code)).toMatchObject({ stdout: '1\n', status: 0 });
});

test('only what may wait is a generator', async () => {
  const code = await compileText(`
    func fib(n: Int64): Int64 { if (n < 2) { n } else { fib(n - 1) + fib(n - 2) } }
    func twice(action: () -> Unit) { action(); action() }
    func pause() { sleep(Duration.Zero) }
    main() { spawn { pause(); twice { println(fib(9)) } }.get() }`);
  expect(code.match(/function\*? (fib|twice|pause)\(/g).sort()).toEqual([
    'function fib(',
    'function twice(',
    'function* pause(',
  ]);
});

test('a deadlock says where each thread waits', () => {
  const cwd = folderWith({
    'stuck.cj': `import std.sync.*
      main() {
        let mutex = Mutex()
        mutex.lock()
        let other = spawn {
          Thread.currentThread.name = "helper"
          mutex.lock()
        }
        println("before")
        other.get()
      }`,
  });
  const { stdout, stderr, status } = cjts(['run', 'stuck.cj'], { cwd });
  expect({ stdout, status }).toEqual({ stdout: 'before\n', status: 1 });
  expect(stderr).toMatch(
    /thread 1 \(main\) waits for the result of a thread[^]*stuck.cj:10[^]*thread 2 "helper" waits for a Mutex[^]*stuck.cj:7/,
  );
});

test('so does a lone thread that waits for ever', async () => {
  const { stderr, status } = runCode(await compileText('import std.sync.*\nmain() { SyncCounter(1).waitUntilZero() }'));
  expect(stderr).toContain('thread 1 (main) waits for a SyncCounter');
  expect(status).toBe(1);
});

test('100,000 threads fit in 500 MB', async () => {
  const code = await compileText(`import std.sync.*
    main() {
      let gate = Barrier(100000)
      let threads = Array(100000) { i => spawn { gate.wait(); sleep(Duration.millisecond); i } }
      println(threads.iterator().fold(0) { sum, each => sum + each.get() })
    }`);
  const { stdout, stderr } = runCode(
    `${code}\nprocess.on('exit', () => console.error(process.resourceUsage().maxRSS));`,
  );
  expect(stdout).toBe('4999950000\n');
  expect(Number(stderr)).toBeLessThan(500_000);
});

test('a thread waits for a Promise while the others run', async () => {
  const code = await compileText(`import js.*
    @Js[from: "node:timers/promises", name: "setTimeout"]
    foreign func later(milliseconds: Float64, value: String): JsValue
    main() {
      spawn { println("meanwhile") }
      println(later(5.0, "settled").await())
      try { println(JsValue.global["Promise"].call("reject", "no").await()) } catch (e: JsException) { println(e.value) }
    }`);
  expect(runCode(code)).toMatchObject({ stdout: 'meanwhile\nsettled\nno\n', status: 0 });
});

test('an export that may wait gives a Promise, and any other its result', async () => {
  const cwd = folderWith({
    'jobs.cj': `import std.sync.*
      let gate = SyncCounter(1)
      public let ready = spawn { "ready" }.get()
      public func passed(): Int64 { gate.waitUntilZero(); 1 }
      public func open(): Unit { gate.dec() }
      public func fail(): Unit { sleep(Duration.Zero); throw IllegalStateException("late") }
      public func halve(n: Int64): Int64 { var m = n; while (m % 2 == 0) { m /= 2 }; m }
      public class Slow { public let n: Int64; public init() { sleep(Duration.microsecond); n = 3 } }`,
    'use.mjs': `import { ready, passed, open, fail, halve, Slow } from './lib.mjs';
      const waiting = passed();
      console.log(ready, waiting instanceof Promise, halve(12), new Slow().n);
      setTimeout(open, 5);
      console.log(await waiting, await fail().catch((error) => error.name));`,
  });
  expect(cjts(['compile', '--lib', 'jobs.cj'], { cwd }).stderr).toBe('');
  expect(node(cwd, 'use.mjs')).toMatchObject({ stdout: 'ready true 3 3\n1 IllegalStateException\n', stderr: '' });
  const declarations = fs.readFileSync(path.join(cwd, 'lib.d.mts'), 'utf8');
  expect(declarations).toContain('passed(): Promise<number>');
  expect(declarations).toContain('halve(n: number): number');
});
