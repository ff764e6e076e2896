// Calls compiled macros in the thread that this code runs in, which for a host is usually a worker.
import type { MacroGlobals, MacroReply } from '../../../common/macro-protocol.ts';
import type { MacroCall, MacroModule } from '../host.ts';

export interface MacroExports {
  expand(index: number): void | Promise<void>;
}

/** Only the first call of an instance needs its module. */
export type InstanceCall = Omit<MacroCall, 'module'> & Partial<Pick<MacroCall, 'module'>>;

export class MacroInstances {
  /** An instance whose initialisers threw has no exports. */
  private readonly loaded = new Map<string, MacroExports | undefined>();

  /** `load` runs the code anew each time. */
  constructor(private readonly load: (module: MacroModule) => MacroExports | Promise<MacroExports>) {}

  /** One call at a time: the macro finds its input in a global variable. */
  async call({ instance, module, index, request }: InstanceCall): Promise<MacroReply> {
    const { loaded } = this;
    const reply: MacroReply = { output: [], items: new Map(), reports: [], missingParents: [] };
    (globalThis as MacroGlobals).cjtsMacroCall = { ...request, reply };
    try {
      if (module && !loaded.has(instance)) loaded.set(instance, undefined).set(instance, await this.load(module));
      const exports = loaded.get(instance);
      if (exports) await exports.expand(index);
      else reply.thrown = 'an exception as its package was initialised';
    } catch (error) {
      reply.thrown = `${error}${loaded.get(instance) ? '' : ', as its package was initialised'}`;
    }
    return reply;
  }

  clear(): void {
    this.loaded.clear();
  }
}
