// A UDP socket. Node cannot pause one, so datagrams queue here, and as in the system those that find no room are dropped.
import type { Socket, SocketOptions } from 'node:dgram';
import { wakeAll, type Steps } from '../../threads/records.ts';
import { systemCall, systemCallSucceeds } from '../system-calls.ts';
import {
  completeNetCall,
  NetEndpoint,
  netFailure,
  nextNetEvent,
  type NetAddress,
  type NetFailure,
} from './endpoint.ts';
import { withZoneIndex, withZoneName } from './zones.ts';

/** What a datagram costs besides its bytes, so that empty ones fill the queue too. */
const DATAGRAM_OVERHEAD = 256;

export class NetDatagrams extends NetEndpoint {
  /** Node takes some options only as it makes the socket, so that is left until it binds. */
  socket!: Socket;
  readonly arrivals: { sender: NetAddress; bytes: Uint8Array }[] = [];
  queuedSize = 0;
  capacity = 0;
  peer: NetAddress | undefined;
  /** Such as the peer's refusal of an earlier datagram. The next receive reports it. */
  failure: NetFailure | undefined;

  constructor(readonly type: 'udp4' | 'udp6') {
    super();
  }

  open(options: SocketOptions): Socket {
    this.socket = process.getBuiltinModule('node:dgram').createSocket(options).unref();
    this.socket.on('error', (failure: NetFailure) => {
      this.failure = failure;
      wakeAll(this.readers);
    });
    return this.socket.on('message', (bytes, { address, port }) => {
      if (this.queuedSize > this.capacity) return;
      this.arrivals.push({ sender: [withZoneIndex(address), port], bytes });
      this.queuedSize += bytes.length + DATAGRAM_OVERHEAD;
      wakeAll(this.readers);
    });
  }

  release(): void {
    this.socket.close();
    this.arrivals.length = 0;
  }

  address(isRemote: boolean): NetAddress | undefined {
    const found = systemCall(() => (isRemote ? this.socket.remoteAddress() : this.socket.address()));
    return found && [withZoneIndex(found.address), found.port];
  }

  setOption(name: string, value: number): void {
    if (name === 'broadcast') this.socket.setBroadcast(value !== 0);
    if (name === 'timeToLive') this.socket.setTTL(value);
    if (name === 'sendBuffer') this.socket.setSendBufferSize(value);
    if (name === 'receiveBuffer') this.socket.setRecvBufferSize(value);
    this.capacity = this.socket.getRecvBufferSize();
  }

  option(name: string): number | undefined {
    if (name === 'sendBuffer') return this.socket.getSendBufferSize();
    return name === 'receiveBuffer' ? this.capacity : undefined;
  }
}

export function socketNewDatagrams(isIPv6: boolean): NetDatagrams {
  return new NetDatagrams(isIPv6 ? 'udp6' : 'udp4');
}

export function waitToBind(
  datagrams: NetDatagrams,
  [host, port]: NetAddress,
  reuseAddr: boolean,
  reusePort: boolean,
): Steps<boolean> {
  // Node 20 does not know `reusePort`. Reusing the address lets UDP sockets share a port as well.
  const options = { type: datagrams.type, reuseAddr: reuseAddr || reusePort, reusePort };
  return completeNetCall(datagrams, Infinity, 'a socket to be bound', (finish) => {
    const socket = datagrams.open(options).once('error', finish);
    socket.bind({ address: withZoneName(host), port, exclusive: true }, () => {
      datagrams.capacity = socket.getRecvBufferSize();
      finish();
    });
  });
}

/** What the manual calls connecting: the socket then hears only from this peer. */
export function waitToAssociate(datagrams: NetDatagrams, [host, port]: NetAddress): Steps<boolean> {
  return completeNetCall(datagrams, Infinity, 'a connection', (finish) =>
    datagrams.socket.connect(port, withZoneName(host), (failure?: NetFailure) => {
      if (!failure) datagrams.peer = [host, port];
      finish(failure);
    }),
  );
}

export function socketDisconnect(datagrams: NetDatagrams): void {
  if (datagrams.peer) systemCallSucceeds(() => datagrams.socket.disconnect());
  datagrams.peer = undefined;
}

const isSameNetAddress = (one: NetAddress, other: NetAddress | undefined): boolean => `${one}` === `${other}`;

export function* waitToSend(
  datagrams: NetDatagrams,
  recipient: NetAddress | undefined,
  payload: Uint8Array,
  deadline: number,
): Steps<boolean> {
  const { socket, peer } = datagrams;
  if (recipient && peer && !isSameNetAddress(recipient, peer) && !isSameNetAddress(recipient, datagrams.address(true)))
    return netFailure({ code: 'Node cannot send from a connected socket to another address' });
  // After a timeout the caller is free to change its array.
  const bytes = deadline === Infinity ? payload : Buffer.from(payload);
  return yield* completeNetCall(datagrams, deadline, 'a socket to write to', (finish) => {
    if (recipient && !peer) socket.send(bytes, recipient[1], withZoneName(recipient[0]), finish);
    else socket.send(bytes, finish);
  });
}

/** Gives the sender and the size of the datagram, which is cut short if the buffer is smaller. */
export function* waitToReceive(
  datagrams: NetDatagrams,
  buffer: Uint8Array,
  deadline: number,
): Steps<[NetAddress, number] | undefined> {
  while (datagrams.arrivals.length === 0) {
    const { failure } = datagrams;
    datagrams.failure = undefined;
    if (failure) return void netFailure(failure);
    if (!(yield* nextNetEvent(datagrams, datagrams.readers, deadline, 'a datagram'))) return undefined;
  }
  const { sender, bytes } = datagrams.arrivals.shift()!;
  datagrams.queuedSize -= bytes.length + DATAGRAM_OVERHEAD;
  buffer.set(bytes.subarray(0, buffer.length));
  return [sender, bytes.length];
}
