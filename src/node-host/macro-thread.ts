// One compilation's use of a worker. Starting one takes longer than most macros do, so an idle one is kept for the next.
import type { Worker } from 'node:worker_threads';
import type { MacroOutcome } from '../../common/macro-protocol.ts';
import type { MacroCall, MacroRunner } from '../driver/host.ts';
import { startLargeStackWorker } from './start-worker.ts';
import type { WorkerRequest, WorkerResponse } from './macro-messages.ts';

const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;

let idle: Worker | undefined;

function startWorker(): Worker {
  // The host's options, such as `--input-type`, may not apply to a file.
  const worker = startLargeStackWorker('macro-worker.js', { execArgv: [] });
  worker.unref();
  // Between calls there is no macro to blame.
  worker.on('error', () => {}).on('exit', () => idle === worker && (idle = undefined));
  return worker;
}

function failureOf(error: NodeJS.ErrnoException): MacroOutcome {
  return { kind: 'ended', how: error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'ran out of memory' : `threw ${error}` };
}

export class MacroThread implements MacroRunner {
  readonly format = 'cjs';
  private worker?: Worker;
  private isBusy = false;
  private readonly instances = new Set<string>();

  constructor(private readonly seconds: number) {}

  /** Lets the worker start while the first package is compiled. */
  prepare(): Worker {
    if (!this.worker) [this.worker, idle] = [idle ?? startWorker(), undefined];
    return this.worker;
  }

  async call(call: MacroCall): Promise<MacroOutcome> {
    const isLoaded = this.instances.has(call.instance);
    this.instances.add(call.instance);
    const outcome = await this.exchange(isLoaded ? { ...call, module: undefined } : call);
    if (outcome.kind !== 'replied') this.discard();
    return outcome;
  }

  private exchange(request: WorkerRequest): Promise<MacroOutcome> {
    const worker = this.prepare();
    const { seconds } = this;
    return new Promise((resolve) => {
      const finish = (outcome: MacroOutcome): void => {
        clearTimeout(timer);
        worker.off('message', onMessage).off('error', onError).off('exit', onExit).unref();
        resolve(outcome);
      };
      const onMessage = ({ reply, isBusy }: WorkerResponse): void => {
        this.isBusy = isBusy;
        finish({ kind: 'replied', reply });
      };
      const onError = (error: Error): void => finish(failureOf(error));
      const onExit = (code: number): void => finish({ kind: 'ended', how: `called exit(${code})` });
      const limit = Math.min(seconds * 1000, LONGEST_TIMER_MILLISECONDS);
      const timer = setTimeout(() => finish({ kind: 'timedOut', seconds }), limit);
      worker.on('message', onMessage).on('error', onError).on('exit', onExit).postMessage(request);
    });
  }

  private discard(): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.instances.clear();
  }

  release(): void {
    if (idle || this.isBusy) return this.discard();
    this.worker?.postMessage('forget' satisfies WorkerRequest);
    [idle, this.worker] = [this.worker, undefined];
  }
}
