// What streams, listeners and datagram sockets share. As in ../system-calls.ts, a function reports failure by its result.
// Two causes are not the system's: `DEADLINE`, and `CLOSED` when another thread closes the socket during the wait.
import { waitForHost } from '../../threads/host-waits.ts';
import { ThreadQueue, wakeAll, type Steps } from '../../threads/records.ts';
import { atProgramEnd } from '../../threads/scheduler.ts';
import { recordSystemFailure, systemCallSucceeds } from '../system-calls.ts';

/** A host and a port, or the path of a Unix socket and -1. */
export type NetAddress = [host: string, port: number];

export type NetFailure = Partial<NodeJS.ErrnoException>;

let openEndpoints: Set<NetEndpoint> | undefined;

/** Node would stay for a write or a connection that is under way, but the program ends with `main`. */
function closeAtProgramEnd(endpoint: NetEndpoint): void {
  if (!openEndpoints) atProgramEnd(() => openEndpoints!.forEach(socketClose));
  (openEndpoints ??= new Set()).add(endpoint);
}

export abstract class NetEndpoint {
  isClosed = false;
  /** The threads that wait for something to arrive. */
  readonly readers = new ThreadQueue();
  /** The threads that wait for Node to finish something. */
  readonly writers = new ThreadQueue();

  constructor() {
    closeAtProgramEnd(this);
  }

  abstract release(): void;
  abstract address(isRemote: boolean): NetAddress | undefined;
  /** Ignores an option that Node has no call for. The names are those of library/std/net/options.cj. */
  abstract setOption(name: string, value: number): void;
  /** Nothing, unless the system can be asked. */
  abstract option(name: string): number | undefined;
}

export function netFailure(failure: NetFailure): false {
  recordSystemFailure(failure);
  return false;
}

/** Waits for the queue's next event. Gives false, with the cause recorded, if there is no use in asking again. */
export function* nextNetEvent(
  endpoint: NetEndpoint,
  queue: ThreadQueue,
  deadline: number,
  what: string,
): Steps<boolean> {
  const isInTime = endpoint.isClosed || (yield* waitForHost(queue, deadline, what));
  if (endpoint.isClosed) return netFailure({ code: 'CLOSED' });
  return isInTime || netFailure({ code: 'DEADLINE' });
}

/** Starts something that Node reports the end of, and waits for that. */
export function* completeNetCall(
  endpoint: NetEndpoint,
  deadline: number,
  what: string,
  start: (finish: (failure?: NetFailure | null) => void) => void,
): Steps<boolean> {
  let outcome: { failure?: NetFailure | null } | undefined;
  const finish = (failure?: NetFailure | null): void => {
    outcome ??= { failure };
    wakeAll(endpoint.writers);
  };
  if (!systemCallSucceeds(() => start(finish))) return false;
  while (!outcome) if (!(yield* nextNetEvent(endpoint, endpoint.writers, deadline, what))) return false;
  return !outcome.failure || netFailure(outcome.failure);
}

export function socketClose(endpoint: NetEndpoint): void {
  if (endpoint.isClosed) return;
  endpoint.isClosed = true;
  openEndpoints!.delete(endpoint);
  endpoint.release();
  wakeAll(endpoint.readers);
  wakeAll(endpoint.writers);
}

export function socketAddress(endpoint: NetEndpoint, isRemote: boolean): NetAddress | undefined {
  return endpoint.isClosed ? undefined : endpoint.address(isRemote);
}

export function socketSetOption(endpoint: NetEndpoint, name: string, value: number): boolean {
  return systemCallSucceeds(() => endpoint.setOption(name, value));
}

export function socketOption(endpoint: NetEndpoint, name: string): number | undefined {
  return endpoint.option(name);
}
