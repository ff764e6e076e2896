// What the compiler and the thread of the macros tell each other.
import type { MacroReply, MacroRequest } from '../expand/user/protocol.ts';

export interface Order {
  /** Names a loaded copy of a package, which has global variables of its own. */
  instance: number;
  /** Sent with the first order for an instance. Modules that the code imports are found from `path`. */
  load?: { code: string; path: string };
  index: number;
  request: MacroRequest;
}

/** `forget` drops every instance. */
export type Message = Order | 'forget';

export interface Answer {
  reply: MacroReply;
  /** A thread or a timer of the macro is still running. */
  isBusy: boolean;
}
