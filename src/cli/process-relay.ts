// `cjts run` runs a program in a worker, to which Node gives no signals and no way to change the process as a whole. Here the main
// thread does both on the worker's behalf, so that `process.chdir(…)` and `process.on('SIGINT', …)` work as they do under `node`.
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';

const RELAYED_CALLS = ['chdir', 'umask', 'setuid', 'setgid'] as const;

type Request =
  | { kind: 'call'; name: (typeof RELAYED_CALLS)[number]; args: unknown[] }
  | { kind: 'listen' | 'unlisten'; signal: string };

/** Cloning an Error would lose its `code`. */
type Reply = { value: unknown } | { failure: Pick<NodeJS.ErrnoException, 'message' | 'code' | 'errno'> };

/** The worker's ends. It blocks on `isAnswered` until the reply to its request is on `requests`. */
export interface ProcessRelay {
  requests: MessagePort;
  signals: MessagePort;
  isAnswered: Int32Array;
}

/** For the main thread. `stop` gives the signals their default actions back. */
export function serveProcessRelay(): { relay: ProcessRelay; stop: () => void } {
  const [requests, signals] = [new MessageChannel(), new MessageChannel()];
  const isAnswered = new Int32Array(new SharedArrayBuffer(4));
  const relayed = new Set<string>();
  const forward = (signal: string): void => signals.port1.postMessage(signal);
  const perform = (request: Request): unknown => {
    switch (request.kind) {
      case 'call':
        return Reflect.apply(process[request.name]!, process, request.args);
      case 'listen':
        process.on(request.signal, forward);
        return void relayed.add(request.signal);
      case 'unlisten':
        return void process.off(request.signal, forward);
    }
  };
  requests.port1.on('message', (request: Request) => {
    let reply: Reply;
    try {
      reply = { value: perform(request) };
    } catch (error) {
      const { message, code, errno } = error as NodeJS.ErrnoException;
      reply = { failure: { message, code, errno } };
    }
    requests.port1.postMessage(reply);
    Atomics.store(isAnswered, 0, 1);
    Atomics.notify(isAnswered, 0);
  });
  const stop = (): void => {
    for (const signal of relayed) process.off(signal, forward);
    requests.port1.close();
    signals.port1.close();
  };
  return { relay: { requests: requests.port2, signals: signals.port2, isAnswered }, stop };
}

const isSignal = (event: string | symbol): event is string => typeof event === 'string' && /^SIG[A-Z]/.test(event);

/** For the worker. */
export function useProcessRelay({ requests, signals, isAnswered }: ProcessRelay): void {
  const ask = (request: Request): unknown => {
    Atomics.store(isAnswered, 0, 0);
    requests.postMessage(request);
    // The notice of the reply before may come late.
    while (Atomics.load(isAnswered, 0) === 0) Atomics.wait(isAnswered, 0, 0);
    const reply = receiveMessageOnPort(requests)!.message as Reply;
    if ('failure' in reply) throw Object.assign(new Error(), reply.failure);
    return reply.value;
  };
  for (const name of RELAYED_CALLS) {
    if (name in process) Reflect.set(process, name, (...args: unknown[]) => ask({ kind: 'call', name, args }));
  }
  for (const [change, kind] of [
    ['newListener', 'listen'],
    ['removeListener', 'unlisten'],
  ] as const) {
    // Node reports a listener before adding it, and after removing it.
    process.on(change as string, (signal: string | symbol) => {
      if (isSignal(signal) && process.listenerCount(signal) === 0) ask({ kind, signal });
    });
  }
  signals.on('message', (signal: NodeJS.Signals) => process.emit(signal, signal)).unref();
}
