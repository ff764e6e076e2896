// The thread in which macros run, so that one can be stopped, and cannot end the compiler.
import { createRequire as requireFrom } from 'node:module';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import { parentPort } from 'node:worker_threads';
import type { MacroGlobals, MacroReply } from '../expand/user/protocol.ts';
import type { Answer, Message, Order } from './messages.ts';

interface Library {
  expand(index: number): void | Promise<void>;
}

const instances = new Map<number, Library>();

function instantiate({ code, path: file }: NonNullable<Order['load']>): Library {
  const module = { exports: {} };
  compileFunction(code, ['module', 'require'])(module, requireFrom(path.resolve(file)));
  return module.exports as Library;
}

async function obey({ instance, load, index, request }: Order): Promise<Answer> {
  const reply: MacroReply = { output: [], items: new Map(), reports: [], missingParents: [] };
  (globalThis as MacroGlobals).cjtsMacroCall = { ...request, reply };
  try {
    if (load) instances.set(instance, instantiate(load));
    if (instances.has(instance)) await instances.get(instance)!.expand(index);
    else reply.thrown = 'an exception as its package was initialised';
  } catch (error) {
    reply.thrown = `${error}${instances.has(instance) ? '' : ', as its package was initialised'}`;
  }
  return { reply, isBusy: process.getActiveResourcesInfo().some((kind) => kind === 'Timeout' || kind === 'Immediate') };
}

parentPort!.on('message', async (message: Message) => {
  if (message === 'forget') instances.clear();
  else parentPort!.postMessage(await obey(message));
});
