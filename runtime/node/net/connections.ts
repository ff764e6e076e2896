// One end of a TCP or Unix connection.
import type { Socket, SocketConnectOpts } from 'node:net';
import { decodeUtf8 } from '../../text/utf8.ts';
import type { Steps } from '../../threads/records.ts';
import { completeNetCall, netFailure, socketClose, type NetAddress } from './endpoint.ts';
import { BlockingStream } from './streams.ts';
import { withZoneIndex, withZoneName } from './zones.ts';

/** Linux refuses a longer time. */
const LONGEST_KEEP_IDLE = 32767;

export class NetConnection extends BlockingStream<Socket> {
  private resetsOnClose = false;
  private keepsAlive = false;
  private idleSeconds = 0;

  release(): void {
    const { stream } = this;
    if (this.resetsOnClose && !stream.destroyed && !stream.connecting) stream.resetAndDestroy();
    else stream.destroy();
    this.chunks.length = 0;
  }

  address(isRemote: boolean): NetAddress | undefined {
    const { stream } = this;
    const [host, port] = isRemote ? [stream.remoteAddress, stream.remotePort] : [stream.localAddress, stream.localPort];
    return host === undefined || port === undefined ? undefined : [withZoneIndex(host), port];
  }

  setOption(name: string, value: number): void {
    if (name === 'noDelay') this.stream.setNoDelay(value !== 0);
    if (name === 'receiveBuffer') this.readAhead = Math.max(value, 1);
    if (name === 'resetOnClose') this.resetsOnClose = value !== 0;
    if (name === 'keepAlive') this.keepsAlive = value !== 0;
    if (name === 'keepIdle') this.idleSeconds = Math.min(value, LONGEST_KEEP_IDLE);
    if (name === 'keepAlive' || name === 'keepIdle') this.stream.setKeepAlive(this.keepsAlive, this.idleSeconds * 1000);
  }

  option(): undefined {}
}

export function socketNewStream(): NetConnection {
  const { Socket } = process.getBuiltinModule('node:net');
  // Without `allowHalfOpen`, Node stops writing when the peer does.
  return new NetConnection(new Socket({ allowHalfOpen: true }));
}

/** Node takes a path that reads as a number for a port. */
export function unixSocketPath(path: string): string {
  return decodeUtf8(path !== '' && Number(path) >= 0 ? `./${path}` : path);
}

function connectOptions([host, port]: NetAddress, local: NetAddress | undefined): SocketConnectOpts {
  if (port < 0) return { path: unixSocketPath(host) };
  return { host: withZoneName(host), port, localAddress: local && withZoneName(local[0]), localPort: local?.[1] };
}

/** A connection that fails is closed. */
export function* waitToConnect(
  connection: NetConnection,
  remote: NetAddress,
  local: NetAddress | undefined,
  deadline: number,
): Steps<boolean> {
  const { stream } = connection;
  let isConnected: boolean;
  // Node would take an empty path to mean a port of this host.
  if (remote[0] === '') isConnected = netFailure({ code: 'the path is empty' });
  else if (remote[1] < 0 && local?.[0]) isConnected = netFailure({ code: 'Node cannot bind a Unix client to a path' });
  else
    isConnected = yield* completeNetCall(connection, deadline, 'a connection', (finish) =>
      stream.once('error', finish).connect(connectOptions(remote, local), finish),
    );
  if (isConnected) stream.unref();
  else socketClose(connection);
  return isConnected;
}
