// Node tells of a child process only through the event loop, and a Cangjie call cannot return to that. So a worker
// thread owns the children, and reports on a port that the program reads synchronously.
import type { ChildProcess, SpawnOptions } from 'node:child_process';
import type { MessagePort } from 'node:worker_threads';

/** `stream` is the child's descriptor. */
export type ChildOrder = { id: number } & (
  | { kind: 'start'; file: string; args: string[]; options: SpawnOptions }
  | { kind: 'write'; bytes: Uint8Array }
  | { kind: 'resume' | 'close'; stream: number }
);

export type ChildEvent = { id: number } & (
  | { kind: 'started'; pid: number }
  | { kind: 'failed'; code?: string; errno?: number }
  | { kind: 'written'; isDone: boolean }
  | { kind: 'data'; stream: number; bytes: Uint8Array }
  | { kind: 'end'; stream: number }
  | { kind: 'exit'; status: number }
);

export interface KeeperLink {
  port: MessagePort;
  /** Counts the events, so that the program can sleep until the next. */
  eventCount: Int32Array;
}

/** The worker runs the text of this function, so it must use nothing from outside itself. */
export function keepChildren(): void {
  const { port, eventCount } = process.getBuiltinModule('node:worker_threads').workerData as KeeperLink;
  const { signals, errno: errorNumbers } = process.getBuiltinModule('node:os').constants;
  const children = new Map<number, ChildProcess>();

  function report(event: ChildEvent): void {
    port.postMessage(event);
    Atomics.add(eventCount, 0, 1);
    Atomics.notify(eventCount, 0);
  }

  function watch(id: number, child: ChildProcess): void {
    children.set(id, child);
    child.on('spawn', () => report({ id, kind: 'started', pid: child.pid! }));
    child.on('error', ({ code, errno }: NodeJS.ErrnoException) => report({ id, kind: 'failed', code, errno }));
    child.on('exit', (code, signal) => report({ id, kind: 'exit', status: code ?? signals[signal!] }));
    child.on('close', () => children.delete(id));
    // The callback of the write hears of it.
    child.stdin?.on('error', () => {});
    [child.stdout, child.stderr].forEach((pipe, index) => {
      const stream = index + 1;
      pipe?.on('data', (bytes: Buffer) => {
        // Until the program has read this, so that a child which prints without end has to wait.
        pipe.pause();
        report({ id, kind: 'data', stream, bytes: new Uint8Array(bytes) });
      });
      pipe?.on('error', () => {}).on('close', () => report({ id, kind: 'end', stream }));
    });
  }

  port.on('message', (order: ChildOrder) => {
    const { id } = order;
    const child = children.get(id);
    switch (order.kind) {
      case 'start':
        // Node would refuse it as a wrong argument.
        if (!order.file) return report({ id, kind: 'failed', code: 'ENOENT', errno: -errorNumbers.ENOENT });
        try {
          return watch(id, process.getBuiltinModule('node:child_process').spawn(order.file, order.args, order.options));
        } catch (error) {
          const { code, errno } = error as NodeJS.ErrnoException;
          return report({ id, kind: 'failed', code, errno });
        }
      case 'write':
        if (!child?.stdin) return report({ id, kind: 'written', isDone: false });
        return child.stdin.write(order.bytes, (error) => report({ id, kind: 'written', isDone: !error }));
      case 'resume':
        return (order.stream === 1 ? child?.stdout : child?.stderr)?.resume();
      case 'close':
        return order.stream === 0 ? child?.stdin?.end() : child?.stdio[order.stream]?.destroy();
    }
  });
}
