// What the compiler and the thread of the macros tell each other.
import type { MacroReply } from '../../common/macro-protocol.ts';
import type { InstanceCall } from '../driver/macros/instances.ts';

/** `forget` drops every instance. */
export type WorkerRequest = InstanceCall | 'forget';

export interface WorkerResponse {
  reply: MacroReply;
  /** A thread or a timer of the macro is still running. */
  isBusy: boolean;
}
