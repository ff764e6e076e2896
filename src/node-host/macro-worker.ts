// The thread in which macros run, so that one can be stopped, and cannot end the compiler.
import { createRequire as requireFrom } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import { MacroInstances, type MacroExports } from '../driver/macros/instances.ts';
import type { WorkerRequest, WorkerResponse } from './macro-messages.ts';

const instances = new MacroInstances(({ code, path: file }) => {
  const module = { exports: {} };
  compileFunction(code, ['module', 'require'])(module, requireFrom(path.resolve(file)));
  return module.exports as MacroExports;
});

parentPort!.on('message', async (request: WorkerRequest) => {
  if (request === 'forget') return instances.clear();
  const reply = await instances.call(request);
  const isBusy = process.getActiveResourcesInfo().some((kind) => kind === 'Timeout' || kind === 'Immediate');
  parentPort!.postMessage({ reply, isBusy } satisfies WorkerResponse);
});
