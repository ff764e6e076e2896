// Makes a stream of Node one that threads block on. It needs only a `Duplex`, so a TLS socket can stand where a TCP one does.
//
// Neither direction can fill memory. The stream is paused while `readAhead` bytes wait to be read, and the system then stops
// the sender. A write ends only when the system has taken its bytes, which also means that closing loses none.
import type { Duplex } from 'node:stream';
import { wakeAll, type Steps } from '../../threads/records.ts';
import { NetEndpoint, netFailure, nextNetEvent, type NetFailure } from './endpoint.ts';

/** The most that may still go out after a write has timed out. */
const TIMED_WRITE_PIECE = 65536;

export abstract class BlockingStream<Stream extends Duplex = Duplex> extends NetEndpoint {
  readAhead = 131072;
  readonly chunks: Uint8Array[] = [];
  unreadSize = 0;
  writtenSize = 0;
  hasEnded = false;
  failure: NetFailure | undefined;
  readonly wakeWriters = (): void => wakeAll(this.writers);

  constructor(readonly stream: Stream) {
    super();
    const end = (): void => {
      this.hasEnded = true;
      wakeAll(this.readers);
      wakeAll(this.writers);
    };
    stream.on('error', (failure: NetFailure) => (this.failure ??= failure));
    stream.on('end', end).on('close', end);
    stream.on('data', (chunk: Uint8Array) => {
      this.chunks.push(chunk);
      this.unreadSize += chunk.length;
      if (this.unreadSize >= this.readAhead) stream.pause();
      wakeAll(this.readers);
    });
  }
}

function takeUnread(source: BlockingStream, buffer: Uint8Array): number {
  const { chunks, stream } = source;
  let size = 0;
  while (size < buffer.length && chunks.length > 0) {
    const [chunk, room] = [chunks[0], buffer.length - size];
    buffer.set(chunk.length > room ? chunk.subarray(0, room) : chunk, size);
    size += Math.min(chunk.length, room);
    if (chunk.length > room) chunks[0] = chunk.subarray(room);
    else chunks.shift();
  }
  source.unreadSize -= size;
  if (source.unreadSize < source.readAhead && stream.isPaused()) stream.resume();
  return size;
}

/** Gives 0 once the peer has stopped sending. What came before a failure is read first. */
export function* waitToRead(source: BlockingStream, buffer: Uint8Array, deadline: number): Steps<number | undefined> {
  while (source.unreadSize === 0) {
    if (source.failure) return void netFailure(source.failure);
    if (source.hasEnded) return 0;
    source.stream.resume();
    if (!(yield* nextNetEvent(source, source.readers, deadline, 'a socket to read from'))) return undefined;
  }
  return takeUnread(source, buffer);
}

/** Whether the system has taken all that was written up to that size. */
const hasSent = ({ stream, writtenSize }: BlockingStream, size: number): boolean =>
  writtenSize - stream.writableLength >= size;

function* waitUntilSent(target: BlockingStream, deadline: number): Steps<boolean> {
  const { stream, writtenSize } = target;
  for (;;) {
    if (stream.errored) return netFailure(stream.errored);
    if (stream.destroyed) return netFailure({ code: target.isClosed ? 'CLOSED' : 'EPIPE' });
    if (hasSent(target, writtenSize)) return true;
    if (!(yield* nextNetEvent(target, target.writers, deadline, 'a socket to write to'))) return false;
  }
}

function startWrite(target: BlockingStream, bytes: Uint8Array): void {
  target.writtenSize += bytes.length;
  target.stream.write(bytes, target.wakeWriters);
}

export function* waitToWrite(target: BlockingStream, bytes: Uint8Array, deadline: number): Steps<boolean> {
  if (deadline === Infinity) {
    startWrite(target, bytes);
    return yield* waitUntilSent(target, deadline);
  }
  // Node cannot take a write back, and the caller is free to change its array after a timeout. So Node gets copies, one by one.
  for (let start = 0; yield* waitUntilSent(target, deadline); start += TIMED_WRITE_PIECE) {
    if (start >= bytes.length) return true;
    startWrite(target, Buffer.from(bytes.subarray(start, start + TIMED_WRITE_PIECE)));
  }
  return false;
}
