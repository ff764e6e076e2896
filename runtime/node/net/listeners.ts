// A TCP or Unix server. Node accepts each connection as it comes; it waits here, paused, until a thread asks for it.
import type { ListenOptions, Server, Socket } from 'node:net';
import { wakeAll, type Steps } from '../../threads/records.ts';
import { systemCallSucceeds } from '../system-calls.ts';
import { NetConnection, unixSocketPath } from './connections.ts';
import {
  completeNetCall,
  NetEndpoint,
  netFailure,
  nextNetEvent,
  type NetAddress,
  type NetFailure,
} from './endpoint.ts';
import { withZoneIndex, withZoneName } from './zones.ts';

export class NetListener extends NetEndpoint {
  readonly server: Server;
  readonly arrivals: Socket[] = [];
  /** Such as having run out of descriptors. The next `accept` reports it. */
  failure: NetFailure | undefined;

  constructor() {
    super();
    this.server = process.getBuiltinModule('node:net').createServer({ allowHalfOpen: true, pauseOnConnect: true });
    this.server.unref().on('error', (failure: NetFailure) => {
      this.failure = failure;
      wakeAll(this.readers);
    });
    this.server.on('connection', (socket) => {
      // Node can no longer tell the peer's address once the connection is reset, but remembers it if asked now.
      void socket.remoteAddress;
      this.arrivals.push(socket.unref());
      wakeAll(this.readers);
    });
  }

  release(): void {
    for (const socket of this.arrivals.splice(0)) socket.destroy();
    // Node deletes the file of a Unix socket as it closes, but a Cangjie program expects to do that itself.
    const path = this.server.listening ? this.server.address() : undefined;
    const aside = `${path}.${process.pid}.closing`;
    const isAside = typeof path === 'string' && systemCallSucceeds((fs) => fs.renameSync(path, aside));
    this.server.close();
    if (isAside) systemCallSucceeds((fs) => fs.renameSync(aside, path));
  }

  address(isRemote: boolean): NetAddress | undefined {
    const local = this.server.address();
    return isRemote || !local || typeof local === 'string' ? undefined : [withZoneIndex(local.address), local.port];
  }

  /** The library hands a server's options to each connection. */
  setOption(): void {}

  option(): undefined {}
}

export function socketNewListener(): NetListener {
  return new NetListener();
}

export function* waitToListen(
  listener: NetListener,
  [host, port]: NetAddress,
  backlog: number,
  reusePort: boolean,
): Steps<boolean> {
  if (host === '') return netFailure({ code: 'the path is empty' });
  const place = port < 0 ? { path: unixSocketPath(host) } : { host: withZoneName(host), port, reusePort };
  const options: ListenOptions = { ...place, backlog, exclusive: true };
  return yield* completeNetCall(listener, Infinity, 'a socket to be bound', (finish) =>
    listener.server.once('error', finish).listen(options, finish),
  );
}

export function* waitToAccept(listener: NetListener, deadline: number): Steps<NetConnection | undefined> {
  while (listener.arrivals.length === 0) {
    const { failure } = listener;
    listener.failure = undefined;
    if (failure) return void netFailure(failure);
    if (!(yield* nextNetEvent(listener, listener.readers, deadline, 'a connection to accept'))) return undefined;
  }
  return new NetConnection(listener.arrivals.shift()!.resume());
}
